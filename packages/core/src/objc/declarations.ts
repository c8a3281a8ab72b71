import { kept } from "../support/collections.ts";
import type { Span } from "../support/span.ts";
import { isAnnotation, readDeclarator, type Declarator, type ObjcTypeName } from "./declarators.ts";
import { readEnumeration, type ObjcEnumeration } from "./enumerations.ts";
import { ObjcCursor, type ObjcToken } from "./tokens.ts";

export interface ObjcMember extends Span {
  readonly kind: "method" | "property";
  /** A method's selector, or a property's name. */
  readonly selector: string;
  readonly isStatic: boolean;
  readonly isOptional: boolean;
  readonly type: ObjcTypeName;
  readonly parameters: readonly Declarator[];
  /** @internal A property that may be given nil, even in an audited header. */
  readonly takesNil?: boolean;
  /** From `NS_SWIFT_NAME`, such as `slug(maxLength:)`. */
  readonly swiftName?: string;
  /** A property that is `weak`, `assign` or `unsafe_unretained`. */
  readonly isUnretained?: boolean;
  /** @internal From a property's `getter=`. */
  readonly getter?: string;
  /** @internal The macros after it, and the `...` of a variadic method. */
  readonly annotations?: readonly string[];
}

/** An `@interface`, `@implementation` or `@protocol`, up to its `@end`. */
export interface ObjcContainer extends Span {
  readonly keyword: "@interface" | "@implementation" | "@protocol";
  readonly name: string;
  /** "" for a class extension. */
  readonly category?: string;
  readonly superclass?: string;
  readonly protocols: readonly string[];
  readonly swiftName?: string;
  /** A method's span includes its body. */
  readonly members: readonly ObjcMember[];
}

export interface ObjcTypedef {
  readonly name: string;
  readonly target: "enum" | "struct" | ObjcTypeName;
  /** Only of an `NS_ENUM` or `NS_OPTIONS`. */
  readonly enumeration?: ObjcEnumeration;
}

const ID: ObjcTypeName = { name: "id", pointers: 0, typeArguments: [] };
const CONTAINERS = new Set(["@interface", "@implementation", "@protocol"]);
const ENUM_MACRO = /^(NS|CF)_(ENUM|OPTIONS|CLOSED_ENUM|ERROR_ENUM)$/;

export function readDeclarations(tokens: readonly ObjcToken[]): {
  containers: ObjcContainer[];
  typedefs: ObjcTypedef[];
} {
  const cursor = new ObjcCursor(tokens);
  const containers: ObjcContainer[] = [];
  const typedefs: ObjcTypedef[] = [];
  let swiftName: string | undefined;
  let isAudited = false;
  while (cursor.token) {
    if (CONTAINERS.has(cursor.at())) {
      containers.push(...readContainer(cursor, swiftName).map((each) => (isAudited ? audited(each) : each)));
      swiftName = undefined;
    } else if (cursor.take("typedef")) typedefs.push(...readTypedef(cursor.takeUntil(";")));
    else if (cursor.take("NS_SWIFT_NAME")) swiftName = joined(cursor.takeGroup("("));
    else if (cursor.take("NS_ASSUME_NONNULL_BEGIN")) isAudited = true;
    else if (cursor.take("NS_ASSUME_NONNULL_END")) isAudited = false;
    else if (cursor.take(";")) swiftName = undefined;
    else cursor.index++;
  }
  return { containers, typedefs };
}

/** Under `NS_ASSUME_NONNULL_BEGIN`, a result or a property that says nothing of nil is never nil. */
function audited(container: ObjcContainer): ObjcContainer {
  const members = container.members.map((member) =>
    member.type.nullability || member.takesNil
      ? member
      : { ...member, type: { ...member.type, nullability: "nonnull" as const } },
  );
  return { ...container, members };
}

function joined(tokens: readonly ObjcToken[] = []): string {
  return tokens.map((token) => token.text).join("");
}

function readTypedef(tokens: readonly ObjcToken[]): ObjcTypedef[] {
  const cursor = new ObjcCursor(tokens);
  const first = cursor.at();
  if (ENUM_MACRO.test(first)) {
    cursor.index++;
    const name = cursor.takeGroup("(")?.at(-1)?.text;
    const enumeration = first.endsWith("ERROR_ENUM") ? undefined : readEnumeration(first, cursor);
    return name ? [{ name, target: "enum", enumeration }] : [];
  }
  if ((first === "enum" || first === "struct") && tokens.some((token) => token.text === "{")) {
    cursor.takeUntil("{");
    cursor.skip();
    const name = cursor.takeWord()?.text;
    return name ? [{ name, target: first }] : [];
  }
  const declarator = readDeclarator(cursor);
  return declarator?.name ? [{ name: declarator.name.text, target: declarator.type }] : [];
}

