import {
  connect,
  enclosing,
  fileOf,
  nominalOf,
  type Expression,
  type Node,
  type Project,
  type SwiftFile,
  type VariableDeclaration,
} from "@swift-codemods/core";
import { memberUsedOn, type MemberUse } from "../members.ts";
import { mentionsWithin, type Mention, type Names } from "../names.ts";
import {
  holdsOnlyObjects,
  isDictatedBySdk,
  whyExtensionNeedsClass,
  whyPlaceNeedsClass,
} from "./class-uses.ts";
import { originsOf } from "./origins.ts";
import { onStruct, VALUE_TYPES, valueClassOf } from "./table.ts";

export interface ValueUse extends MemberUse {
  readonly className: string;
  readonly origins: readonly Mention[];
}

const NOT_OF_THE_VALUE = ["self", "map", "flatMap"];

/** Decides, across files, which mentions of a value type's class become the struct. */
export class Conversion {
  readonly mentions = new Map<SwiftFile, Mention[]>();
  /** Members used on the classes, or on the SDK's values that are structs now. */
  readonly uses = new Map<SwiftFile, ValueUse[]>();
  /** The mentions that stay, each with the reason. */
  readonly kept = new Map<Mention, string>();
  /** Constants whose properties are assigned. As structs they must be variables. */
  readonly mutated = new Map<VariableDeclaration, readonly Mention[]>();
  readonly #links: Mention[][] = [];
  readonly #groups = new Map<Mention, Mention[]>();

  constructor(
    files: Iterable<SwiftFile>,
    names: Names,
    private readonly project: Project,
  ) {
    for (const file of files) {
      const mentions = names.mentionsIn(file, (name) => name in VALUE_TYPES);
      this.mentions.set(file, mentions);
      for (const mention of mentions) this.#judgeMention(mention);
      this.uses.set(file, this.#usesIn(file, mentions));
      this.#judgeFlows(file);
    }
    // What is assigned to a class must be one, and the other way round.
    for (const links of connect(this.#links, (link) => link)) {
      const group = links.flat();
      const why = group.map((mention) => this.kept.get(mention)).find(Boolean);
      if (why) this.#keep(group, why);
      for (const mention of group) this.#groups.set(mention, group);
    }
  }

  /** One value for all the mentions that assignments connect. */
  groupOf(mention: Mention): object {
    return this.#groups.get(mention) ?? mention;
  }

  staysClass(origins: readonly Mention[]): boolean {
    return origins.some((mention) => this.kept.has(mention) || !this.mentions.has(fileOf(mention)));
  }

  #keep(mentions: readonly Mention[], why: string): void {
    for (const mention of mentions)
      if (!this.kept.has(mention) && !isDictatedBySdk(mention, this.project)) this.kept.set(mention, why);
  }

  #originsOf(value: Expression | undefined): Mention[] {
    const className = value && valueClassOf(this.project.typeOf(value));
    return className ? originsOf(value, className, this.project) : [];
  }

  #judgeMention(mention: Mention): void {
    const { parent } = mention;
    const isMetatype =
      mention.kind !== "namedType" &&
      (parent?.kind === "argument" || (parent?.kind === "member" && parent.name.text === "self"));
    const why = isMetatype ? "the class itself is passed" : whyPlaceNeedsClass(mention, this.project);
    if (why) this.#keep([mention], why);
  }

  #usesIn(file: SwiftFile, mentions: readonly Mention[]): ValueUse[] {
    const constructed = mentions.filter(
      (mention) => mention.kind !== "namedType" && mention.parent?.kind === "call",
    ) as Expression[];
    const bases = [...constructed, ...file.all("member").flatMap(({ base }) => base ?? [])];
    return bases.flatMap((base) => {
      const className = valueClassOf(this.project.typeOf(base));
      const use = className && memberUsedOn(base);
      if (!use || NOT_OF_THE_VALUE.includes(use.name?.text ?? "")) return [];
      if (base.parent?.kind === "member" && this.project.referenceOf(base.parent)?.kind === "type") return [];
      const origins = originsOf(base, className, this.project);
      if (this.#isOnlyOnClass(use, className))
        this.#keep(origins, `only the class has ${use.signature} (${file.cite(use.name ?? use.node)})`);
      this.#judgeMutation(use, base, origins);
      return { ...use, className, origins };
    });
  }

  #isOnlyOnClass({ name, call, signature }: MemberUse, className: string): boolean {
    if (onStruct(className, signature) !== undefined) return false;
    const own = name
      ? (nominalOf(this.project.builtIn(className))?.membersNamed(name.text) ?? [])
      : (call ? this.project.calleesOf(call) : []).filter((callee) => "declaration" in callee);
    const extensions = own.flatMap(({ container }) => (container?.kind === "extension" ? container : []));
    if (extensions.length > 0)
      return extensions.some((extension) => whyExtensionNeedsClass(extension, this.project));
    // A requirement of one of the project's protocols moves with the extension that conforms.
    return !nominalOf(this.project.builtIn(className))
      ?.lookup(name?.text ?? "")
      .some(({ owner }) => owner?.origin === "swift");
  }

  #judgeMutation({ node }: MemberUse, base: Expression, origins: readonly Mention[]): void {
    const { parent } = node;
    if (parent?.kind !== "binary" || parent.left !== node || !/^[-+*/]?=$/.test(parent.operator.text)) return;
    const target = base.kind === "postfix" ? base.operand : base;
    const reference =
      target.kind === "identifier" || target.kind === "member" ? this.project.referenceOf(target) : undefined;
    const local = reference?.kind === "local" ? reference.local : undefined;
    const declaration = local?.kind === "namePattern" ? local.parent?.parent : undefined;
    if (declaration?.kind === "variable" && declaration.bindings.length === 1) {
      if (declaration.keyword === "let") this.mutated.set(declaration, origins);
    } else if (!(reference?.kind === "members" && reference.members.every(({ isSettable }) => isSettable))) {
      this.#keep(origins, `it is changed through a shared reference (${fileOf(node).cite(node)})`);
    }
  }

  #judgeFlows(file: SwiftFile): void {
    for (const { left, operator, right } of file.all("binary")) {
      if (["===", "!=="].includes(operator.text))
        this.#keep(
          [left, right].flatMap((side) => this.#originsOf(side)),
          `its identity is compared (${file.cite(operator)})`,
        );
      if (operator.text === "=") this.#join([left, right].flatMap((side) => this.#originsOf(side)));
    }
    for (const { type, value } of file.all("binding")) this.#link(type, value);
    for (const jump of file.all("jump")) {
      const scope = enclosing(jump, "function", "closure", "accessor");
      this.#link(scope?.kind === "accessor" ? enclosing(scope, "binding")?.type : scope?.returns, jump.value);
    }
    for (const call of file.all("call")) {
      const container =
        call.callee.kind === "member" &&
        call.callee.base &&
        /^(set|add)?[oO]bject|^add$/.test(call.callee.name.text)
          ? nominalOf(this.project.typeOf(call.callee.base))
          : undefined;
      if (holdsOnlyObjects(container))
        this.#keep(
          call.arguments.flatMap(({ value }) => this.#originsOf(value)),
          `${container?.name ?? ""} holds only objects`,
        );
    }
  }

  #join(mentions: readonly Mention[]): void {
    this.#links.push(mentions.filter((mention) => !isDictatedBySdk(mention, this.project)));
  }

  #link(type: Node | undefined, value: Expression | undefined): void {
    const origins = type ? this.#originsOf(value) : [];
    if (origins[0]) this.#join([...origins, ...mentionsWithin(type, origins[0].name.text)]);
  }
}
