import { groupBy, lazy, NONE, weaklyMemoized } from "../../support/collections.ts";
import type {
  Expression,
  Extension,
  Identifier,
  MemberAccess,
  Parameter,
  Root,
  TypeDeclaration,
} from "../../syntax/ast/index.ts";
import { endsChain, isOptionalChain, operandOf } from "../../syntax/expressions.ts";
import type { SwiftFile } from "../../syntax/swift-file.ts";
import { Edition } from "../edition.ts";
import { fileIndex } from "../file-index.ts";
import { substitute, substitutionIn } from "../generics/substitution.ts";
import { ImportedMembers } from "../imported/members.ts";
import { Member, type MemberContext } from "../member.ts";
import type { Nominal } from "../nominal.ts";
import type { Local } from "../scopes.ts";
import { TypeIndex, type Sources } from "../type-index.ts";
import { optional, UNKNOWN, unwrapped, type Type } from "../types.ts";
import { declaredTypeOf, typeOfLocal } from "./declarations.ts";
import { inferType } from "./expressions.ts";
import { arityOf } from "./closures.ts";
import { expectedTypeOf, writtenTypeFor } from "./context.ts";
import { isImplicitMember } from "./flexible.ts";
import { typeInContext } from "./in-context.ts";
import { Notes } from "./notes.ts";
import { findOverloads, type Application, type Overload } from "./overloads.ts";
import { Resolution, resultOf } from "./resolution.ts";
import type { Solution } from "./solutions.ts";
import { resolveReference, type Reference } from "./references.ts";

const MAXIMUM_DEPTH = 100;

/** The types of expressions, as far as declarations give them. The files beside this one hold the rules. */
export class Inference implements MemberContext {
  readonly index: TypeIndex;
  readonly imported: ImportedMembers;
  readonly #edition = new Edition();
  /** An answer is noted before it is worked out, as the one that a circular question gets. */
  #notes = new Notes();
  #depth = 0;

  constructor(sources: Sources) {
    this.index = new TypeIndex(sources, this.membersIn);
    this.imported = new ImportedMembers(this.index);
  }

  /** Goes on with the files after an edit that left their shapes alone. What was inferred from code is dropped. */
  follow(
    sources: Pick<Sources, "swift" | "versionOf" | "hasSwift2Names">,
    counterparts: ReadonlyMap<TypeDeclaration, TypeDeclaration>,
  ): void {
    this.index.follow(sources, counterparts);
    this.#edition.advance();
    this.#notes = new Notes();
  }

