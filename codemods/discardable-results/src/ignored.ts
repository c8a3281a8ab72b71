import { fileOf, unwrapped, isVoid, type Expression, type Project, type Type } from "@swift-codemods/core";

/** The statement that an expression is, with any `try` and parentheses, if nothing takes its value. */
export function ignoringStatementOf(value: Expression, project: Project): Expression | undefined {
  const { parent } = value;
  const isTry = parent?.kind === "prefix" && ["try", "try!"].includes(parent.operator.text);
  if (isTry || parent?.kind === "parenthesized") return ignoringStatementOf(parent, project);
  // A playground shows the value.
  if (parent?.kind === "root") return fileOf(value).path.includes(".playground/") ? undefined : value;
  if (parent?.kind !== "block") return undefined;
  if (parent.statements.length > 1) return value;

  // A body of one expression returns it, unless no result is wanted.
  const holder = parent.parent;
  if (holder?.kind === "accessor") return holder.keyword === "get" ? undefined : value;
  if (holder?.kind !== "closure" && holder?.kind !== "function") return value;
  if (holder.returns) return isVoid(project.resolve(holder.returns)) ? value : undefined;
  if (holder.kind === "function") return value;
  const wanted = unwrapped(project.expectedTypeOf(holder));
  return wanted.kind === "function" && isVoid(wanted.returns) && !isGenericResult(wanted) ? value : undefined;
}

/** `sync { … }` gives whatever its closure does. */
function isGenericResult({ written }: Type & { kind: "function" }): boolean {
  const result = written?.returns;
  return result?.kind === "namedType" && result.name.text !== "Void";
}

/** Whether the compiler warns where a value of a type is ignored. */
export function isWorthUsing(type: Type): boolean {
  const value = unwrapped(type);
  if (value.kind === "optional") return isWorthUsing(value);
  const name = value.kind === "nominal" ? value.nominal.name : undefined;
  return !isVoid(value) && name !== "Never";
}
