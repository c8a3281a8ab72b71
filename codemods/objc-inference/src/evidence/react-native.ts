import {
  descendantsOf,
  nominalOf,
  type Nominal,
  type ObjcFile,
  type ObjcUse,
  type Project,
} from "@swift-codemods/core";
import { FINDINGS } from "../findings.ts";
import { at, type Evidence, type Needs } from "../needs.ts";
import { classNamed } from "../runtime/class-names.ts";
import { followKeyPath } from "../runtime/key-paths.ts";
import { ANY_OBJECT, instanceOf, type Receiver } from "../runtime/receivers.ts";
import { isUnanswered, send } from "../runtime/responders.ts";
import { callingFiles } from "./objc-callers.ts";

/** Which argument of each macro holds the selector, or the view's key path. */
const METHOD_MACROS = new Map([
  ["RCT_EXTERN_METHOD", 0],
  ["RCT_EXTERN__BLOCKING_SYNCHRONOUS_METHOD", 0],
  ["RCT_EXTERN_REMAP_METHOD", 1],
  ["_RCT_EXTERN_REMAP_METHOD", 1],
]);
const PROPERTY_MACROS = new Map([
  ["RCT_EXPORT_VIEW_PROPERTY", 0],
  ["RCT_REMAP_VIEW_PROPERTY", 1],
]);

/** What the bridge asks of every module, if it answers. */
const MODULE_SELECTORS = [
  "constantsToExport",
  "methodQueue",
  "requiresMainQueueSetup",
  "setBridge:",
  "invalidate",
];

export const reactNative: Evidence = (needs) => {
  for (const file of callingFiles(needs.project).filter(({ text }) => text.includes("RCT_"))) {
    for (const use of file.uses) if (use.kind === "call") readMacro(use, file, needs);
  }
};

function readMacro(macro: ObjcUse & { kind: "call" }, file: ObjcFile, needs: Needs): void {
  const site = { file, span: macro };
  // A macro that is used inside another `#define` has no class around it.
  const container = file.containers.find(({ start, end }) => start <= macro.start && macro.start < end);
  const module = container && classNamed(container.name, file, needs.project);

  if (/^RCT_EXTERN_(REMAP_)?MODULE$/.test(macro.name) && module) {
    for (const selector of MODULE_SELECTORS)
      send(selector, { type: module }, at("called by React Native on the module", site), needs);
  }
  const selector = macro.signatures[METHOD_MACROS.get(macro.name) ?? -1];
  if (
    selector &&
    isUnanswered(send(selector, instanceOf(module), at(`exported by ${macro.name}`, site), needs)) &&
    module?.origin === "swift"
  ) {
    needs.report(
      site,
      `${module.name} has no Swift method with the selector ${selector}. Make the two agree; the first parameter usually needs the label _.`,
      FINDINGS["wrong-selector"],
    );
  }
  const key = macro.arguments[PROPERTY_MACROS.get(macro.name) ?? -1];
  if (key)
    followKeyPath(
      pathOf(key),
      module ? viewOf(module, needs.project) : ANY_OBJECT,
      { what: `exported by ${macro.name}`, site },
      needs,
    );
}

function pathOf(key: (ObjcUse & { kind: "call" })["arguments"][number]): string {
  if (key.kind === "property") return `${pathOf(key.receiver)}.${key.name}`;
  return key.kind === "name" ? key.name : "";
}

/** The class of what a view manager's `view()` returns. */
function viewOf(manager: Nominal, project: Project): Receiver {
  const body = manager.lookup("view").find((member) => member.function)?.function?.body;
  const results = (body ? [...descendantsOf(body)] : []).flatMap((node) =>
    node.kind === "jump" && node.value ? node.value : [],
  );
  const [result] = results;
  return result && results.length === 1 ? instanceOf(nominalOf(project.typeOf(result))) : ANY_OBJECT;
}
