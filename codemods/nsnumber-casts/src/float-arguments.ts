import {
  componentsOf,
  enclosing,
  fileOf,
  isAtLeast,
  isBuiltIn,
  nominalOf,
  nominalsOf,
  unwrapped,
  type Call,
  type Expression,
  type FunctionDeclaration,
  type Member,
  type Node,
  type Nominal,
  type Project,
  type Subscript,
  type SwiftFile,
  type Type,
  type TypeDeclaration,
} from "@swift-codemods/core";

type Generic = FunctionDeclaration | TypeDeclaration;

/** What a generic parameter stands for at a place. */
interface Instance {
  readonly type: Type;
  readonly place: Node;
}

/** Finds out whether Float is among the types that a generic parameter, or a protocol's `Self`, stands for. */
export class FloatArguments {
  constructor(private readonly project: Project) {}

  /** A clause that says where Float reaches a parameter that is in scope at a place. */
  whyFloat(name: string, place: Node): string | undefined {
    const where = this.#whereFloat(name, place, new Set());
    return where && `${name} can be Float (${where})`;
  }

  /** The same for a parameter of a Swift 3 library's API, whose clients are not in sight. */
  whyOpenToFloat(name: string, place: Node): string | undefined {
    const scope = this.#declarerOf(name, place);
    const member = scope?.kind === "function" ? this.project.membersOf(scope)[0] : undefined;
    const isOpen = member && isAtLeast(member.effectiveAccess, "public") && this.#admitsFloat(name, place);
    return isOpen && this.project.versionOf(member.file) <= 3
      ? `A client can make ${name} a Float`
      : undefined;
  }

  #whereFloat(name: string, place: Node, seen: Set<Node>): string | undefined {
    if (!this.#admitsFloat(name, place)) return undefined;
    const conformance = this.#conformanceTo(this.#boundsOf(name, place));
    if (conformance) return fileOf(conformance).cite(conformance);

    const scope = this.#declarerOf(name, place);
    const parameter = scope?.generics.find((each) => each.name.text === name);
    if (!scope || !parameter || seen.has(parameter)) return undefined;
    seen.add(parameter);
    const instances =
      scope.kind === "function"
        ? this.#inCalls(name, scope)
        : this.#inUses(scope, scope.generics.indexOf(parameter));
    for (const { type, place: use } of instances) {
      const held = unwrapped(type);
      if (isBuiltIn(held, "Float")) return fileOf(use).cite(use);
      const further = held.kind === "generic" ? this.#whereFloat(held.name, use, seen) : undefined;
      if (further) return further;
    }
    return undefined;
  }

