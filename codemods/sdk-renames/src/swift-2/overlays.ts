/** Members whose Swift 2 spelling the table cannot settle. */
import {
  callOf,
  isBuiltIn,
  receiverOf,
  unwrapped,
  useOf,
  type FileContext,
  type Rule,
} from "@swift-codemods/core";
import { FINDINGS } from "../findings.ts";

/** The importer splits a name at such a word, so a call that has one is likely to have changed. */
const PREPOSITION = /[a-z](At|By|For|From|In|Of|To|Using|With)[A-Z]/;

export const followOverlays: Rule = (context) => {
  narrowIntValues(context);
  narrowScans(context);
  reportPercentEscapes(context);
  reportUnlisted(context);
};

/** `intValue` was an Int32, and is now what `integerValue` was. Only its place tells which of the two is meant. */
function narrowIntValues({ file, project, edit }: FileContext<unknown>): void {
  for (const node of file.members("intValue")) {
    const isOfNumber = node.base && isBuiltIn(unwrapped(project.typeOf(node.base)), "NSNumber");
    if (isOfNumber && isBuiltIn(unwrapped(project.expectedTypeOf(node)), "Int32"))
      edit.replace(node.name, "int32Value", "intValue became int32Value");
  }
}

/** Likewise `scanInt` filled an Int32, and is now what `scanInteger` was. */
function narrowScans({ file, project, edit }: FileContext<unknown>): void {
  for (const node of file.members("scanInt")) {
    const value = callOf(node)?.arguments[0]?.value;
    const isOfScanner = node.base && isBuiltIn(unwrapped(project.typeOf(node.base)), "Scanner");
    if (isOfScanner && value?.kind === "prefix" && isBuiltIn(project.typeOf(value.operand), "Int32"))
      edit.replace(node.name, "scanInt32", "scanInt became scanInt32");
  }
}

const PERCENT_ESCAPES = new Map([
  [
    "stringByAddingPercentEscapesUsingEncoding",
    "addingPercentEncoding(withAllowedCharacters:), with the set for the URL's part",
  ],
  ["stringByReplacingPercentEscapesUsingEncoding", "removingPercentEncoding"],
]);

function reportPercentEscapes({ file, project, report }: FileContext<unknown>): void {
  for (const node of file.uses(PERCENT_ESCAPES, "member", "identifier")) {
    if (isBuiltIn(unwrapped(receiverOf(node, project)), "String") && !file.isUnreachable(node))
      report(
        node.name,
        `String lost this method in Swift 4. Use ${PERCENT_ESCAPES.get(node.name.text) ?? ""}.`,
        FINDINGS["percent-escapes"],
      );
  }
}

/** Swift's overlays replace some methods, and the table lacks a few frameworks of iOS. */
function reportUnlisted({ file, project, report }: FileContext<unknown>): void {
  for (const node of file.members((name) => PREPOSITION.test(name))) {
    const reference = callOf(node)?.arguments.length ? project.referenceOf(node) : undefined;
    const members = reference?.kind === "imported" ? reference.members : [];
    if (members.length === 0 || members.some(({ header }) => header) || file.isUnreachable(node)) continue;
    if (project.sdk.matchesOf(node).length === 0)
      report(
        node.name,
        `${useOf(node).signature} has probably been renamed, to a name that is not known here. The compiler's fix-it has it.`,
        FINDINGS["unlisted-name"],
      );
  }
}
