/** Swift 2 code that its settings hide: people raise the version first, and a manifest of Swift 2 reads as one of Swift 3. */
import type { SwiftFile } from "../syntax/swift-file.ts";
import { swift2SignsIn, usesSwift5 } from "./language-version.ts";
import type { Project } from "./project.ts";

/** Members that most Swift 2 code uses, and that Swift 3 renamed. */
const RENAMED = new Set(
  `advancedBy appendContentsOf blackColor clearColor componentsSeparatedByString containsString dataUsingEncoding
  defaultCenter dequeueReusableCellWithIdentifier dismissViewControllerAnimated enumerate indexOf joinWithSeparator
  lowercaseString mainBundle mainScreen objectForKey performSegueWithIdentifier presentViewController rangeOfString
  removeAtIndex removeValueForKey sharedApplication sortInPlace standardUserDefaults stringByReplacingOccurrencesOfString
  successor systemFontOfSize uppercaseString valueForKey whiteColor`.split(/\s+/),
);

/** These only spare parsing most of a later module. The tree has the last word. */
const LOOKS_LATER = /\bfunc \w+\(_ |\bfileprivate\b|@escaping\b/;
const LOOKS_OLDER = /\+\+|\bdispatch_\w+\(|\b(?:if|guard) let .* where |\(inout \w+:|\bErrorType\b/;

/** Whether a module's spellings are Swift 2's by a wide margin, whatever its settings say. */
export function isPlainlySwift2(files: readonly SwiftFile[], project: Project): boolean {
  const older = files.filter((file) => LOOKS_OLDER.test(file.text) || hasRenamedWord(file));
  if (older.length <= files.filter((file) => LOOKS_LATER.test(file.text)).length) return false;

  const isDeclared = (name: string) => project.swiftFiles.some((file) => file.declarations(name).length > 0);
  const signs = files.map((file) => file.visit(() => swift2SignsIn(file, isDeclared)));
  const renamed = new Set(
    older.flatMap((file) => file.visit(() => file.members(RENAMED).map(({ name }) => name.text))),
  );
  const names = new Set(
    [...renamed, ...signs.flatMap((each) => each.names)].filter((name) => !isDeclared(name)),
  );
  // A library may have one of the names, but not the syntax.
  const weight = names.size + 2 * signs.reduce((sum, { syntax }) => sum + syntax, 0);
  const against = signs.reduce((sum, { later }) => sum + later, 0);
  return weight >= 3 + 4 * against && !hasVersionChecks(files) && !files.some(usesSwift5);
}

const hasRenamedWord = (file: SwiftFile) => [...RENAMED].some((word) => file.hasWord(word));

/** Later code may keep clauses for Swift 2. */
export function hasVersionChecks(files: readonly SwiftFile[]): boolean {
  return files.some((file) => file.mentions([/#if\s+!?swift\(/]));
}

/** Whether anything in a module needs Swift 3 or later. */
export function showsLaterSwift(files: readonly SwiftFile[]): boolean {
  return files.some((file) =>
    file.visit(() => swift2SignsIn(file, () => false).later > 0 || usesSwift5(file)),
  );
}
