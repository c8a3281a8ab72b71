import type { Token } from "@swift-codemods/core";
import type { Context, DraftRule } from "../context.ts";

const SOURCE_LOCATIONS = new Map([
  ["__FILE__", "#file"],
  ["__LINE__", "#line"],
  ["__COLUMN__", "#column"],
  ["__FUNCTION__", "#function"],
  ["__DSO_HANDLE__", "#dsohandle"],
]);

/** SE-0028 */
export const sourceLocations: DraftRule = ({ file, project, edit }) => {
  for (const node of file.uses(SOURCE_LOCATIONS, "identifier")) {
    const literal = SOURCE_LOCATIONS.get(node.name.text);
    if (literal && !project.referenceOf(node))
      edit.replace(node, literal, `${node.name.text} became ${literal}`);
  }
};

const OBJECT_LITERALS = new Map([
  ["#Color", { name: "#colorLiteral", label: "red" }],
  ["#Image", { name: "#imageLiteral", label: "resourceName" }],
  ["#FileReference", { name: "#fileLiteral", label: "resourceName" }],
]);

/** The literals of playgrounds (SE-0039) and the line directive (SE-0034), which the tree has no nodes for. */
export const poundForms: DraftRule = (context) => {
  const { file, edit } = context;
  if (!file.mentions(["[#", "#setline", /#line[ \t]+\d/])) return;
  const tokens = file.tokensIn({ start: 0, end: file.text.length });
  let hasDirective = false;
  tokens.forEach((token, at) => {
    const isAlone = token.startsLine && tokens[at + 1]?.startsLine !== false;
    const isNumbered = tokens[at + 1]?.kind === "number" && !tokens[at + 1]?.startsLine;
    if (token.text === "#setline" || (token.text === "#line" && (isNumbered || (isAlone && hasDirective)))) {
      hasDirective = isNumbered;
      rewriteDirective(tokens.slice(at, isNumbered ? at + 3 : at + 1), context);
    }

    const literal = OBJECT_LITERALS.get(token.text);
    const [opener, label] = [tokens[at - 1], tokens[at + 2]];
    const [pound, closer] = [tokens[(opener?.partner ?? 0) - 1], tokens[opener?.partner ?? -1]];
    if (!literal || opener?.text !== "[" || pound?.text !== "#" || !closer || !label) return;
    const reason = `[${token.text}(…)#] became ${literal.name}(…)`;
    const joined = edit.together(token);
    joined.replace({ start: opener.start, end: token.end }, literal.name, reason);
    joined.replace(label, literal.label, reason);
    joined.remove({ start: pound.start, end: closer.end }, reason);
  });
};

function rewriteDirective([keyword, line, path]: readonly Token[], { edit }: Context): void {
  if (!keyword || (line && path?.kind !== "string")) return;
  const place = line && path ? `file: ${path.text}, line: ${line.text}` : "";
  const span = { start: keyword.start, end: (path ?? keyword).end };
  edit.replace(span, `#sourceLocation(${place})`, `${keyword.text} became #sourceLocation`);
}

/** SE-0144 */
export const dollarNames: DraftRule = ({ file, edit }) => {
  if (!file.mentions([/(?<![\w`$])\$(?![\w`])/])) return;
  const names = [
    ...file.all("identifier"),
    ...file.all("parameter"),
    ...file.all("namePattern"),
    ...file.all("typeDeclaration"),
    ...file.all("namedType"),
  ];
  for (const { name } of names)
    if (file.textOf(name) === "$") edit.replace(name, "`$`", "$ alone is no longer an identifier");
};
