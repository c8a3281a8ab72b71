/** Parsed JSON and property lists hold only dictionaries and arrays, so their subscripts need no dynamic lookup. */
import {
  bindingOf,
  calleeName,
  isBuiltIn,
  withoutParentheses,
  type Expression,
  type Identifier,
  type Node,
  type Project,
  type Subscript,
} from "@swift-codemods/core";
import { valueOf } from "../types.ts";
import { editorFor, type CastContext } from "./context.ts";

const PARSERS = ["JSONObjectWithData", "jsonObject", "propertyListWithData", "propertyList"];
const REASON = "parsed data is an Any, which has no subscript";

/** The value that a local constant takes its type from. */
export function initialValueOf(name: Identifier, project: Project): Expression | undefined {
  const binding = bindingOf(name, project);
  if (!binding || binding.end > name.start) return undefined;
  const holder = binding.parent;
  return holder && "keyword" in holder && holder.keyword === "let" && !binding.type
    ? binding.value
    : undefined;
}

function isParsed(written: Expression, project: Project, depth = 0): boolean {
  const value = withoutParentheses(written);
  if (value.kind === "call") return PARSERS.includes(calleeName(value) ?? "");
  const source =
    value.kind === "identifier"
      ? initialValueOf(value, project)
      : value.kind === "prefix" || value.kind === "postfix"
        ? value.operand
        : value.kind === "cast"
          ? value.value
          : value.kind === "subscript"
            ? value.base
            : undefined;
  return source !== undefined && depth < 50 && isParsed(source, project, depth + 1);
}

function withoutMarks(value: Expression): Expression {
  return value.kind === "postfix" && /^[?!]+$/.test(value.operator.text)
    ? withoutMarks(value.operand)
    : value;
}

/** `json["a"]?["b"] as? Int` becomes `((json as? [String: Any])?["a"] as? [String: Any])?["b"] as? Int`. Answers with those subscripts. */
export function readParsedData(context: CastContext): Set<Node> {
  const { file, project } = context;
  const done = new Set<Node>();
  for (const { operator, value } of file.all("cast")) {
    const last = withoutMarks(value);
    if (last.kind !== "subscript" || operator.text === "as" || !isParsed(last, project)) continue;
    const links = dynamicLinksOf(last, context);
    const root = links.at(-1)?.base;
    const types = links.map((link) => collectionFor(link, project));
    if (!root || types.includes(undefined)) continue;
    const edit = editorFor(context, project.typeOf(root)).together(last);
    edit.remove({ start: last.end, end: value.end }, REASON);
    edit.insertBefore(last, "(".repeat(links.length), REASON);
    for (const [at, link] of links.entries()) {
      done.add(link);
      const marks = { start: withoutMarks(link.base).end, end: link.base.end };
      edit.replace(marks, ` as? ${types[at] ?? ""})?`, REASON);
    }
  }
  return done;
}

/** The subscripts that end a chain and have no declaration to go by, from the last to the first. */
function dynamicLinksOf(last: Subscript, { project, retyping }: CastContext): Subscript[] {
  const links: Subscript[] = [];
  for (let link: Expression = last; link.kind === "subscript"; link = withoutMarks(link.base)) {
    const type = valueOf(retyping.today(project.typeOf(link.base)));
    if (type.kind !== "unknown" && !isBuiltIn(type, "Any", "AnyObject")) break;
    links.push(link);
    if (type.kind !== "unknown") return links.length > 1 || isBuiltIn(type, "Any") ? links : [];
  }
  return [];
}

function collectionFor({ arguments: [key, ...others] }: Subscript, project: Project): string | undefined {
  if (!key?.value || key.label || others.length > 0) return undefined;
  const type = project.typeOf(key.value);
  return isBuiltIn(type, "String") ? "[String: Any]" : isBuiltIn(type, "Int") ? "[Any]" : undefined;
}
