import { fileOf, rewriteMember, type FileContext, type Output } from "@swift-codemods/core";
import { rewriteOnSelf, type Mention, type Names } from "../names.ts";
import { bridgeArguments, bridgeReceivers, bridgeTexts } from "./bridges.ts";
import { componentsAmong, reportComponents, unwrapComponent } from "./components.ts";
import type { Conversion } from "./conversion.ts";
import { adaptExtension } from "./extensions.ts";
import type { Constant } from "./mutation.ts";
import { reportOptionality } from "./optionality.ts";
import { onStruct } from "./table.ts";
import { removeUnwrapping } from "./unwrapping.ts";
import type { ValueUse } from "./uses.ts";

/** An output whose edits are one change with those of some mentions. */
export type OutputFor = (key: unknown, origins: readonly Mention[]) => Output;

export function convertValueTypes(context: FileContext<unknown>, conversion: Conversion, names: Names): void {
  const { file, project, report } = context;
  const { verdicts } = conversion;
  const facts = conversion.factsOf(file);
  // A declaration changes together with its uses, and with what is assigned to it.
  const outputFor: OutputFor = (key, origins) => ({
    edit: context.edit.together(key, ...origins.map((mention) => verdicts.groupOf(mention))),
    report,
  });
  for (const mention of facts.mentions.filter((each) => !verdicts.isKept([each]))) {
    const old = mention.name.text;
    const name = old.slice(2);
    const output = outputFor(mention, [mention]);
    const isExtended = mention.parent?.kind === "extension";
    const unit =
      name === "Measurement" && mention.kind === "namedType" && !isExtended
        ? `<${names.spell("Unit", mention.parent ?? mention)}>`
        : "";
    output.edit.replace(
      mention.name,
      names.spell(name, mention) + unit,
      `${old} became the value type ${name}`,
    );
    if (mention.parent?.kind === "extension") adaptExtension(mention.parent, name, output);
  }

  const uses = facts.uses.filter((use) => conversion.isOnStruct(use) && use.suppliers.length === 0);
  for (const use of uses) {
    adaptUse(use, outputFor(use, use.origins), names, context);
    reportOptionality(use, project, report);
  }
  // Only --to and --from write these, so that code which passes a check today goes on passing it.
  const isUnwrapped = (use: ValueUse) =>
    project.hasSettledVersions && unwrapComponent(use, project, outputFor(use, use.origins).edit);
  reportComponents(
    componentsAmong(uses, project).filter((use) => !isUnwrapped(use)),
    project,
    report,
  );
  removeUnwrapping(uses, (use) => outputFor(use, use.origins));
  for (const [constant, origins] of conversion.mutated)
    if (fileOf(constant) === file && !verdicts.isKept(origins))
      makeVariable(constant, outputFor(constant, origins));

  bridgeReceivers(context, conversion, outputFor);
  bridgeArguments(context, conversion, outputFor);
  bridgeTexts(context, conversion, outputFor);
}

function makeVariable(constant: Constant, { edit }: Output): void {
  const reason = "a value type must be a variable for its properties to be set";
  const binding = constant.kind === "variable" ? constant.bindings[0] : constant.binding;
  // Swift 2 has one `let` for several conditions.
  if (binding?.start === constant.start) edit.insertBefore(constant, "var ", reason);
  else {
    const start = fileOf(constant).text.lastIndexOf("let", (binding?.start ?? 0) - "let".length);
    edit.replace({ start, end: start + "let".length }, "var", reason);
  }
}

/** `Data` reads only from a URL, and throws where `NSData` gave nil. */
function adaptReading({ node, call, signature }: ValueUse, { edit }: Output, names: Names): void {
  const path = signature.includes("OfFile:") ? call?.arguments[0]?.value : undefined;
  if (path)
    edit.wrap(path, `${names.spell("URL", path)}(fileURLWithPath: `, ")", "Data reads only from a URL");
  if (signature.includes("options:")) return;
  const standsAlone = ["binding", "argument", "jump", "parenthesized"].includes(node.parent?.kind ?? "");
  edit.wrap(
    node,
    standsAlone ? "try? " : "(try? ",
    standsAlone ? "" : ")",
    "Data throws where NSData gave nil",
  );
}

function adaptUse(use: ValueUse, output: Output, names: Names, { project }: FileContext<unknown>): void {
  const { edit } = output;
  const { node, base, name, call, className, signature } = use;
  const to = onStruct(className, signature);
  if (to === undefined || to === signature) return;
  const isBare = (call?.callee ?? node).kind === "identifier" && name !== undefined;
  if (
    base &&
    name &&
    name.text !== "init" &&
    to.startsWith("init(") &&
    use.origins.some((mention) => mention === base)
  ) {
    // A factory became an initializer.
    edit.remove({ start: base.end, end: name.end }, `${signature} became ${to}`);
    rewriteMember({ ...use, name: undefined }, to, edit);
  } else if (isBare) rewriteOnSelf(use, to, edit, project);
  else rewriteMember(use, to, edit);

  if (className === "NSData" && signature.startsWith("init(contentsOf")) adaptReading(use, output, names);
  if (signature === "init(forSecondsFromGMT:)")
    edit.insertAfter(node, "!", "TimeZone's initializer is failable, for offsets beyond 18 hours");
}
