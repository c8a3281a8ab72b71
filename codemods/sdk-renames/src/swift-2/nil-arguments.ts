/** Swift 2's Core Graphics took nil for any of its objects, and then did nothing. Today's methods take no optionals. */
import { descendantsOf, type Call, type Expression, type FileContext, type Node } from "@swift-codemods/core";
import type { SdkDeclaration } from "@swift-codemods/sdk";
import { FINDINGS } from "../findings.ts";

/** The types of a C function's parameters that no longer take nil, by their positions. */
export type Objects = Readonly<Partial<Record<number, string>>>;

const OBJECT =
  /^CG(Color|ColorSpace|Context|DataProvider|Font|Gradient|Image|Layer|PDFPage|Path|Pattern|Shading)(?=\?$)/;

/** For these nil has a meaning, so they still take it. The table marks both kinds alike. */
const TAKES_NIL = /^CG(ContextSetShadowWithColor|GradientCreate|ColorSpaceCreate)/;

export function objectsOf({ objcName, parameters }: SdkDeclaration, template: string): Objects {
  if (!objcName.startsWith("CG") || TAKES_NIL.test(objcName)) return {};
  const positions = template.slice(template.indexOf("(")).match(/(?<=\$)\d+/g) ?? [];
  return Object.fromEntries(
    positions.flatMap((position, at) => {
      const type = OBJECT.exec(parameters[at]?.type ?? "")?.[0];
      return type ? [[position, type]] : [];
    }),
  );
}

/** Gives what puts a statement's template under an `if let` for its optional objects. Any other optional is reported. */
export function guardFor(
  call: Call,
  objects: Objects,
  { file, project, report }: FileContext<unknown>,
): (template: string) => string {
  const names = new Map<number, string>();
  const conditions: string[] = [];
  for (const [at, { value }] of call.arguments.entries()) {
    const object = objects[at];
    const type = object && value && project.typeOf(value);
    if (!type) continue;
    const isNil = file.textOf(value) === "nil";
    if (!isNil && (type.kind !== "optional" || type.isImplicit)) continue;
    const name = !isNil && call.parent?.kind === "block" && canMove(value) && nameFor(value, object, call);
    if (name && ![...names.values()].includes(name)) {
      names.set(at, name);
      conditions.push(`let ${name} = ${file.textOf(value)}`);
    } else
      report(
        value,
        `Core Graphics no longer takes nil for this ${object}. Unwrap it, and where it is nil leave the call out.`,
        FINDINGS["optional-object"],
      );
  }
  if (conditions.length === 0) return (template) => template;
  return (template) => {
    const body = template.replace(
      /\$(\d+)/g,
      (placeholder, at: string) => names.get(Number(at)) ?? placeholder,
    );
    return `if ${conditions.join(", ")} { ${body} }`;
  };
}

/** A `$0` would be taken for a placeholder, and a C function that is still there has an edit of its own to come. */
function canMove(value: Expression): boolean {
  const stays = (node: Node) =>
    node.kind === "closure" ||
    (node.kind === "identifier" && node.name.text.startsWith("$")) ||
    (node.kind === "call" &&
      node.callee.kind === "identifier" &&
      node.callee.name.text.startsWith("CG") &&
      !node.arguments[0]?.label);
  return ![value, ...descendantsOf(value)].some(stays);
}

/** One that hides nothing from the other arguments. */
function nameFor(value: Expression, type: string, call: Call): string | undefined {
  const used = call.arguments
    .filter((other) => other.value !== value)
    .flatMap((other) => [...descendantsOf(other)])
    .flatMap((node) => (node.kind === "identifier" ? node.name.text : []));
  const own = value.kind === "identifier" ? [value.name.text] : [];
  return [...own, type.replace("CG", "cg")].find((name) => !used.includes(name));
}
