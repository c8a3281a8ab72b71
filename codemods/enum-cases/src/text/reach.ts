/** Which enums' case names reach text. */
import {
  enclosing,
  hasAttribute,
  isBuiltIn,
  nominalsOf,
  unwrapped,
  withoutParentheses,
  type Expression,
  type Nominal,
  type Project,
  type Type,
} from "@swift-codemods/core";
import { cite, type Obstacle, type OldEnum } from "../enums.ts";
import { FINDINGS } from "../findings.ts";
import { carriersOf, sourceNameOf, valuesOf } from "./carriers.ts";
import { argumentsFor, isCalledIndirectly, parameterBehind, partsOf, sinksIn, type Sink } from "./sinks.ts";
import { isFromSdk, thrownInto } from "./thrown.ts";

const DESCRIPTIONS = ["CustomStringConvertible", "CustomDebugStringConvertible", "TextOutputStreamable"];

export function namesInText(enums: readonly OldEnum[], project: Project): Map<OldEnum, Obstacle> {
  const reach = new Reach(enums, project);
  for (const file of project.swiftFiles)
    if (!project.modules.isDependency(file) || enums.some((old) => project.modules.isDependency(old.file)))
      for (const sink of sinksIn(file, project)) reach.follow(sink.value, sink);
  reach.followErased();
  return reach.obstacles;
}

function hasDescription(nominal: Nominal): boolean {
  return DESCRIPTIONS.some((name) => nominal.isA(name));
}

class Reach {
  readonly obstacles = new Map<OldEnum, Obstacle>();
  readonly #byNominal: ReadonlyMap<Nominal, OldEnum>;
  readonly #followed = new Set<unknown>();
  /** The sinks of values whose types do not tell what they are. */
  #ofAny?: Sink;
  readonly #ofGenericType = new Map<Nominal, Sink>();
  readonly #ofUnknownName = new Map<string, Sink>();

  constructor(
    enums: readonly OldEnum[],
    private readonly project: Project,
  ) {
    // An `@objc` enum has no names at run time.
    const named = enums.filter(({ declaration }) => !hasAttribute(declaration, "objc"));
    this.#byNominal = new Map(named.map((old) => [old.nominal, old]));
  }

