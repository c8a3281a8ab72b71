import { ObjcCursor, splitAtCommas, type ObjcToken } from "./tokens.ts";

export interface ObjcCase {
  readonly name: string;
  readonly swiftName?: string;
  /** Deprecated or unavailable. */
  readonly isRetired: boolean;
  /** Absent if its value cannot be worked out. */
  readonly isZero?: boolean;
}

export interface ObjcEnumeration {
  readonly isOptionSet: boolean;
  readonly cases: readonly ObjcCase[];
}

/** Reads the cases that follow a macro such as `NS_ENUM(NSInteger, Tone)`. */
export function readEnumeration(macro: string, cursor: ObjcCursor): ObjcEnumeration {
  cursor.takeUntil("{");
  const cases: ObjcCase[] = [];
  for (const tokens of splitAtCommas(cursor.takeGroup("{"))) {
    const item = new ObjcCursor(tokens);
    const name = item.takeWord()?.text;
    if (name === undefined) continue;
    const annotations = item.takeUntil("=").map(({ text }) => text);
    const renaming = annotations.findIndex((word) => word.endsWith("_SWIFT_NAME"));
    cases.push({
      name,
      swiftName: renaming < 0 ? undefined : annotations[renaming + 2],
      isRetired: annotations.some((word) => /deprecated|(?<!SWIFT_)unavailable/i.test(word)),
      isZero: item.take("=") ? isZero(tokens.slice(item.index), cases) : cases.length === 0,
    });
  }
  return { isOptionSet: macro.endsWith("OPTIONS"), cases };
}

function isZero(tokens: readonly ObjcToken[], earlier: readonly ObjcCase[]): boolean | undefined {
  const value = tokens.map(({ text }) => text.replace(/[()]/, "")).join("");
  const terms = value.split("|").map((term) => {
    const [operand = ""] = term.split("<<");
    if (/^(0[xb]?0*[ul]*|kNilOptions)$/i.test(operand)) return true;
    if (/^([-~]?\d|NSU?IntegerMax$)/.test(operand)) return false;
    return earlier.find(({ name }) => name === operand)?.isZero;
  });
  if (terms.includes(false)) return false;
  return terms.includes(undefined) ? undefined : true;
}
