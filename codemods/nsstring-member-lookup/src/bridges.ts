import {
  enclosing,
  fileOf,
  isBuiltIn,
  unwrapped,
  withFoundation,
  wrapReceiver,
  type MemberAccess,
  type Project,
  type Rule,
} from "@swift-codemods/core";
import { FINDINGS } from "./findings.ts";
import { LOST_NAMES, type Suppliers } from "./suppliers.ts";

const BRIDGES = { plain: ["(", " as NSString)"], optional: ["(", " as NSString?)"] } as const;

/** In an extension of String, a bare name may be a member that only NSString has now. */
export function bridgeSelf(suppliers: Suppliers): Rule {
  return ({ file, edit }) => {
    for (const node of file.uses(LOST_NAMES, "identifier")) {
      const reason = suppliers.whyLostOnSelf(node);
      if (reason) withFoundation(file, edit).insertBefore(node, "(self as NSString).", reason);
    }
  };
}

/** The members of NSString that are used on a String after a dot. */
export function bridgeReceivers(suppliers: Suppliers): Rule {
  const doubted = new Set<string>();
  return ({ file, project, edit, report }) => {
    for (const node of file.members(suppliers.mayHaveName)) {
      if (!node.base || !suppliers.mayBeBridged(node) || isOnlyNamed(node)) continue;
      const name = node.name.text;
      // Today's compiler still finds what is added to NSString.
      if (project.isCurrent(file) && !suppliers.isLost(node)) continue;
      const receiver = unwrapped(project.typeOf(node.base));

      const reason = isBuiltIn(receiver, "String") ? suppliers.whyBridged(node) : undefined;
      const module = reason && suppliers.unseenSupplierOf(node);
      if (reason && !module) {
        // A file that sees a category sees its class too.
        const editor = suppliers.isInHeader(node) ? edit : withFoundation(file, edit);
        wrapReceiver(editor, node.base, BRIDGES, reason);
      }
      if (module && wasOnString(node, project) && !doubted.has(name)) {
        doubted.add(name);
        report(
          node.name,
          `String has no ${name}, unless a module that could not be read, such as ${module}, adds it. Install the dependencies and run again, or bridge each use with "as NSString".`,
          FINDINGS["unknown-member"],
        );
      }
    }
  };
}

/**
 * Only Swift 1 gave String the path members, and such code counts as Swift 2. Any other use of a lost member compiled
 * because some module adds it.
 */
function wasOnString(node: MemberAccess, project: Project): boolean {
  return (
    /^(stringBy|pathComponents|pathExtension|lastPathComponent)/.test(node.name.text) &&
    project.versionOf(fileOf(node)) === 2
  );
}

/** A key path or a selector names a member without a value to use it on. */
function isOnlyNamed(node: MemberAccess): boolean {
  const around = enclosing(node, "prefix", "pound", "block", "closure");
  return around?.kind === "pound"
    ? /^(selector|keyPath)$/.test(around.name.text)
    : around?.kind === "prefix" && around.operator.text === "\\";
}