  /** Notes what is described when a value is. */
  follow(written: Expression, sink: Sink): void {
    const { project } = this;
    const value = withoutParentheses(written);
    if (this.#followed.has(value)) return;
    this.#followed.add(value);
    const sources = this.#sourcesOf(value);
    for (const source of sources ?? []) this.follow(source, sink);
    if (sources) return;

    const type = project.typeOf(value);
    const name = partsOf(type).some(({ kind }) => kind === "unknown") && sourceNameOf(value, project);
    if (name) this.#ofUnknownName.set(name, sink);
    const parameter = parameterBehind(value, project);
    if (parameter && partsOf(type).some(isErased)) {
      if (this.#followed.has(parameter)) return;
      this.#followed.add(parameter);
      for (const argument of argumentsFor(parameter, project)) this.follow(argument, sink);
      // A witness and an override get values that no call of theirs shows.
      if (!isCalledIndirectly(parameter, project)) return;
    }
    this.#describe(type, value, sink, new Set());
  }

  /** The expressions that a value is one of, or is made of. */
  #sourcesOf(value: Expression): readonly Expression[] | undefined {
    if (value.kind === "array") return value.elements;
    if (value.kind === "dictionary") return [...value.keys, ...value.values];
    if (value.kind === "ternary") return [value.then, value.otherwise];
    if (value.kind === "binary" && value.operator.text === "??") return [value.left, value.right];
    if (value.kind === "cast" && value.operator.text === "as") return [value.value];
    if (isFromSdk(value, this.project) && isBuiltIn(unwrapped(this.project.typeOf(value)), "Error"))
      return [];
    if (value.kind !== "identifier") return undefined;
    const type = this.project.typeOf(value);
    const isError = type.kind === "unknown" || isBuiltIn(type, "Error", "ErrorType", "NSError");
    return isError ? thrownInto(value, this.project) : undefined;
  }

  #describe(type: Type, place: Expression, sink: Sink, seen: Set<Nominal>): void {
    if (type.kind === "optional") this.#describe(type.wrapped, place, sink, seen);
    else if (type.kind === "tuple") for (const part of type.elements) this.#describe(part, place, sink, seen);
    else if (isBuiltIn(type, "Any", "AnyHashable")) this.#ofAny ??= sink;
    else if (type.kind === "generic" && type.name !== "Self") {
      const container = enclosing(place, "typeDeclaration", "extension");
      const owner = container && this.project.nominalOf(container);
      if (owner && seen.size === 0) this.#ofGenericType.set(owner, sink);
    } else if (type.kind === "generic" || type.kind === "composition" || isProtocol(type)) {
      const protocols = nominalsOf(type);
      for (const { nominal } of protocols.length > 0 ? this.#byNominal.values() : [])
        if (protocols.every((each) => this.#conforms(nominal, each)))
          this.#describe(nominal.type, place, sink, seen);
    } else if (type.kind === "nominal") this.#describeParts(type, place, sink, seen);
  }

  #conforms(nominal: Nominal, protocol: Nominal): boolean {
    if (nominal.supertypes.includes(protocol)) return true;
    return protocol.isBuiltIn && this.project.conformsTo(nominal.type, protocol.name) === true;
  }

  /** A struct or an enum without a description shows all that it stores. */
  #describeParts(type: Type & { kind: "nominal" }, place: Expression, sink: Sink, seen: Set<Nominal>): void {
    const { nominal, typeArguments } = type;
    const isOpaque =
      !nominal.isBuiltIn && !sink.isMirror && (nominal.kind === "class" || hasDescription(nominal));
    if (isOpaque) return;
    for (const argument of typeArguments) this.#describe(argument, place, sink, seen);
    if (nominal.isBuiltIn || seen.has(nominal)) return;
    seen.add(nominal);
    const old = this.#byNominal.get(nominal);
    if (old && !this.obstacles.has(old))
      this.obstacles.set(old, {
        kind: FINDINGS["name-in-text"],
        cause: `a case's name may reach the text at ${cite(sink.value)}`,
      });
    for (const member of nominal.members) {
      const { node, binding, isStatic } = member;
      const isStored = binding && !isStatic && binding.accessors.every(({ keyword }) => keyword !== "get");
      const payload =
        node.kind === "enumElement" ? node.payload.map((each) => this.project.resolve(each)) : [];
      for (const part of isStored ? [member.type] : payload) this.#describe(part, place, sink, seen);
    }
  }

  /** Goes forwards from each enum's values, to see whether one ends where a described value may come from. */
  followErased(): void {
    const { project } = this;
    const isErasing = this.#ofAny !== undefined || this.#ofGenericType.size > 0;
    if (!isErasing && this.#ofUnknownName.size === 0) return;
    for (const old of this.#byNominal.values()) {
      if (this.obstacles.has(old)) continue;
      const carriers = carriersOf(old, project);
      const isMember = (name: string) =>
        project
          .membersNamed(name)
          .some(({ type }) => partsOf(type).some((part) => nominalsOf(part)[0] === old.nominal));
      const sinks = [
        ...[...carriers].flatMap((name) =>
          this.#ofUnknownName.has(name) && isMember(name) ? this.#ofUnknownName.get(name) : [],
        ),
        ...this.#sinksOfSpecializations(old),
        ...(isErasing ? valuesOf(old, carriers, project).map((value) => this.#sinkAfter(value)) : []),
      ];
      for (const sink of sinks) if (sink) this.#describe(old.nominal.type, sink.value, sink, new Set());
    }
  }

  /** The sinks of the generic types that are given an enum by name, as in `class Picker: Field<Size>`. */
  #sinksOfSpecializations({ nominal }: OldEnum): Sink[] {
    const { project } = this;
    if (this.#ofGenericType.size === 0) return [];
    return project.swiftFiles
      .flatMap((file) => file.uses(nominal.name, "namedType"))
      .filter((mention) => nominalsOf(project.resolve(mention))[0] === nominal)
      .flatMap(({ parent }) => (parent?.kind === "namedType" ? nominalsOf(project.resolve(parent)) : []))
      .flatMap(({ supertypes }) => supertypes.flatMap((type) => this.#ofGenericType.get(type) ?? []));
  }

  #sinkAfter(value: Expression): Sink | undefined {
    const { project } = this;
    const call = value.parent?.kind === "argument" ? value.parent.parent : undefined;
    const callees = call?.kind === "call" ? project.calleesOf(call) : [];
    for (const callee of callees) {
      const sink = callee.owner && this.#ofGenericType.get(callee.owner);
      if (sink) return sink;
    }
    const made = call?.kind === "call" ? nominalsOf(project.typeOf(call))[0] : undefined;
    if (made && this.#ofGenericType.has(made)) return this.#ofGenericType.get(made);
    // `print` is a sink of its own, and other global functions of the library keep nothing.
    if (callees.some((callee) => "declaration" in callee && callee.isBuiltIn && !callee.owner))
      return undefined;
    const expected = value.parent?.kind === "member" ? [] : partsOf(project.expectedTypeOf(value));
    return expected.some((part) => isBuiltIn(part, "Any", "AnyHashable")) ? this.#ofAny : undefined;
  }
}

function isProtocol(type: Type): boolean {
  return type.kind === "nominal" && type.nominal.kind === "protocol" && !isBuiltIn(type, "Any");
}

function isErased(type: Type): boolean {
  if (type.kind === "function") return partsOf(type.returns).some(isErased);
  return type.kind === "generic" || isBuiltIn(type, "Any") || isProtocol(type);
}
