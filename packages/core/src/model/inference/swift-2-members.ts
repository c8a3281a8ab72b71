/** The library's declarations that only Swift 2 had. */
import type { Node } from "../../syntax/ast/index.ts";
import { callOf } from "../../syntax/expressions.ts";
import { fileOf } from "../../syntax/swift-file.ts";
import type { Member } from "../member.ts";
import type { TypeIndex } from "../type-index.ts";

/** These gave a new value in Swift 2, and change their receiver since. */
const NOW_IN_PLACE = new Set(["sort", "reverse", "subtract"]);

/** Those of some namesakes that exist for the code at a place. Swift 2 code sees today's too, as it is being migrated. */
export function inVersionAt(place: Node, members: readonly Member[], index: TypeIndex): readonly Member[] {
  const old = members.find(({ isOfSwift2 }) => isOfSwift2);
  if (!old) return members;
  const isInPlace = NOW_IN_PLACE.has(old.name);
  if (index.sources.versionOf(fileOf(place)) !== 2 || (isInPlace && isStatement(place)))
    return members.filter((member) => !member.isOfSwift2);
  return isInPlace ? members.filter((member) => !member.isBuiltIn || member.isOfSwift2) : members;
}

/** Whether a name is called for no result. A closure's only statement is its result. */
function isStatement(name: Node): boolean {
  const block = name.kind === "identifier" || name.kind === "member" ? callOf(name)?.parent : undefined;
  return block?.kind === "block" && (block.parent?.kind !== "closure" || block.statements.length > 1);
}
