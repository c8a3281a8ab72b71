/** How to write one of the SDK's names at a place. */
import {
  enclosing,
  endsChain,
  fileOf,
  isBuiltIn,
  nominalOf,
  type Argument,
  type Expression,
  type Node,
  type Project,
} from "@swift-codemods/core";
import { sdkTypesNamed } from "@swift-codemods/sdk";
import { overloadsOf } from "./overloads.ts";
import type { Rename } from "./renames.ts";

/** A path that begins with a type of the SDK, with its module before it if the project has a namesake of that type. */
export function unhidden(path: string, place: Node, project: Project): string {
  const head = /^\w+/.exec(path)?.[0] ?? "";
  if (!head || !project.declaresType(head, place)) return path;
  const objcName = sdkTypesNamed(head)[0]?.objcName ?? head;
  return `${project.sdk.typeDeclarationOf(objcName, place)?.framework ?? "Foundation"}.${path}`;
}

type StaticMember = Pick<Rename, "owner" | "name"> & { readonly declaration: { readonly type: string } };

/** `.font` where the context gives the type, and else `NSAttributedString.Key.font`. */
export function staticMemberAt(place: Expression, rename: StaticMember, project: Project): string {
  const { owner = "", name } = rename;
  return mayOmitType(place, rename, project) ? `.${name}` : unhidden(`${owner}.${name}`, place, project);
}

function mayOmitType(
  place: Expression,
  { owner, name, declaration }: StaticMember,
  project: Project,
): boolean {
  // `.none` would be Optional's, and `a==.on` has a postfix operator.
  if (/^(none|some)$/.test(name) || !/[\s([{,:]/.test(fileOf(place).text[place.start - 1] ?? ""))
    return false;
  if (!endsChain(place) || !isTypedByContext(place, project)) return false;
  if (place.parent?.kind === "argument" && losesItsContext(place.parent, name, project)) return false;
  const expected = nominalOf(project.expectedTypeOf(place));
  return (
    expected?.isBuiltIn === true &&
    expected.qualifiedName === owner &&
    nominalOf(project.sdk.typeSpelled(declaration.type)) === expected
  );
}

/** An argument may become the receiver, and a `.zero` fits a point as well as a rectangle. */
function losesItsContext(argument: Argument, name: string, project: Project): boolean {
  const call = argument.parent;
  if (call?.kind !== "call") return false;
  return project.sdk
    .matchesOf(call)
    .some(
      ({ declaration, former }) =>
        former?.template?.startsWith(`$${call.arguments.indexOf(argument)}`) === true ||
        (name === "zero" && overloadsOf(declaration).length > 0),
    );
}

/** Whether the type that a place asks for comes from somewhere other than the value in it. */
function isTypedByContext(value: Expression, project: Project): boolean {
  const { parent } = value;
  switch (parent?.kind) {
    case "parenthesized":
    case "array":
    case "dictionary":
    case "ternary":
      return isTypedByContext(parent, project);
    case "binary":
      return parent.right === value && ["=", "==", "!=", "??"].includes(parent.operator.text);
    case "argument":
      return isOfPlainParameter(parent, project);
    case "binding":
      return parent.type !== undefined;
    case "jump":
    case "block": {
      const scope = enclosing(value, "function", "accessor", "closure");
      return scope?.kind !== "closure" || scope.returns !== undefined;
    }
    default:
      return parent?.kind === "parameter" || parent?.kind === "expressionPattern";
  }
}

/** A generic parameter may take its type from this very argument. */
function isOfPlainParameter({ parent }: Argument, project: Project): boolean {
  if (parent?.kind === "subscript") {
    const base = project.typeOf(parent.base);
    if (isBuiltIn(base.kind === "optional" ? base.wrapped : base, "Dictionary")) return true;
  }
  if (parent?.kind !== "call" && parent?.kind !== "subscript") return false;
  const callees = project.calleesOf(parent);
  return (
    callees.length > 0 &&
    callees.every(
      (callee) =>
        !("declaration" in callee) ||
        (callee.function?.generics.length === 0 &&
          !((callee.isStatic || callee.kind === "initializer") && callee.owner?.isGeneric)),
    )
  );
}
