import type {
  Binding,
  EnumCase,
  EnumElement,
  Extension,
  FunctionDeclaration,
  Name,
  NamePattern,
  Parameter,
  Pattern,
  Statement,
  TypeDeclaration,
  VariableDeclaration,
} from "../syntax/ast/index.ts";
import { fileOf, type SwiftFile } from "../syntax/swift-file.ts";
import { descendantsOf, enclosing, hasAttribute, hasModifier } from "../syntax/tree.ts";
import { declaredAccess, effectiveAccess, type Access } from "./access.ts";
import { isLibraryFile } from "./library.ts";
import type { Nominal } from "./nominal.ts";
import type { Type } from "./types.ts";

export type MemberKind = "method" | "property" | "initializer" | "subscript" | "case";

/** What a member asks of the project around it. */
export interface MemberContext {
  readonly library: SwiftFile;
  nominalOf(container: TypeDeclaration | Extension): Nominal | undefined;
  typeOfMember(member: Member): Type;
  typeOfParameter(parameter: Parameter): Type;
}

const FUNCTION_KINDS = { func: "method", init: "initializer", subscript: "subscript" } as const;

/** A member that is declared in Swift. Global and local functions and variables are members with no owner. */
export class Member {
  readonly name: string;
  readonly file: SwiftFile;
  readonly #context: MemberContext;
  #owner?: Nominal;
  #isStatic?: boolean;
  #labels?: string[];

  private constructor(
    readonly kind: MemberKind,
    readonly declaration: FunctionDeclaration | VariableDeclaration | EnumCase,
    /** What declares this one member, since one declaration can have several. */
    readonly node: FunctionDeclaration | NamePattern | EnumElement,
    context: MemberContext,
  ) {
    this.name = node.name.text;
    this.file = fileOf(declaration);
    this.#context = context;
  }

  static declaredBy(statement: Statement, context: MemberContext): Member[] {
    switch (statement.kind) {
      case "function":
        return statement.keyword === "deinit"
          ? []
          : [new Member(FUNCTION_KINDS[statement.keyword], statement, statement, context)];
      case "variable":
        return namesDeclaredBy(statement).map((node) => new Member("property", statement, node, context));
      case "enumCase":
        return statement.elements.map((node) => new Member("case", statement, node, context));
      default:
        return [];
    }
  }

  /** Whether it is the standard library's or the SDK's, and not the project's. */
  get isBuiltIn(): boolean {
    return isLibraryFile(this.file) || this.file === this.#context.library;
  }

  get nameSpan(): Name {
    return this.node.name;
  }

  get container(): TypeDeclaration | Extension | undefined {
    const { parent } = this.declaration;
    return parent?.kind === "typeDeclaration" || parent?.kind === "extension" ? parent : undefined;
  }

  /** Absent for a global, and in an extension of an unknown type. */
  get owner(): Nominal | undefined {
    return (this.#owner ??= this.container && this.#context.nominalOf(this.container));
  }

  /** The declaration of a method, initializer or subscript. */
  get function(): FunctionDeclaration | undefined {
    return this.declaration.kind === "function" ? this.declaration : undefined;
  }

  get binding(): Binding | undefined {
    return this.node.kind === "namePattern" ? enclosing(this.node, "binding") : undefined;
  }

  get isStatic(): boolean {
    return (this.#isStatic ??= this.kind === "case" || this.hasModifier("static", "class"));
  }

  get isOperator(): boolean {
    return /^[-/=+!*%<>&|^~?.\u00a1-\u00a7\u00ab-\u00b1\u00d7\u00f7\u2190-\u23ff]/.test(this.name);
  }

  /** Whether a property or subscript can be assigned. */
  get isSettable(): boolean {
    if (this.declaration.kind === "variable" && this.declaration.keyword === "let") return false;
    const accessors = (this.binding ?? this.function)?.accessors ?? [];
    if (this.kind === "property" && accessors.length === 0) return true;
    return accessors.some(({ keyword }) => keyword !== "get");
  }

  /** The level that it is declared with, or that its extension gives it. */
  get access(): Access {
    return declaredAccess(this.declaration);
  }

  /** Its access, lowered to that of the types around it. */
  get effectiveAccess(): Access {
    return effectiveAccess(this.declaration, this.owner);
  }

  get parameters(): readonly Parameter[] {
    return this.function?.parameters ?? [];
  }

  /** The argument labels under Swift 3's rules, with `_` for none. */
  get labels(): string[] {
    return (this.#labels ??= this.parameters.map(
      ({ externalName, name }) =>
        externalName?.text ?? (this.kind === "subscript" || this.isOperator ? "_" : name.text),
    ));
  }

  /** As Swift's documentation spells it: `title`, `move(from:to:)`. */
  get fullName(): string {
    return this.function ? `${this.name}(${this.labels.map((label) => `${label}:`).join("")})` : this.name;
  }

  get parameterTypes(): Type[] {
    return this.parameters.map((parameter) => this.#context.typeOfParameter(parameter));
  }

  /** A property's type, or what a method, subscript or initializer returns. */
  get type(): Type {
    return this.#context.typeOfMember(this);
  }

  /** @internal Whether it is one of the library's that only Swift 2 had. */
  get isOfSwift2(): boolean {
    return this.isBuiltIn && this.hasAttribute("_swift2");
  }

  hasAttribute(...names: string[]): boolean {
    return hasAttribute(this.declaration, ...names);
  }

  hasModifier(...names: string[]): boolean {
    return hasModifier(this.declaration, ...names);
  }
}

/** The variables that a pattern declares. */
export function namesIn(pattern: Pattern): NamePattern[] {
  if (pattern.kind === "expressionPattern") return [];
  if (pattern.kind === "namePattern") return pattern.name.text === "_" ? [] : [pattern];
  return [...descendantsOf(pattern)]
    .filter((node) => node.kind === "namePattern")
    .filter((node) => node.name.text !== "_");
}

export function namesDeclaredBy({ bindings }: VariableDeclaration): NamePattern[] {
  const [first] = bindings;
  return first && bindings.length === 1
    ? namesIn(first.pattern)
    : bindings.flatMap(({ pattern }) => namesIn(pattern));
}
