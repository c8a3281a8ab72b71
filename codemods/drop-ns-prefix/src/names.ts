import {
  enclosing,
  fileOf,
  isBuiltInGlobal,
  memoized,
  namesIn,
  nominalOf,
  rewriteMember,
  type Editor,
  type MemberUse,
  type ObjcFile,
  type Identifier,
  type MemberAccess,
  type NamedTypeNode,
  type Member,
  type Node,
  type Project,
  type SwiftFile,
} from "@swift-codemods/core";

/** A place where one of Foundation's `NS…` names is written. */
export type Mention = NamedTypeNode | Identifier | MemberAccess;

const KINDS = ["namedType", "identifier", "member"] as const;

const isFoundation = (base: Node | undefined) =>
  (base?.kind === "namedType" || base?.kind === "identifier") && base.name.text === "Foundation";

/** Tells Foundation's names from the project's own, and spells new ones so that nothing hides them. */
export class Names {
  constructor(private readonly project: Project) {}

  /** Every mention in a file of a name that `isWanted`, in types and then in expressions. */
  mentionsIn(file: SwiftFile, isWanted: (name: string) => boolean): Mention[] {
    const isOld = (name: string) => name.startsWith("NS") && isWanted(name);
    const mentions = file.uses(isOld, ...KINDS).filter((node) => this.isFoundations(node));
    return KINDS.flatMap((kind) => mentions.filter((node) => node.kind === kind));
  }

  isFoundations(node: Mention): boolean {
    const name = node.name.text;
    // A project that declares one of these names means its own everywhere, even from another of its modules.
    const isOwn = this.project
      .typeDeclarationsNamed(name)
      .some((declaration) => !this.project.modules.isDependency(fileOf(declaration)));
    if (isOwn && !this.#isQualified(node)) return false;
    if (node.kind === "member" || (node.kind === "namedType" && node.base)) return isFoundation(node.base);
    const reference = node.kind === "identifier" ? this.project.referenceOf(node) : undefined;
    const isValue = reference !== undefined && reference.kind !== "type" && !isBuiltInGlobal(reference);
    return !this.project.declaresType(name, node) && !isValue;
  }

  /** A new name as it must be written at a place, or instead of the mention there. */
  spell(name: string, place: Node): string {
    const [head = name] = name.split(".");
    if (head === "String") return this.#isTaken(head, place) ? `Swift.${name}` : name;
    return !this.#isQualified(place) && this.#isTaken(head, place) ? `Foundation.${name}` : name;
  }

  #isQualified(node: Node): boolean {
    return "base" in node && isFoundation(node.base);
  }

  /** Whether a name is only that of a C or Objective-C type which Swift does not see. */
  #isPrivateToObjc(name: string, place: Node): boolean {
    const type = this.project.typeNamed(name, place);
    const origin = type && nominalOf(type)?.origin;
    const isObjcs =
      origin !== undefined && origin !== "swift" && this.project.objcTypeNamed(name)?.origin === "objc";
    return isObjcs && this.project.typeDeclarationsNamed(name).length === 0 && !this.#isInVisibleHeader(name);
  }

  readonly #isInVisibleHeader = memoized(
    (name: string) =>
      this.project.objcFiles.some(
        (file) =>
          file.isHeader &&
          file.text.includes(name) &&
          [...file.containers, ...file.typedefs].some(
            (each) => each.name === name || ("swiftName" in each && each.swiftName === name),
          ) &&
          this.#mayBeImported(file),
      ),
    false,
  );

  /** Outside a framework, Swift sees a header only through the bridging header. So one that only `.m` files include is private. */
  #mayBeImported(header: ObjcFile): boolean {
    const { objcFiles, modules } = this.project;
    const fileName = header.path.slice(header.path.lastIndexOf("/") + 1);
    const includers = objcFiles.filter(
      (file) => file !== header && ['"', ">"].some((end) => file.text.includes(fileName + end)),
    );
    const isInApp = modules.of(header).every(({ product }) => product === "app");
    return !isInApp || includers.length === 0 || includers.some(({ isHeader }) => isHeader);
  }

  /** In an upgrade, a delegate method such as `URLSession(_:task:…)` gets another name. */
  #keepsName({ owner, name, fullName, kind, declaration }: Member): boolean {
    if (!owner || kind !== "method") return !owner?.isBuiltIn;
    const isRenamed = this.project.sdk
      .membersNamed(owner, name, declaration)
      .some(({ former }) => former?.swift === 2 && former.signature === fullName);
    return !owner.isBuiltIn && !isRenamed;
  }

  /** In an expression, `case Data` hides the type from instance methods too, which cannot use the case. */
  #isCaseAround(name: string, place: Node): boolean {
    const container = enclosing(place, "typeDeclaration", "extension");
    const nominal = container && this.project.nominalOf(container);
    return nominal?.kind === "enum" && nominal.lookup(name).some(({ kind }) => kind === "case");
  }

  #isTaken(name: string, place: Node): boolean {
    if (this.project.declaresType(name, place) && !this.#isPrivateToObjc(name, place)) return true;
    const reference = this.project.lookup(name, place);
    if (
      reference?.kind === "local" ||
      (reference?.kind === "members" && reference.members.some((member) => this.#keepsName(member)))
    )
      return true;
    if (place.kind !== "namedType" && this.#isCaseAround(name, place)) return true;
    // To Swift 3, a variable hides a type from the start of its scope: in its own initial value, too.
    for (
      let scope = enclosing(place, "block", "binding", "function", "closure");
      scope;
      scope = enclosing(scope, "block", "binding", "function", "closure")
    ) {
      if (declaredDirectlyIn(scope).some((declared) => declared.name.text === name)) return true;
    }
    return false;
  }
}

function declaredDirectlyIn(scope: Node): readonly { name: { text: string } }[] {
  if (scope.kind === "binding") return namesIn(scope.pattern);
  if (scope.kind === "function" || scope.kind === "closure") return scope.parameters;
  return scope.kind === "block"
    ? scope.statements.flatMap((statement) =>
        statement.kind === "variable" ? statement.bindings.flatMap(declaredDirectlyIn) : [],
      )
    : [];
}

/** Renames a member of the implicit `self`, and writes that out where the new name alone would mean something else. */
export function rewriteOnSelf(use: MemberUse, to: string, edit: Editor, project: Project): void {
  const [name = to] = to.split("(");
  const reference = project.lookup(name, use.node);
  const binding = enclosing(use.node, "binding");
  const isHidden =
    ["default", "init"].includes(name) ||
    reference?.kind === "local" ||
    (binding !== undefined &&
      binding.parent?.parent?.kind !== "extension" &&
      namesIn(binding.pattern).some((own) => own.name.text === name));
  if (isHidden) edit.insertBefore(use.node, "self.", `${name} alone means something else here`);
  rewriteMember(use, to, edit);
}