  readonly #declaring = this.#edition.lazy(() => {
    const { swift, hasShortcuts } = this.index.sources;
    return fileIndex(swift, ({ outline }) => outline.values, hasShortcuts);
  });

  get library(): SwiftFile {
    return this.index.sources.library.whole();
  }

  /** The top-level functions and variables of a name, the library's included. */
  readonly globals = this.#edition.memoized(
    (name: string): readonly Member[] => [
      ...this.projectGlobals(name),
      ...this.index.sources.library
        .globalsNamed(name)
        .flatMap((statement) => Member.declaredBy(statement, this)),
    ],
    [],
  );

  readonly projectGlobals = this.#edition.memoized(
    (name: string): readonly Member[] =>
      this.#declaring()(name).flatMap((file) => this.#globalsIn(file.root).get(name) ?? []),
    [],
  );

  readonly #globalsIn = weaklyMemoized(
    (root: Root) =>
      groupBy(
        root.statements.flatMap((statement) => Member.declaredBy(statement, this)),
        ({ name }) => name,
      ),
    new Map<string, Member[]>(),
  );

  readonly membersIn = weaklyMemoized(
    (container: TypeDeclaration | Extension) =>
      container.members.flatMap((member) => Member.declaredBy(member, this)),
    [],
  );

  nominalOf(container: TypeDeclaration | Extension): Nominal | undefined {
    return this.index.nominalOf(container);
  }

  builtIn(name: string, ...typeArguments: Type[]): Type {
    return this.index.resolver.builtIn(name, ...typeArguments);
  }

  readonly typeOfMember = this.#edition.memoized(
    (member: Member): Type => declaredTypeOf(member, this),
    UNKNOWN,
  );
  readonly typeOfLocal = this.#edition.weaklyMemoized(
    (local: Local): Type => typeOfLocal(local, this),
    UNKNOWN,
  );
  readonly arityOf = weaklyMemoized(arityOf, 0);

  referenceOf(node: Identifier | MemberAccess): Reference | undefined {
    const note = this.#notes.on(node);
    if (note.reference === undefined) {
      note.reference = null;
      note.reference = resolveReference(node, this) ?? null;
    }
    return note.reference ?? undefined;
  }

  /** The library's overloads as they are for a receiver, if that is a type without arguments or none at all. */
  overloadsOn(receiver: Type): Map<Member, Overload> | undefined {
    if (receiver === UNKNOWN) return this.#overloads(undefined);
    const isPlain =
      receiver.kind === "nominal" && receiver.nominal.kind !== "protocol" && !receiver.nominal.isGeneric;
    return isPlain && receiver.typeArguments.length === 0 ? this.#overloads(receiver.nominal) : undefined;
  }

  readonly #overloads = this.#edition.memoized<Nominal | undefined, Map<Member, Overload> | undefined>(
    () => new Map(),
    undefined,
  );

  /** The choice among a call's overloads, by its arguments and by what is written around it. */
  resolutionOf(node: Application): Resolution | undefined {
    const note = this.#notes.on(node);
    if (note.resolution === undefined) {
      note.resolution = null;
      const expected = lazy(() => writtenTypeFor(node, this));
      note.resolution = new Resolution(node, findOverloads(node, this), expected, this);
    }
    return note.resolution ?? undefined;
  }

  /** The overloads that remain once an outer call has had its say too. */
  solutionsOf(node: Application): readonly Solution[] {
    const note = this.#notes.on(node);
    if (note.solutions) return note.solutions;
    note.solutions = NONE;
    const resolution = this.resolutionOf(node);
    if (!resolution) return NONE;
    const expected = resolution.isOpen ? expectedTypeOf(node, this) : UNKNOWN;
    return (note.solutions =
      expected.kind === "unknown" ? resolution.chosen() : resolution.chosenFor(expected));
  }

  /** What a call could return if a type were asked of it. */
  resultsFor(node: Application, wanted: Type): Type[] {
    const resolution = this.resolutionOf(node);
    if (!resolution?.isOpen) return [];
    return resolution.chosenFor(wanted).map(resultOf);
  }

  /** A type in a member's declaration, as it is for one receiver. The member's own generic parameters are unknown. */
  specialize(type: Type, member: Member, receiver: Type): Type {
    const outer = substitutionIn(
      member.owner,
      receiver.kind === "metatype" ? receiver.instance : receiver,
      this.index,
    );
    const isOwn = (root: string) => member.function?.generics.some(({ name }) => name.text === root);
    return substitute(type, (root) => (isOwn(root) ? UNKNOWN : outer(root)), this.index);
  }

  typeOfParameter(parameter: Parameter): Type {
    return parameter.type ? this.index.resolver.resolve(parameter.type) : UNKNOWN;
  }

  /** An expression's type in its place. Inside an optional chain, a link has the type that it would have without the `?`. */
  typeOf(expression: Expression): Type {
    const note = this.#notes.on(expression);
    if (note.type) return note.type;
    note.type = UNKNOWN;
    if (this.#depth > MAXIMUM_DEPTH) return UNKNOWN;
    const own = this.ownTypeOf(expression);
    this.#depth++;
    const type = typeInContext(expression, own, this);
    this.#depth--;
    return (note.type = type === own ? own : endingChain(expression, type));
  }

  /** The type that an expression has before its place has a say. The rules for an outer expression go by this one. */
  ownTypeOf(expression: Expression): Type {
    // Nothing sensible is known of a value that is this many declarations away from any type.
    if (this.#depth > MAXIMUM_DEPTH) return UNKNOWN;
    const notes = this.#notes;
    const own = notes.on(expression);
    if (own.ownType) return own.ownType;
    // From the inside out, so that a chain of any length needs no stack.
    const pending = [expression];
    for (let link = leftOf(expression); link && !notes.on(link).ownType; link = leftOf(link))
      pending.push(link);
    for (const link of pending.reverse()) {
      const note = notes.on(link);
      if (note.ownType) continue;
      note.ownType = UNKNOWN;
      this.#depth++;
      const type = inferType(link, this);
      this.#depth--;
      note.ownType = endingChain(link, type);
    }
    return notes.on(expression).ownType ?? UNKNOWN;
  }
}

function endingChain(link: Expression, type: Type): Type {
  return type.kind !== "unknown" && endsChain(link) && isOptionalChain(link)
    ? optional(unwrapped(type))
    : type;
}

function leftOf(expression: Expression): Expression | undefined {
  if (expression.kind === "binary") return isImplicitMember(expression.left) ? undefined : expression.left;
  const operand = operandOf(expression);
  // A method's name is typed with its call, which chooses among the overloads.
  return expression.kind === "call" && operand?.kind === "member"
    ? operand.base
    : expression.kind === "call" && operand?.kind === "identifier"
      ? undefined
      : operand;
}
