import { memoized } from "../support/collections.ts";
import type { Node } from "../syntax/ast/index.ts";
import type { SwiftFile } from "../syntax/swift-file.ts";
import type { Project } from "./project.ts";
import { isBuiltIn, unwrapped } from "./types.ts";

/** A spelling that later versions of Swift reject. */
export interface VersionSign {
  /** The last language mode that takes it. */
  readonly latest: 3 | 4.2;
  /** The version that code with it was mostly written in. */
  readonly typical: 3;
  readonly evidence: string;
}

/** The standard library's names that Swift 4 mode rejects. */
const ONLY_IN_SWIFT_3 = new Set(
  `IntMax UIntMax toIntMax toUIntMax IntegerArithmetic addWithOverflow subtractWithOverflow multiplyWithOverflow
  divideWithOverflow remainderWithOverflow`.split(/\s+/),
);

/** The sign of the oldest version in some files. Code under `#if` may be meant for another compiler, and is none. */
export function oldestSignIn(files: readonly SwiftFile[], project: Project): VersionSign | undefined {
  const first = (find: (file: SwiftFile) => readonly Node[], describe: (text: string) => string) => {
    for (const file of files) {
      const node = file.visit(() => find(file).find(({ start }) => file.clausesAround(start).length === 0));
      if (node) return `${describe("name" in node ? (node.name?.text ?? "") : "")} at ${file.cite(node)}`;
    }
    return undefined;
  };

  const isDeclared = memoized(
    (name: string) => project.swiftFiles.some((file) => file.declarations(name).length > 0),
    false,
  );
  const isLibrarys = (name: string) => ONLY_IN_SWIFT_3.has(name) && !isDeclared(name);
  const swift3 =
    first(
      (file) => file.uses(isLibrarys),
      (name) => `it has Swift 3's ${name}`,
    ) ??
    first(
      (file) => file.arguments("truncatingBitPattern"),
      () => "it has Swift 3's truncatingBitPattern:",
    );
  if (swift3 !== undefined) return { latest: 3, typical: 3, evidence: swift3 };

  const viewsIn = (file: SwiftFile) =>
    file.members("characters").filter((node) => {
      const isOfString = node.base && isBuiltIn(unwrapped(project.typeOf(node.base)), "String");
      const reference = isOfString ? project.referenceOf(node) : undefined;
      return (
        isOfString &&
        !(reference?.kind === "members" && reference.members.some((member) => !member.isBuiltIn))
      );
    });
  const view = first(viewsIn, () => "it uses a String's characters");
  return view === undefined ? undefined : { latest: 4.2, typical: 3, evidence: view };
}

/** Whether a file has a one-sided range or a key path outside any `#if`. */
export function hasSwift4Syntax(file: SwiftFile): boolean {
  return file.visit(() =>
    [...file.all("prefix"), ...file.all("postfix")].some(
      ({ operator, start }) =>
        ["...", "..<", "\\"].includes(operator.text) && file.clausesAround(start).length === 0,
    ),
  );
}
