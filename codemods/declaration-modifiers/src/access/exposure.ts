import {
  containerOf,
  enclosing,
  fileOf,
  hasAttribute,
  isAtLeast,
  nominalOf,
  unwrapped,
  withOwners,
  type Declaration,
  type Member,
  type Node,
  type Nominal,
  type Project,
  type ProjectContext,
  type Type,
} from "@swift-codemods/core";
import { partsOfType } from "../declarations.ts";
import { FINDINGS } from "../findings.ts";
import { accessModifierOf, isUsableFromInline, levelOf } from "./levels.ts";
import { isPrivateWithNamesake } from "./namesakes.ts";
import { aliasMeantBy, signatureOf } from "./signatures.ts";

/** Marks declarations `@usableFromInline`, which adds nothing to the module's API, with all that that entails. */
export class Exposure {
  /** The code that other modules compile. It grows, since an exposed function's default arguments are such code. */
  readonly pending: Node[] = [];
  /** Those that were private. */
  readonly raised = new Set<Declaration>();
  readonly #seen: Set<Declaration>;

  constructor(
    private readonly context: ProjectContext<unknown>,
    visible: ReadonlySet<Declaration>,
  ) {
    this.#seen = new Set(visible);
  }

  expose(named: Declaration, use: Node): void {
    const { project, isEditable } = this.context;
    for (const declaration of withOwners(named, project)) {
      const isLocal = enclosing(declaration, "block") !== undefined;
      if (this.#seen.has(declaration) || isLocal || isUsableFromInline(declaration)) continue;
      this.#seen.add(declaration);
      if (!isEditable(fileOf(declaration)) || !this.#mark(declaration, use)) continue;
      for (const other of this.#entailedBy(declaration)) this.expose(other, use);
      if (declaration.kind === "function")
        this.pending.push(...declaration.parameters.flatMap(({ defaultValue }) => defaultValue ?? []));
    }
  }

  #mark(declaration: Declaration, use: Node): boolean {
    const file = fileOf(declaration);
    const { edit, report } = this.context.outputFor(file);
    const modifier = accessModifierOf(declaration);
    const isPrivate = !isAtLeast(levelOf(declaration), "internal");
    if (isPrivateWithNamesake(declaration, this.context.project)) {
      report(
        declaration,
        `Other modules compile the code at ${fileOf(use).cite(use)}, which names this. Give it a name of its own in the module, and make it @usableFromInline and internal.`,
        FINDINGS["private-namesake"],
      );
      return false;
    }
    if (isPrivate) this.raised.add(declaration);
    const together = edit.together(declaration);
    together.insertBefore(declaration, "@usableFromInline ", reasonFor(use));
    if (!isPrivate) return true;
    const container = containerOf(declaration);
    const level = container?.kind === "extension" && accessModifierOf(container) ? "internal " : "";
    const last = declaration.attributes.at(-1);
    const start = last ? file.withSpaceAfter(last).end : declaration.start;
    // What could be set only in its file stays so.
    const [member] = this.context.project.membersOf(declaration);
    const hasSetterLevel = declaration.modifiers.some(({ text }) => text.endsWith("(set)"));
    const setter = member?.isSettable && !hasSetterLevel ? `${levelOf(declaration)}(set) ` : "";
    together.replace(
      modifier ? file.withSpaceAfter(modifier) : { start, end: start },
      level + setter,
      reasonFor(use),
    );
    return true;
  }

  /** The types in its signature, and for a type, its witnesses to visible protocols. */
  #entailedBy(declaration: Declaration): Declaration[] {
    const { project } = this.context;
    const written = signatureOf(declaration, project).flatMap((type): Declaration[] => {
      const alias = aliasMeantBy(type, project);
      return alias ? [alias] : declarationsOf(project.resolve(type));
    });
    const inferred = project
      .membersOf(declaration)
      .flatMap((member) => (member.binding?.type || member.function ? [] : declarationsOf(member.type)));
    const nominal = declaration.kind === "typeDeclaration" ? project.nominalOf(declaration) : undefined;
    const witnesses = nominal ? witnessesOf(nominal, project) : [];
    const cases =
      declaration.kind === "typeDeclaration"
        ? declaration.members.filter(({ kind }) => kind === "enumCase")
        : [];
    const payloads = cases.flatMap((each) => this.#entailedBy(each).filter((other) => other !== declaration));
    return [...written, ...inferred, ...witnesses, ...payloads];
  }
}

/** What satisfies the protocols that other modules can see. Swift 3 wrote operators at the top level. */
function witnessesOf(nominal: Nominal, project: Project): Declaration[] {
  const protocols = nominal.supertypes.filter(
    (each) =>
      each !== nominal &&
      each.kind === "protocol" &&
      (each.isBuiltIn || (each.declaration !== undefined && isUsableFromInline(each.declaration))),
  );
  const requirements = protocols.flatMap(({ members }) => members).filter(isRequirement);
  const operators = requirements
    .filter(({ isOperator }) => isOperator)
    .flatMap(({ name }) => project.operatorsNamed(name))
    .filter(({ parameterTypes }) => parameterTypes.every((type) => nominalOf(type) === nominal));
  const isRequired = (member: Member) => requirements.some(({ fullName }) => fullName === member.fullName);
  const members = [...nominal.members.filter(isRequired), ...operators];
  const associated = associatedTypeNames(protocols, requirements, project);
  const types = partsOfType(nominal)
    .flatMap((part) => part.members)
    .filter(
      (node) =>
        (node.kind === "typeAlias" || node.kind === "typeDeclaration") && associated.has(node.name.text),
    );
  return [...members.map(({ declaration }) => declaration), ...types];
}

/** Those of the library show in its requirements, as in `Self.Element`. */
function associatedTypeNames(
  protocols: readonly Nominal[],
  requirements: readonly Member[],
  project: Project,
): Set<string> {
  const declared = protocols
    .flatMap(({ declaration }) => declaration?.members ?? [])
    .filter((node) => node.kind === "typeAlias");
  const named = requirements
    .flatMap(({ declaration }) => signatureOf(declaration, project))
    .filter(({ base }) => base?.kind === "namedType" && base.name.text === "Self");
  return new Set([...declared, ...named].map(({ name }) => name.text));
}

function isRequirement({ container }: Member): boolean {
  return container?.kind === "typeDeclaration";
}

export function reasonFor(use: Node): string {
  const holder = enclosing(use, "parameter", "function", "variable");
  const isBody =
    holder !== undefined &&
    holder.kind !== "parameter" &&
    hasAttribute(holder, "inlinable", "_inlineable", "_transparent");
  return `other modules compile the ${isBody ? "inlinable code" : "default argument"} at ${fileOf(use).cite(use)}`;
}

function declarationsOf(type: Type): Declaration[] {
  const value = unwrapped(type);
  if (value.kind !== "nominal") return [];
  const { origin, declaration } = value.nominal;
  return [
    ...(origin === "swift" && declaration ? [declaration] : []),
    ...value.typeArguments.flatMap(declarationsOf),
  ];
}
