/** Optionals that are handed to a parameter or property that no longer takes nil. */
import { isNil, valuesReturnedBy, type Expression } from "@swift-codemods/core";
import { FINDINGS } from "../findings.ts";
import { replace, type Pass } from "../pass.ts";
import { PlainValues } from "../removing/plain-values.ts";
import { nameOf, wasOptional } from "../sources.ts";
import { valueAssignedTo } from "../variables.ts";
import { changedGettersIn, changedUsesIn } from "./candidates.ts";

export function reportOptionalArguments(pass: Pass): void {
  const { file, sources } = pass;
  const values = new PlainValues(pass);
  const check = (value: Expression, subject: string) => {
    const type = pass.project.typeOf(value);
    const reason = `${subject} no longer takes nil`;
    if (
      value.kind === "cast" &&
      value.operator.text === "as" &&
      value.type.kind === "optionalType" &&
      isPlain(value.value, pass)
    )
      replace(pass.draft, value, { start: value.end - 1, end: value.end }, "", reason);
    else if (isNil(value))
      pass.findings.report(
        value,
        `${reason}. Give it an empty value, or leave this out.`,
        FINDINGS["nil-not-accepted"],
      );
    else if (type.kind === "optional" && !type.isImplicit && !values.of(value))
      pass.findings.report(
        value,
        `${reason}, and this is optional. Unwrap it, or give it a fallback with ??.`,
        FINDINGS["nil-not-accepted"],
      );
  };

  for (const getter of changedGettersIn(file)) {
    const source = sources.ofAccessor(getter);
    if (getter.body && source?.type.kind === "nominal" && wasOptional(source))
      for (const value of valuesReturnedBy(getter.body)) check(value, source.subject);
  }

  const uses = changedUsesIn(file);
  for (const use of uses) {
    const value = valueAssignedTo(use);
    const declaration = value && sources.declarationOf(use);
    if (declaration && stoppedTakingNil(declaration.type, declaration.formerTypes[0]))
      check(value, nameOf(declaration));
  }
  for (const call of uses.filter((use) => use.kind === "call")) {
    const declaration = sources.declarationOf(call);
    // Where defaults are left out, positions tell nothing.
    if (declaration?.parameters.length !== call.arguments.length) continue;
    for (const [at, { value }] of call.arguments.entries())
      if (value && stoppedTakingNil(declaration.parameters[at]?.type, declaration.formerTypes[at + 1]))
        check(value, nameOf(declaration));
  }
}

function stoppedTakingNil(type = "_", formerType = ""): boolean {
  return /[?!]$/.test(formerType) && !/[?!]$|^(_|Any)$/.test(type);
}

function isPlain(value: Expression, { project }: Pass): boolean {
  return value.kind === "string" || project.typeOf(value).kind === "nominal";
}
