import {
  describeType,
  endsChain,
  fileOf,
  isOptionalChain,
  withoutParentheses,
  type Call,
  type Expression,
  type Node,
  type Project,
  type Subscript,
  type SwiftFile,
  type Type,
} from "@swift-codemods/core";
import { needsValue } from "../needs-value.ts";
import { implicitCastOf } from "./casts.ts";
import { partsBehind } from "./parts.ts";
import { annotationOf, declarationOf, isDeclaredImplicit, isImplicitInHeader } from "./places.ts";
import type { ImplicitRule, Survey } from "./survey.ts";

/** A value that was a `T!`, and is a `T?` now, gets the `!` that the old compiler supplied. */
export const lostUnwraps: ImplicitRule = ({ file, project, edit }, survey) => {
  const inheritsMarks =
    project.versionOf(file) === 2 && (survey.names.size > 0 || project.objcFiles.length > 0);
  const values =
    survey.lostTypes.size > 0 || inheritsMarks
      ? (["identifier", "member", "call", "subscript"] as const).flatMap((kind): readonly Expression[] =>
          file.all(kind),
        )
      : usesOfInferredVariables(file, project);
  for (const value of values) {
    if (isOptionalChain(value) && endsChain(value)) continue;
    if (hasLostMark(value, project, survey) && needsValue(value, project))
      edit.insertAfter(value, "!", "this value is no longer unwrapped implicitly");
  }
};

/** Where no type loses its `!`, only a variable can that takes its type from a cast or from a switch's subject. */
function usesOfInferredVariables(file: SwiftFile, project: Project): Expression[] {
  return file.all("namePattern").flatMap((pattern) => {
    const source = sourceOf(pattern);
    const mayHaveLost =
      source && (pattern.parent?.kind === "clause" || implicitCastOf(withoutParentheses(source)));
    return mayHaveLost && pattern.name.text !== "_" ? project.usesOf(pattern) : [];
  });
}

/** The value whose type a variable takes as it is. */
function sourceOf(declaration: Node): Expression | undefined {
  const { parent } = declaration;
  if (declaration.kind !== "namePattern") return undefined;
  if (parent?.kind === "clause") return parent.parent?.kind === "switch" ? parent.parent.subject : undefined;
  if (parent?.kind !== "binding" || parent.type || !parent.value) return undefined;
  // A condition takes off the level that `as?` adds.
  const isConditional = implicitCastOf(parent.value)?.operator.text === "as?";
  return isConditional === (parent.parent?.kind === "bindingCondition") ? parent.value : undefined;
}

export function hasLostMark(value: Expression, project: Project, survey: Survey, depth = 0): boolean {
  if (
    project.versionOf(fileOf(value)) === 2 &&
    partsBehind(value, project).some((part) => !isOptionalChain(part) && isDeclaredImplicit(part, project))
  )
    return true;
  const declaration = declarationOf(value, project);
  const source = declaration && sourceOf(declaration);
  if (source) {
    const inner = withoutParentheses(source);
    if (implicitCastOf(inner)) return true;
    if (depth > 8 || isOptionalChain(inner)) return false;
    if (project.versionOf(fileOf(value)) === 2 && isImplicitInHeader(inner, project)) return true;
    return isDeclaredImplicit(inner, project) || hasLostMark(inner, project, survey, depth + 1);
  }
  const type = project.typeOf(value);
  if (!isImplicitType(type) || !(survey.hasLostGeneric || survey.lostTypes.has(describeType(type))))
    return false;
  if (isDeclaredImplicit(value, project)) return false;
  if (value.kind === "call" || value.kind === "subscript") return isFromSwiftType(value, project);
  if (!declaration)
    return value.kind === "member" && value.base !== undefined && project.typeOf(value.base).kind === "tuple";
  // A capture and an accessor's `newValue` have the mark of what they stand for.
  return annotationOf(declaration) !== undefined || !["capture", "accessor"].includes(declaration.kind);
}

function isImplicitType(type: Type): boolean {
  return type.kind === "optional" && type.isImplicit;
}

/** Whether a result is the `T!` of a function type, an alias or a collection, and not one that Objective-C gave. */
function isFromSwiftType(node: Call | Subscript, project: Project): boolean {
  const callees = project.calleesOf(node);
  const target = node.kind === "call" ? node.callee : node;
  if (node.kind === "call" && project.typeMadeBy(target)) return false;
  if (callees.length === 0) return node.kind === "call";
  const base = target.kind === "member" || target.kind === "subscript" ? target.base : undefined;
  const receiver = base && project.typeOf(base);
  const holdsImplicit = receiver?.kind === "nominal" && receiver.typeArguments.some(isImplicitType);
  return callees.every((callee) => "declaration" in callee && (holdsImplicit || isImplicitType(callee.type)));
}
