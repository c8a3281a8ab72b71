import {
  calleeName,
  declarationOf,
  nominalOf,
  type Argument,
  type Call,
  type Expression,
  type Member,
  type Project,
  type Subscript,
  type Type,
  type TypeNode,
} from "@swift-codemods/core";
import { inside, type Use } from "./use.ts";
import { annotationOf } from "./variables.ts";
import { functionTypeIn } from "./written.ts";

export type ArgumentUse = Extract<Use, { kind: "argument" }>;

/** A parameter that may take a value, and what its type asks of that value. */
export interface Taker {
  readonly type: Type;
  readonly written: TypeNode;
}

/** The parameters for an argument in the project's own overloads, whatever the argument's type. */
export function ownParametersFor({ call, argument, layers }: ArgumentUse, project: Project): Taker[] {
  return writtenTypesFor(argument, call, project).map((written) => ({
    written,
    type: inside(project.resolve(written), layers),
  }));
}

export function writtenTypesFor(argument: Argument, call: Call | Subscript, project: Project): TypeNode[] {
  const position = call.arguments.indexOf(argument);
  const declared = overloadsOf(call, project).flatMap((member) => {
    const parameters = member.isBuiltIn ? undefined : project.parametersFor(member, call);
    return parameters?.[position]?.type ?? [];
  });
  if (declared.length > 0 || call.kind === "subscript") return declared;
  const written = storedTypeFor(argument, call, project) ?? valueTypesOf(call.callee, project)?.[position];
  return written ? [written] : [];
}

/** The type of the property that a memberwise initializer stores an argument in. */
function storedTypeFor({ label, isTrailing }: Argument, call: Call, project: Project): TypeNode | undefined {
  const made = project.typeMadeBy(call.callee);
  const struct = made && nominalOf(made);
  if (struct?.kind !== "struct" || struct.isBuiltIn || !struct.declaration) return undefined;
  const stored = project
    .membersIn(struct.declaration)
    .filter(({ binding, isStatic }) => binding?.accessors.length === 0 && !isStatic);
  const property = isTrailing ? stored.at(-1) : stored.find(({ name }) => name === label?.text);
  return property?.binding?.type;
}

/** The types that an enum's case takes, or a variable that holds a function. */
function valueTypesOf(callee: Expression, project: Project): readonly TypeNode[] | undefined {
  const declaration = declarationOf(callee, project);
  if (declaration?.kind === "enumElement") return declaration.payload;
  return declaration?.kind === "function" ? undefined : parametersOfValue(callee, project);
}

/** The types that a function takes, where it is named and not called. */
export function parametersOfValue(value: Expression, project: Project): readonly TypeNode[] | undefined {
  const declaration = declarationOf(value, project);
  if (declaration?.kind === "function") return declaration.parameters.flatMap(({ type }) => type ?? []);
  return functionTypeIn(annotationOf(value, project), project)?.parameters;
}

function overloadsOf(call: Call | Subscript, project: Project): readonly Member[] {
  if (call.kind === "subscript") return nominalOf(project.typeOf(call.base))?.lookup("subscript") ?? [];
  const { callee } = call;
  const made = project.typeMadeBy(callee);
  if (made) return nominalOf(made)?.lookup("init") ?? [];
  if (callee.kind !== "identifier" && callee.kind !== "member") return [];
  const reference = project.referenceOf(callee);
  if (reference?.kind === "members") return reference.members;
  if (reference?.kind === "local" && reference.local.kind === "function")
    return project.membersOf(reference.local);
  return reference ? [] : project.membersNamed(calleeName(call) ?? "");
}
