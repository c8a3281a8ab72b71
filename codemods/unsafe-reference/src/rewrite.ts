import {
  callOf,
  fileOf,
  takesSuffix,
  isOptionalChain,
  wrapReceiver,
  type Call,
  type Editor,
  type Expression,
  type MemberAccess,
  type ProjectContext,
  type SwiftFile,
} from "@swift-codemods/core";
import { FINDINGS } from "./findings.ts";
import { CONSTRUCTORS, type Flows, type Value } from "./flows.ts";
import type { Slot } from "./slots.ts";
import { shareModule } from "./support-files.ts";
import { TYPE_NAME } from "./support-source.ts";

const OPERATIONS = new Map([
  ["takeRetainedValue", "release()"],
  ["takeUnretainedValue", "object"],
  ["release", "manuallyRelease()"],
]);

/** Makes the edits. A slot, what is stored in it and what is done with it are one change. */
export function rewrite(flows: Flows, { project, files, outputFor }: ProjectContext<unknown>): void {
  const editorAt = (place: Expression, ...origins: (Slot | Call | undefined)[]) =>
    outputFor(fileOf(place)).edit.together(
      place,
      ...origins.flatMap((origin) => (origin ? lineageOf(origin) : [])),
    );
  const lineageOf = (origin: Slot | Call): unknown[] => {
    const source = "uses" in origin && origin.source ? flows.values.get(origin.source) : undefined;
    return [origin, ...(source ? lineageOf(source.origin) : [])];
  };
  const convertedDestinationOf = (expression: Expression) => {
    const slot = flows.destinations.get(expression);
    return slot && flows.isConverted(slot) ? slot : undefined;
  };
  /** Each module has its own type. */
  const spelling = (place: Expression, slot: Slot | undefined) => {
    const home = slot && flows.homeOf(slot);
    return home && !shareModule(fileOf(place), home, project)
      ? `${project.modules.of(home)[0]?.name ?? ""}.${TYPE_NAME}`
      : TYPE_NAME;
  };
  const fits = ({ origin }: Value, slot: Slot) =>
    flows.isConverted(origin) &&
    (!("uses" in origin) || shareModule(flows.homeOf(origin), flows.homeOf(slot), project));

  for (const slot of flows.slots) {
    const { mention, kept, file, node } = slot;
    const { edit, report } = outputFor(file);
    if (mention && kept === undefined)
      edit
        .together(slot)
        .replace(
          { start: mention.start, end: mention.name.end },
          TYPE_NAME,
          `every use of ${node.name.text} changes with it`,
        );
    if (kept !== undefined && kept !== "foreign" && kept !== "guaranteed")
      report(
        node.name,
        `${node.name.text} stays an Unmanaged, because ${kept}. Its uses convert it where they need to.`,
        FINDINGS["stays-unmanaged"],
      );
  }

  for (const value of flows.values.values()) {
    const { origin, expression, fate } = value;
    if (!flows.isConverted(origin)) continue;
    const destination = convertedDestinationOf(expression);
    const edit = editorAt(expression, origin, destination);
    if (!("uses" in origin)) rewriteConstructor(origin, spelling(origin, destination), edit);
    if (fate.kind === "operation") renameOperation(expression.parent as MemberAccess, edit);
    const isHandedOn =
      ["escapes", "lost"].includes(fate.kind) || (fate.kind === "binds" && !value.isCollection);
    if (isHandedOn && !(destination && fits(value, destination))) unwrap(value, edit);
  }

  for (const [expression, slot] of flows.destinations) {
    const value = flows.values.get(expression);
    if (!flows.isConverted(slot) || expression.kind === "literal" || (value && fits(value, slot))) continue;
    editorAt(expression, slot, value?.origin).wrap(
      expression,
      `${spelling(expression, slot)}(`,
      ")",
      `it is stored in ${slot.node.name.text}, an ${TYPE_NAME}`,
    );
  }

  for (const file of files)
    for (const node of file.members(["takeRetainedValue", "takeUnretainedValue", "_withUnsafeGuaranteedRef"]))
      convertForeignTake(node, file);

  /** A reference that is still an `Unmanaged` is converted where its object is taken. */
  function convertForeignTake(node: MemberAccess, file: SwiftFile): void {
    const { base, name } = node;
    const { report } = outputFor(file);
    if (name.text === "_withUnsafeGuaranteedRef")
      report(
        name,
        `${name.text} avoids a retain that ${TYPE_NAME}'s object makes, so it and its receiver are left as they are.`,
        FINDINGS["stays-unmanaged"],
      );
    if (!base || !name.text.startsWith("take") || !callOf(node)) return;
    const origin = flows.values.get(base)?.origin;
    if (origin && (flows.isConverted(origin) || ("uses" in origin && origin.kept === "guaranteed"))) return;
    // Only the project can have given another type a method of this name.
    const reference = project.referenceOf(node);
    if (reference?.kind === "members" && reference.members.some((member) => !member.isBuiltIn)) return;
    if (!reference && project.membersNamed(name.text).length > 0) {
      report(
        name,
        `The project declares ${name.text} too, and the receiver's type is not known. If it is an Unmanaged, convert it by hand.`,
        FINDINGS["unknown-receiver"],
      );
      return;
    }
    const edit = editorAt(node, origin);
    const wrapper = [`${TYPE_NAME}(`, ")"] as const;
    wrapReceiver(
      edit,
      base,
      { plain: wrapper, optional: wrapper },
      "the value is an Unmanaged, as C and Objective-C give it",
    );
    renameOperation(node, edit);
  }
}

function rewriteConstructor(call: Call, type: string, edit: Editor): void {
  const { base, name } = call.callee as MemberAccess;
  const label = CONSTRUCTORS.get(name.text) ?? "";
  const reason = `${name.text}(_:) is init(${label}:)`;
  const written = base && "name" in base ? base.name : undefined;
  if (base && written) edit.replace({ start: base.start, end: written.end }, type, reason);
  edit.replace({ start: base?.end ?? call.start, end: name.end }, base ? "" : type, reason);
  for (const argument of call.arguments) edit.insertBefore(argument, `${label}: `, reason);
}

function renameOperation(node: MemberAccess, edit: Editor): void {
  const to = OPERATIONS.get(node.name.text);
  const end = callOf(node)?.end ?? node.end;
  if (to) edit.replace({ start: node.name.start, end }, to, `${node.name.text}() is ${to}`);
}

/** Hands a value to code that still takes an `Unmanaged`. */
function unwrap({ expression, optionality }: Value, edit: Editor): void {
  const reason = "an Unmanaged is still wanted here";
  const suffix = optionality === "none" ? ".unmanaged" : "?.unmanaged";
  if (takesSuffix(expression) || isOptionalChain(expression)) edit.insertAfter(expression, suffix, reason);
  else edit.wrap(expression, "(", `)${suffix}`, reason);
}