function readContainer(cursor: ObjcCursor, swiftName: string | undefined): ObjcContainer[] {
  const start = cursor.token?.start ?? 0;
  const keyword = cursor.at() as ObjcContainer["keyword"];
  cursor.index++;
  // React Native spells a class as `@interface RCT_EXTERN_MODULE(Name, Superclass)`.
  const macro =
    isAnnotation(cursor.at()) && cursor.at(1) === "(" && cursor.takeWord()
      ? cursor.takeGroup("(")
      : undefined;
  const name = macro ? macro.at(-3)?.text : cursor.takeWord()?.text;
  // `@protocol A;` only announces one, and `@protocol(A)` is an expression.
  if (name === undefined || (keyword === "@protocol" && [";", ","].includes(cursor.at()))) return [];

  let list = cursor.takeGroup("<");
  const superclass = cursor.take(":") ? cursor.takeWord()?.text : undefined;
  const category = macro ?? cursor.takeGroup("(");
  if (superclass !== undefined || category) list = undefined;
  while (cursor.at() === "<") list = cursor.takeGroup("<");
  const protocols = (list ?? []).filter((token) => token.kind === "word").map((token) => token.text);

  const members = readMembers(cursor);
  const end = cursor.token?.end ?? cursor.tokens.at(-1)?.end ?? start;
  return [
    {
      keyword,
      name,
      superclass,
      category: category && joined(category),
      protocols,
      swiftName,
      members,
      start,
      end,
    },
  ];
}

function readMembers(cursor: ObjcCursor): ObjcMember[] {
  const members: ObjcMember[] = [];
  let isOptional = false;
  while (cursor.token && cursor.at() !== "@end" && !["@interface", "@implementation"].includes(cursor.at())) {
    const word = cursor.at();
    if (word === "@optional" || word === "@required") isOptional = word === "@optional";
    if (word === "@property") members.push(...readProperty(cursor, isOptional));
    else if ((word === "-" || word === "+") && cursor.at(1) === "(")
      members.push(...readMethod(cursor, isOptional));
    else cursor.skip();
  }
  return members;
}

function swiftNameIn(tokens: readonly ObjcToken[]): string | undefined {
  const cursor = new ObjcCursor(tokens);
  cursor.takeUntil("NS_SWIFT_NAME");
  return cursor.take("NS_SWIFT_NAME") ? joined(cursor.takeGroup("(")) : undefined;
}

function annotationsIn(tokens: readonly ObjcToken[]): string[] | undefined {
  const words = tokens.map(({ text }) => text).filter(isAnnotation);
  if (joined(tokens).startsWith(",...")) words.push("...");
  return words.length > 0 ? words : undefined;
}

function readProperty(cursor: ObjcCursor, isOptional: boolean): ObjcMember[] {
  const start = cursor.tokens[cursor.index++]?.start ?? 0;
  const attributes = (cursor.takeGroup("(") ?? []).map((token) => token.text);
  const tokens = cursor.takeUntil(";", "@end");
  const inner = new ObjcCursor(tokens);
  const first = readDeclarator(inner);
  if (!first?.name) return [];
  const names = [first.name.text];
  while (inner.take(",")) names.push(inner.takeUntil(",").at(-1)?.text ?? "");

  const written = (["nullable", "nonnull"] as const).find((word) => attributes.includes(word));
  const type = { ...first.type, nullability: written ?? first.type.nullability };
  const isStatic = attributes.includes("class");
  const common = { start, end: first.name.end, isStatic, isOptional, type, swiftName: swiftNameIn(tokens) };
  const getter = attributes.includes("getter") ? attributes[attributes.indexOf("getter") + 2] : undefined;
  const isUnretained = attributes.some((word) => /^(weak|assign|unsafe_unretained)$/.test(word));
  const takesNil = attributes.some((word) => /^(weak|null_resettable|null_unspecified)$/.test(word));
  const more = { getter, isUnretained, takesNil, annotations: annotationsIn(tokens) };
  return names.map((selector) => ({ kind: "property", selector, parameters: [], ...common, ...more }));
}

/** Reads `name:(Type)value other:(Type)value`, or a bare name. */
export function readSignature(cursor: ObjcCursor): { selector: string; parameters: readonly Declarator[] } {
  let selector = cursor.at(1) === ":" ? "" : (cursor.takeWord()?.text ?? "");
  const parameters: Declarator[] = [];
  while (cursor.at() === ":" || (cursor.token?.kind === "word" && cursor.at(1) === ":")) {
    selector += `${cursor.takeWord()?.text ?? ""}:`;
    cursor.index++;
    const type = readParenthesizedType(cursor);
    while (cursor.at().startsWith("__")) cursor.index++;
    parameters.push({ type, name: cursor.at(1) === ":" ? undefined : cursor.takeWord() });
  }
  return { selector, parameters: kept(parameters) };
}

function readParenthesizedType(cursor: ObjcCursor): ObjcTypeName {
  const tokens = cursor.takeGroup("(") ?? [];
  // A macro that stands for a type looks like an annotation.
  const macro = tokens.find(({ text }) => isAnnotation(text));
  return readDeclarator(new ObjcCursor(tokens))?.type ?? (macro ? { ...ID, name: macro.text } : ID);
}

function readMethod(cursor: ObjcCursor, isOptional: boolean): ObjcMember[] {
  const isStatic = cursor.at() === "+";
  const start = cursor.tokens[cursor.index++]?.start ?? 0;
  const type = readParenthesizedType(cursor);
  const { selector, parameters } = readSignature(cursor);
  const rest = cursor.takeUntil(";", "{", "@end", "-", "+");
  const more = { swiftName: swiftNameIn(rest), annotations: annotationsIn(rest) };
  cursor.take(";");
  if (cursor.at() === "{") cursor.skip();
  const end = cursor.tokens[cursor.index - 1]?.end ?? start;
  return selector
    ? [{ kind: "method", selector, isStatic, isOptional, type, parameters, ...more, start, end }]
    : [];
}
