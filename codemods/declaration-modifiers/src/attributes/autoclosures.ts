/** Swift 4 passed an `@autoclosure` parameter on as it was. Swift 5 wants it called, inside the new autoclosure. */
import {
  calleeName,
  isUnderTry,
  unwrapped,
  type Argument,
  type Call,
  type Expression,
  type FunctionDeclaration,
  type Parameter,
  type Project,
  type Rule,
} from "@swift-codemods/core";
import lazyFunctions from "../data/autoclosure-functions.json" with { type: "json" };
import { FINDINGS } from "../findings.ts";

export const autoclosureForwarding: Rule = ({ file, project, edit, report }) => {
  for (const { specifier, type, parent } of file.all("specifiedType")) {
    if (!specifier.includes("@autoclosure") || parent?.kind !== "parameter") continue;
    for (const use of project.usesOf(parent)) {
      const verdict = isForwarded(use, project);
      const needsTry = type.kind === "functionType" && type.throws && !isUnderTry(use);
      if (verdict) edit.wrap(use, needsTry ? "try " : "", "()", "an autoclosure is forwarded by calling it");
      else if (verdict === undefined && project.versionOf(file) < 5)
        report(
          use,
          `If this argument is an @autoclosure too, write ${use.name.text}().`,
          FINDINGS["forwarded-autoclosure"],
        );
    }
  }
};

/** Nothing, if the function that it is passed to is not known. */
function isForwarded(use: Expression, project: Project): boolean | undefined {
  const { parent } = use;
  if (parent?.kind === "parenthesized") return isForwarded(parent, project);
  if (parent?.kind === "binary") {
    // `handler ?? fallback` chooses between two functions.
    const isLazy = ["&&", "||", "??"].includes(parent.operator.text);
    return isLazy && parent.right === use && unwrapped(project.typeOf(parent.left)).kind !== "function";
  }
  if (parent?.kind !== "argument" || parent.parent?.kind !== "call") return false;
  const parameters = parametersTaking(parent, project);
  if (parameters.length === 0) return lazyFunctions.includes(calleeName(parent.parent) ?? "") || undefined;
  const lazy = parameters.filter(
    ({ type }) => type?.kind === "specifiedType" && type.specifier.includes("@autoclosure"),
  );
  // An overload that takes a plain closure is chosen, as it was.
  return lazy.length > 0 && !parameters.some((each) => !lazy.includes(each) && takesFunction(each, project));
}

/** In the project's own functions. */
function parametersTaking(argument: Argument, project: Project): Parameter[] {
  const call = argument.parent;
  if (call?.kind !== "call") return [];
  const isKnownLazy = lazyFunctions.includes(calleeName(call) ?? "");
  const reference =
    call.callee.kind === "identifier" || call.callee.kind === "member"
      ? project.referenceOf(call.callee)
      : undefined;
  if (reference?.kind === "local" && reference.local.kind === "function")
    return localParameterFor(argument, call, reference.local);
  // The model does not take a closure for a value, so the overloads are told apart by their labels alone.
  const members =
    reference?.kind === "members"
      ? reference.members
      : reference?.kind === "type" && reference.type.kind === "nominal"
        ? reference.type.nominal.lookup("init")
        : [];
  return members.flatMap((member) =>
    member.isBuiltIn && isKnownLazy
      ? []
      : (project.parametersFor(member, call)?.[call.arguments.indexOf(argument)] ?? []),
  );
}

/** A local function has no overloads, so each argument goes to the next parameter that has its label. */
function localParameterFor(argument: Argument, call: Call, { parameters }: FunctionDeclaration): Parameter[] {
  let position = -1;
  for (const { label } of call.arguments.slice(0, call.arguments.indexOf(argument) + 1)) {
    position = parameters.findIndex(
      ({ externalName, name }, at) => at > position && (externalName ?? name).text === (label?.text ?? "_"),
    );
    if (position < 0 || parameters[position]?.isVariadic) return [];
  }
  return parameters.slice(position, position + 1);
}

function takesFunction({ type }: Parameter, project: Project): boolean {
  return type !== undefined && unwrapped(project.resolve(type)).kind === "function";
}
