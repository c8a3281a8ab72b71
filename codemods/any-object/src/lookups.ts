import type { Expression, MemberAccess, Subscript, SwiftFile } from "@swift-codemods/core";

export interface Lookup {
  readonly node: MemberAccess | Subscript;
  readonly base: Expression;
}

/** What any value has, and what an optional has. */
const UNIVERSAL = new Set(["self", "dynamicType", "map", "flatMap", "debugDescription", "unsafelyUnwrapped"]);

/** The members and subscripts that are asked of a value. On an AnyObject, any of Objective-C's will do. */
export function lookupsIn(file: SwiftFile): Lookup[] {
  const members = file.all("member").filter(({ name }) => !UNIVERSAL.has(name.text));
  return [...members, ...file.all("subscript")].flatMap((node) =>
    node.base ? { node, base: node.base } : [],
  );
}