  #boundsOf(name: string, place: Node): Nominal[] {
    const self = name === "Self" ? this.project.selfTypeAt(place) : undefined;
    const type = self?.kind === "metatype" ? self.instance : (self ?? this.project.typeNamed(name, place));
    return type ? nominalsOf(type) : [];
  }

  get #float(): Nominal | undefined {
    return nominalOf(this.project.builtIn("Float"));
  }

  #admitsFloat(name: string, place: Node): boolean {
    return this.#boundsOf(name, place).every(
      (bound) => bound.name === "Any" || this.#float?.supertypes.includes(bound),
    );
  }

  /** Where the project makes Float conform to one of its own protocols, which it does so as to use it there. */
  #conformanceTo(bounds: readonly Nominal[]): Node | undefined {
    const own = bounds.filter((bound) => !bound.isBuiltIn);
    return this.#float?.extensions
      .flatMap(({ inherits }) => inherits)
      .find((type) => nominalOf(this.project.resolve(type))?.supertypes.some((each) => own.includes(each)));
  }

  #declarerOf(name: string, place: Node): Generic | undefined {
    const outer = enclosing(place, "function", "typeDeclaration", "extension");
    const scope = outer?.kind === "extension" ? this.project.nominalOf(outer)?.declaration : outer;
    if (!outer || !scope) return undefined;
    return scope.generics.some((each) => each.name.text === name) ? scope : this.#declarerOf(name, outer);
  }

  #inCalls(name: string, declaration: FunctionDeclaration): Instance[] {
    const { project } = this;
    const [member] = project.membersOf(declaration);
    if (!member) return [];
    return this.#usesOf(member).flatMap(({ place, values }) => {
      const types = [
        ...values.flatMap((value, at) =>
          value ? boundTo(name, member.parameterTypes[at], project.typeOf(value)) : [],
        ),
        ...boundTo(name, member.type, project.typeOf(place)),
        ...boundTo(name, member.type, project.expectedTypeOf(place)),
      ];
      return types.map((type) => ({ type, place }));
    });
  }

  /** Each use of a function, with the value for each of its parameters. */
  #usesOf(member: Member): { place: Expression; values: (Expression | undefined)[] }[] {
    const { project } = this;
    if (member.isOperator)
      return this.#filesSeeing(member.file)
        .flatMap((file) => file.operations([member.name]))
        .map((place) => ({ place, values: [place.left, place.right] }));
    return this.#placesOf(member).map((place) => {
      const taking = project.parametersFor(member, place) ?? [];
      return {
        place,
        values: member.parameters.map((parameter) => place.arguments[taking.indexOf(parameter)]?.value),
      };
    });
  }

  /** Labels and the receiver rule out most namesakes, before a use is resolved. */
  #placesOf(member: Member): (Call | Subscript)[] {
    const { project } = this;
    const isMeant = (callee: object) => "declaration" in callee && callee.declaration === member.declaration;
    const mayBeOwner = (type: Type) =>
      type.kind !== "nominal" ||
      member.owner?.kind === "protocol" ||
      type.nominal.supertypes.some((each) => each === member.owner);
    const { owner, kind } = member;
    // An initializer is mostly called by the name of its type, or of a subclass.
    const types = kind === "initializer" && owner ? [owner, ...project.subtypesOf(owner)] : [];
    const names = [member, ...types].map(({ name }) => name);
    const placesIn = (file: SwiftFile) =>
      [...(kind === "subscript" ? file.all("subscript") : file.calls(names))]
        .filter((node) => project.parametersFor(member, node))
        .filter((node) => node.kind === "call" || mayBeOwner(project.typeOf(node.base)))
        .filter((node) => project.calleesOf(node).some(isMeant));
    // The bodies of the files that have no such use need not stay in memory.
    const users: SwiftFile[] = [];
    project.forEachFile((file) => {
      if (project.modules.sees(file, member.file) && placesIn(file).length > 0) users.push(file);
    });
    return users.flatMap(placesIn);
  }

  #filesSeeing(file: SwiftFile): SwiftFile[] {
    return this.project.swiftFiles.filter((user) => this.project.modules.sees(user, file));
  }

  #inUses(declaration: TypeDeclaration, position: number): Instance[] {
    const { project } = this;
    const nominal = project.nominalOf(declaration);
    return this.#filesSeeing(fileOf(declaration))
      .flatMap((file) => file.uses(declaration.name.text, "namedType", "identifier"))
      .flatMap((place) => {
        const made =
          place.kind === "namedType"
            ? project.resolve(place)
            : project.typeOf(place.parent?.kind === "call" ? place.parent : place);
        const instance = made.kind === "metatype" ? made.instance : unwrapped(made);
        const type =
          instance.kind === "nominal" && instance.nominal === nominal
            ? instance.typeArguments[position]
            : undefined;
        return type ? { type, place } : [];
      });
  }
}

/** The parts of an actual type that stand where a declared one has a generic parameter. */
function boundTo(name: string, written: Type | undefined, given: Type | undefined): Type[] {
  if (!written || !given) return [];
  const [declared, actual] = [unwrapped(written), unwrapped(given)];
  if (declared.kind === "generic") return declared.name === name ? [actual] : [];
  if (declared.kind !== actual.kind) return [];
  const parts = componentsOf(actual);
  return componentsOf(declared).flatMap((part, position) => boundTo(name, part, parts[position]));
}
