import {
  argumentLabelled,
  groupBy,
  memoized,
  type ObjcExpression,
  calleeName,
  descendantsOf,
  enclosing,
  fileOf,
  nominalOf,
  type Call,
  type ObjcFile,
  type ObjcUse,
} from "@swift-codemods/core";
import { FINDINGS } from "../findings.ts";
import { classesOf } from "../flow/classes.ts";
import { stringsOf, templatesOf, type Template } from "../flow/texts.ts";
import { receiverValueOf, type Value } from "../flow/values.ts";
import { at, perhaps, shared, type Evidence, type Needs, type Site } from "../needs.ts";
import { handed, isSweptBy } from "../reflection/keys.ts";
import { matching, sweep, wasExposed } from "../reflection/sweep.ts";
import { objcIndexOf } from "../runtime/objc-index.ts";
import { send } from "../runtime/responders.ts";

export const MAKES_SELECTOR = ["Selector", "NSSelectorFromString", "sel_registerName", "sel_getUid"];
const SENDS = /^(perform|responds|instancesRespond|method(Signature)?For|method$|instanceMethod)/;

/** Selectors that are put together at run time, in the project or in a dependency. */
export const selectorPatterns: Evidence = (needs) => {
  const { project } = needs;
  for (const file of project.swiftFiles) {
    const reported = new Set<unknown>();
    for (const call of file.calls(MAKES_SELECTOR)) {
      const node = call.arguments[0]?.value;
      if (!node || nominalOf(project.typeOf(call))?.origin === "swift") continue;
      const site = { file, span: call };
      const scope = enclosing(call, "typeDeclaration", "extension");
      if (follow({ node }, () => swiftTargetsNear(call), site, needs) || reported.has(scope)) continue;
      if (!needs.isOld(file)) continue;
      reported.add(scope);
      needs.report(
        site,
        "This selector is only known at run time. Check that each Swift method that it can name is @objc.",
        FINDINGS["unknown-selector"],
      );
    }
  }
  for (const file of new Set(MAKES_SELECTOR.slice(1).flatMap((name) => objcIndexOf(needs).filesWith(name)))) {
    for (const use of file.uses) {
      const [node] = use.kind === "call" && MAKES_SELECTOR.includes(use.name) ? use.arguments : [];
      if (node) follow({ file, node }, () => objcTargetsNear(use, file, needs), { file, span: use }, needs);
    }
  }
};

/** Answers whether all that it can name is accounted for. */
function follow(text: Value, findTargets: () => Value[], site: Site, needs: Needs): boolean {
  const strings = stringsOf(text, needs);
  const isInDependency = needs.project.modules.isDependency(site.file);
  const templates = templatesOf(text, needs);
  if (templates.length === 0 && !isInDependency) return strings.isComplete;
  const traces = findTargets().map((target) => classesOf(target, needs));
  const classes = traces.flatMap((trace) => trace.classes);
  const isOpen = classes.length === 0 || traces.some((trace) => trace.isOpen);
  const sendAll = (selectors: readonly string[]) => {
    for (const selector of selectors) {
      const reason = at("named by a selector string", site);
      for (const found of classes)
        send(selector, { type: found.type }, { ...reason, site: found.site }, needs);
      if (isOpen) send(selector, {}, reason, needs);
    }
  };
  sendAll(strings.values.map((value) => value.text));

  const followTemplate = (template: Template) => {
    const fixed = template.filter((part) => typeof part === "string").join("");
    if (!/^[\w:]*$/.test(fixed)) return false;
    const letters = fixed.replaceAll(":", "");
    if (letters.length < 3) {
      const { selectors, isComplete } = filled(template, needs);
      sendAll(selectors);
      return isComplete;
    }
    const pattern = new RegExp(
      `^${template.map((part) => (typeof part === "string" ? part : "\\w+")).join("")}$`,
    );
    const spelled = template.map((part) => (typeof part === "string" ? part : "…")).join("");
    const reason = perhaps(at(`named by the selector ${spelled}`, site));
    const isCommon = /^(set|get|init(With)?|with|from)*$/i.test(letters);
    for (const found of classes.filter((each) => !isCommon || isSweptBy(site, each, needs)))
      sweep(found, matching(pattern), handed(reason, found), needs);
    // Of a dependency's many patterns, only one that no name fits by chance is tried on every class.
    const isTelling = !isCommon && (!isInDependency || letters.length >= 10 || /\w_|_\w/.test(letters));
    if (isOpen && isTelling && !triedOf(needs).has(pattern.source)) {
      triedOf(needs).add(pattern.source);
      for (const selector of [...needs.selectors.all].filter((each) => pattern.test(each)))
        for (const member of needs.selectors.membersWith(selector))
          if (wasExposed(member, needs)) needs.add(member, "plausible", reason);
    }
    return isTelling || classes.length > 0;
  };
  return templates.map(followTemplate).every(Boolean) || strings.isComplete;
}

const triedOf = shared(() => new Set<string>());

function filled(template: Template, needs: Needs): { selectors: string[]; isComplete: boolean } {
  let selectors = [""];
  let isComplete = true;
  for (const part of template) {
    const strings =
      typeof part === "string" ? { values: [{ text: part }], isComplete: true } : stringsOf(part, needs);
    selectors = selectors.flatMap((head) => strings.values.map(({ text }) => head + text)).slice(0, 1000);
    isComplete &&= strings.isComplete;
  }
  return { selectors, isComplete };
}

/** The objects that the function around a selector sends any selector to. */
function swiftTargetsNear(call: Call): Value[] {
  const scope = enclosing(call, "function", "accessor") ?? fileOf(call).root;
  return [...descendantsOf(scope)].flatMap((node): Value | [] => {
    if (node.kind !== "call") return [];
    const target = argumentLabelled(node, "target")?.value;
    if (target) return { node: target };
    return SENDS.test(calleeName(node) ?? "") ? receiverValueOf(node.callee) : [];
  });
}

const sendersOf = shared(() =>
  memoized(
    (file: ObjcFile) =>
      groupBy(
        file.uses.flatMap((use) => (use.kind === "message" && SENDS.test(use.selector) ? use.receiver : [])),
        ({ start }) => file.routineAt(start),
      ),
    new Map<undefined, ObjcExpression[]>(),
  ),
);

function objcTargetsNear({ start }: ObjcUse, file: ObjcFile, needs: Needs): Value[] {
  return (sendersOf(needs)(file).get(file.routineAt(start)) ?? []).map((node) => ({ file, node }));
}
