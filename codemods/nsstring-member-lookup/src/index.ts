import {
  captureHint,
  defineCodemod,
  enclosing,
  isBuiltIn,
  memberHint,
  unwrapped,
  withFoundation,
  wrapReceiver,
  type MemberAccess,
  type SwiftFile,
} from "@swift-codemods/core";
import { Suppliers, USES_LOST_NAME } from "./suppliers.ts";

const BRIDGES = { plain: ["(", " as NSString)"], optional: ["(", " as NSString?)"] } as const;
const CALLED_MEMBER = /\.`?([\w$\x80-\uffff]+)`?\s*[({</]/g;

export const nsstringMemberLookup = defineCodemod({
  name: "nsstring-member-lookup",
  summary: "Bridge a String explicitly where it uses a member of NSString.",
  triggers: [".", "extension"],
  examples: [
    {
      before:
        "extension NSString { func slug() -> String { return lowercased } }\nfunc link(_ title: String?) -> String? { return title?.slug() }",
      after:
        "extension NSString { func slug() -> String { return lowercased } }\nfunc link(_ title: String?) -> String? { return (title as NSString?)?.slug() }",
    },
    {
      before: "import Foundation\nfunc name(_ path: String) -> String { return path.lastPathComponent }",
      after:
        "import Foundation\nfunc name(_ path: String) -> String { return (path as NSString).lastPathComponent }",
    },
  ],

  runOnProject({ project, files, outputFor }) {
    const suppliers = new Suppliers(project);
    const doubted = new Set<string>();
    const [usesValue, callsMethod] = [
      memberHint(suppliers.mayHaveValue),
      captureHint(CALLED_MEMBER, suppliers.mayHaveName),
    ];
    const usesBridgedName = { test: (code: string) => usesValue.test(code) || callsMethod.test(code) };
    const mayBeString = (name: string) => project.mayName(name, (type) => isBuiltIn(type, "String"));
    const extendsString = captureHint(/\bextension\s+(?:\w+\.)*`?(\w+)/g, mayBeString);
    const migrate = (file: SwiftFile) => {
      const { edit, report } = outputFor(file);
      for (const node of extendsString.test(file.text) ? file.all("identifier", USES_LOST_NAME) : []) {
        const reason = suppliers.whyLostOnSelf(node);
        if (reason) withFoundation(file, edit).insertBefore(node, "(self as NSString).", reason);
      }
      for (const node of file.all("member", usesBridgedName)) {
        if (!node.base || !suppliers.mayBeBridged(node) || isOnlyNamed(node)) continue;
        const name = node.name.text;
        const receiver = unwrapped(project.typeOf(node.base));
        if ((receiver.kind === "unknown" || receiver.kind === "imported") && suppliers.isOnlyOnNSString(node))
          report(
            node.name,
            `Only NSString has ${name}, but the receiver's type is not known. If it is a String, write (… as NSString).${name}.`,
          );

        const reason = isBuiltIn(receiver, "String") ? suppliers.whyBridged(node) : undefined;
        const module = reason && suppliers.unseenSupplierOf(node);
        if (reason && !module) wrapReceiver(withFoundation(file, edit), node.base, BRIDGES, reason);
        if (module && !doubted.has(name)) {
          doubted.add(name);
          report(
            node.name,
            `String has no ${name}, unless a module that could not be read, such as ${module}, adds it. Install the dependencies and run again, or bridge each use with "as NSString".`,
          );
        }
      }
    };
    for (const file of files) file.skim(() => migrate(file));
  },
});

/** A key path or a selector names a member without a value to use it on. */
function isOnlyNamed(node: MemberAccess): boolean {
  const around = enclosing(node, "prefix", "pound", "block", "closure");
  return around?.kind === "pound"
    ? /^(selector|keyPath)$/.test(around.name.text)
    : around?.kind === "prefix" && around.operator.text === "\\";
}

export default nsstringMemberLookup;
