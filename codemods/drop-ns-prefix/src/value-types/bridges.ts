/** Casts for the places where the conversion itself puts an object and a struct side by side. */
import {
  fileOf,
  needsParentheses,
  nominalOf,
  wrapReceiver,
  type Editor,
  type Expression,
  type FileContext,
  type Project,
} from "@swift-codemods/core";
import { FINDINGS } from "../findings.ts";
import type { Conversion } from "./conversion.ts";
import type { OutputFor } from "./convert.ts";
import { isStruct, valueClassOf } from "./table.ts";
import { adviceOn } from "./texts.ts";
import { isOnlyOnClass } from "./uses.ts";

/** A member of the project's own is on the type that its extension ends up on. */
export function bridgeReceivers(
  { file, project, report }: FileContext<unknown>,
  conversion: Conversion,
  outputFor: OutputFor,
): void {
  for (const use of conversion.factsOf(file).uses) {
    const { base, name, className, origins, suppliers } = use;
    if (!base || !name || project.typeOf(base).kind === "metatype") continue;
    const isObject = use.isMutable || conversion.verdicts.isKept(origins);
    const isValue = conversion.isOnStruct(use) && (origins.length > 0 || isStruct(project.typeOf(base)));
    if (suppliers.length === 0) {
      if (isValue && origins.length > 0 && isOnlyOnClass(use, project))
        report(
          name,
          `${className.slice(2)} has no ${use.signature}, and the SDK passes one here. Use the struct's own members, or bridge with "as ${className}".`,
          FINDINGS["class-only-member"],
        );
      continue;
    }
    const staysOnClass = conversion.staysClass(suppliers);
    if (staysOnClass ? !isValue || hasOwn(name.text, className, project) : !isObject) continue;
    const type = staysOnClass ? className : conversion.spell(className.slice(2), base);
    const { edit } = outputFor(use, [...origins, ...suppliers]);
    const reason = `${name.text} is in an extension of ${type}`;
    wrapReceiver(edit, base, { plain: ["(", ` as ${type})`], optional: ["(", ` as ${type}?)`] }, reason);
  }
}

function hasOwn(name: string, className: string, project: Project): boolean {
  return (nominalOf(project.builtIn(className.slice(2)))?.lookup(name).length ?? 0) > 0;
}

export function bridgeArguments(
  { file, project }: FileContext<unknown>,
  conversion: Conversion,
  outputFor: OutputFor,
): void {
  for (const flow of conversion.factsOf(file).flows.filter((each) => conversion.isBridged(each))) {
    const { value, className, origins, targets } = flow;
    const type = conversion.verdicts.isKept(origins)
      ? conversion.spell(className.slice(2), value)
      : className;
    cast(value, type, outputFor(flow, [...origins, ...targets]).edit, `${type} is wanted here`, project);
  }
  for (const use of conversion
    .factsOf(file)
    .objectUses.filter(({ origins }) => !conversion.staysClass(origins)))
    cast(use.value, use.className, outputFor(use, use.origins).edit, "an object is wanted here", project);
}

/** Where the SDK gives the struct, its text is still the class's. */
export function bridgeTexts(
  { file, project, report }: FileContext<unknown>,
  conversion: Conversion,
  outputFor: OutputFor,
): void {
  const told = new Set<unknown>();
  for (const text of conversion.factsOf(file).texts) {
    const { place, value, className, origins, isLogged } = text;
    const tell = () => {
      // Of a log, only the first use of a type that this file declares is worth a word.
      const key = isLogged ? origins.find((mention) => fileOf(mention) === file) : place;
      if (key && !told.has(key))
        report(
          place,
          adviceOn(text),
          className === "NSData" ? FINDINGS["data-description"] : FINDINGS["class-description"],
        );
      told.add(key);
    };
    if (conversion.verdicts.isKept(origins)) tell();
    if (className !== "NSData" || !value || conversion.staysClass(origins)) continue;
    // From Swift 3 on, the SDK's value was a Data already.
    if (origins.length === 0 && (isLogged || project.versionOf(file) > 2)) continue;
    tell();
    if (!valueClassOf(project.typeOf(value))) continue;
    const { edit } = outputFor(text, origins);
    const reason = `Data describes itself as "4 bytes"`;
    if (value.parent?.kind !== "member") cast(value, className, edit, reason, project);
    else wrapReceiver(edit, value, { plain: ["(", " as NSData)"], optional: ["(", " as NSData?)"] }, reason);
  }
}

function cast(value: Expression, type: string, edit: Editor, reason: string, project: Project): void {
  const [own, expected] = [project.typeOf(value), project.expectedTypeOf(value)];
  const isOptional = own.kind === "optional" && (!own.isImplicit || expected.kind === "optional");
  const isCompound = ["binary", "ternary", "cast", "prefix"].includes(value.kind);
  const [before, after] = isCompound ? ["(", ")"] : ["", ""];
  const [open, close] = needsParentheses(value, "as") ? ["(", ")"] : ["", ""];
  const tail = `${after} as ${type}${isOptional ? "?" : ""}${close}`;
  if (open || before) edit.wrap(value, open + before, tail, reason);
  else edit.insertAfter(value, tail, reason);
}
