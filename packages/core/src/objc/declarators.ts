import { ObjcCursor, type ObjcToken } from "./tokens.ts";

/** A C or Objective-C type, as written. */
export interface ObjcTypeName {
  /** `NSString`, `id`, `unsigned long`, or `^` for any block. */
  readonly name: string;
  readonly pointers: number;
  /** Generic arguments, the protocols after `id`, or a block's parameters. */
  readonly typeArguments: readonly ObjcTypeName[];
  readonly nullability?: "nullable" | "nonnull";
  /** @internal The rest then describes the function's result. */
  readonly isFunctionPointer?: boolean;
}

export interface Declarator {
  readonly type: ObjcTypeName;
  readonly name?: ObjcToken;
}

const QUALIFIER =
  /^(const|volatile|static|extern|inline|struct|enum|oneway|in|out|inout|bycopy|byref|IBOutlet|IBInspectable|_?_?null(able|_unspecified|_resettable)|nonnull|_(_\w+|Nullable|Nonnull|Null_unspecified))$/;
const INTEGER_WORD = /^(unsigned|signed|short|long|int|char)$/;

/** Availability and attribute macros, such as `NS_AVAILABLE_IOS(8_0)` or `UI_APPEARANCE_SELECTOR`. */
export function isAnnotation(word: string): boolean {
  return /^(__attribute__|__deprecated\w*|_*[A-Z][A-Z0-9]*(_[A-Z0-9]+)+|IBOutletCollection)$/.test(word);
}

/** Reads a type and then a name, if one follows, and stops after them. */
export function readDeclarator(cursor: ObjcCursor): Declarator | undefined {
  let nullability: ObjcTypeName["nullability"];
  const skipQualifiers = () => {
    while (QUALIFIER.test(cursor.at()) || isAnnotation(cursor.at())) {
      const word = cursor.at();
      if (/null(able)?$/i.test(word)) nullability = /able$/.test(word) ? "nullable" : "nonnull";
      cursor.index++;
      if (isAnnotation(word)) cursor.takeGroup("(");
    }
  };

  skipQualifiers();
  let name = cursor.takeWord()?.text;
  if (name === undefined) return undefined;
  while (INTEGER_WORD.test(name.split(" ").at(-1) ?? "") && INTEGER_WORD.test(cursor.at())) {
    name += ` ${cursor.takeWord()?.text ?? ""}`;
  }
  const typeArguments = readList(cursor.takeGroup("<") ?? []);
  let pointers = 0;
  skipQualifiers();
  for (; cursor.take("*"); pointers++) skipQualifiers();

  if (cursor.at() === "(" && cursor.at(1) === "^") {
    const group = cursor.takeGroup("(") ?? [];
    const blockName = group.findLast((token) => token.kind === "word" && !QUALIFIER.test(token.text));
    if (group.some(({ text }) => /^_+nullable$/i.test(text))) nullability = "nullable";
    const parameters = readList(cursor.takeGroup("(") ?? []).filter(
      (type) => type.name !== "void" || type.pointers > 0,
    );
    return { type: { name: "^", pointers: 0, typeArguments: parameters, nullability }, name: blockName };
  }
  if (cursor.at() === "(" && cursor.at(1) === "*")
    return { type: { name, pointers, typeArguments, nullability, isFunctionPointer: true } };
  return { type: { name, pointers, typeArguments, nullability }, name: cursor.takeWord() };
}

function readList(tokens: readonly ObjcToken[]): ObjcTypeName[] {
  const cursor = new ObjcCursor(tokens);
  const types: ObjcTypeName[] = [];
  do {
    const declarator = readDeclarator(cursor);
    if (declarator) types.push(declarator.type);
  } while (cursor.take(","));
  return types;
}
