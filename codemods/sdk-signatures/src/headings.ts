/** Gives a declaration today's name, labels and types. */
import { isNil, type Member, type Output, type Project, type Span } from "@swift-codemods/core";
import { valuesReturnedBy } from "@swift-codemods/core";
import { partsOf } from "@swift-codemods/sdk";
import { castErrorParameters } from "./error-parameters.ts";
import { FINDINGS } from "./findings.ts";
import { isRenamed, type Match } from "./matching.ts";
import type { Mismatch } from "./mismatches.ts";
import { isOverride, nameOf } from "./originals.ts";
import { makeProperty } from "./properties.ts";

/** The labels that need backticks. */
const RESERVED = new Set(["inout", "var", "let"]);

/** As today's SDK declares it, for messages. */
export function headingOf({ original: { declaration } }: Pick<Match, "original">): string {
  const { name, labels } = partsOf(declaration.signature);
  if (!labels) return `var ${name}: ${declaration.type}`;
  const types = [declaration, ...declaration.parameters].map(({ type }) => type);
  if (types.some((type) => /\b_\b/.test(type))) return declaration.signature;
  const parameters = declaration.parameters.map(({ label, type }) => `${label}: ${type}`).join(", ");
  const hasResult = declaration.type !== "Void" && name !== "init";
  return `${name}(${parameters})${hasResult ? ` -> ${declaration.type}` : ""}`;
}

/** Why a declaration cannot be given today's form, if it cannot. */
export function obstacleTo(match: Match): string | undefined {
  const { member, original, mismatches } = match;
  const isProperty = !partsOf(original.declaration.signature).labels;
  if (!member.function && !isProperty) return "It is a method now";
  if (member.function && isProperty && (member.function.throws || !member.function.returns))
    return "It is a property now";
  const isStuck = ({ fix, cause, isMild }: Mismatch) => cause === "none" || (!fix && !isMild);
  return mismatches.some(isStuck) ? "Its types differ" : undefined;
}

export function rewriteHeading(match: Match, project: Project, output: Output): void {
  const { member, original, mismatches } = match;
  const edit = output.edit.together(member.declaration);
  // Code that today's compiler has accepted stays as it is.
  const isAccepted = !isRenamed(match) && mismatches.every(({ isMild }) => isMild);
  const due = isAccepted && project.versionOf(member.file) >= 5 ? [] : mismatches;
  for (const { fix, isMild, isOfParameter } of due) {
    if (!fix || (isMild && isOfParameter && mayBeGivenNil(member, fix.span, project))) continue;
    edit.replace(fix.span, fix.text, `${nameOf(original)} has ${fix.text} here`);
  }
  if (project.versionOf(member.file) === 2) markEscaping(match, edit);
  castErrorParameters(match, project, edit);
  if (member.kind === "initializer") removeFailure(match, { ...output, edit });
  if (!isRenamed(match)) return;

  const { signature } = original.declaration;
  const reason = `${original.owner.qualifiedName}.${member.fullName} became ${signature}`;
  const { name, labels } = partsOf(signature);
  if (member.function && !labels) {
    makeProperty(match, edit, reason);
    return;
  }
  if (name !== member.name) edit.replace(member.nameSpan, name, reason);
  member.parameters.forEach(({ externalName, name: internal }, at) => {
    const label = labels?.[at];
    if (label === undefined || label === member.labels[at]) return;
    const text = RESERVED.has(label) ? `\`${label}\`` : label;
    if (!externalName) edit.insertBefore(internal, `${text} `, reason);
    else if (label === internal.text) edit.remove({ start: externalName.start, end: internal.start }, reason);
    else edit.replace(externalName, text, reason);
  });
}

/** A parameter that may be optional stays so if the project's own calls make use of that. */
function mayBeGivenNil(member: Member, type: Span, project: Project): boolean {
  const parameter = member.parameters.find((each) => each.type === type);
  if (!member.function || !parameter) return false;
  if (parameter.defaultValue) return true;
  return project.callsOf(member.function).some((call) => {
    const value = call.arguments[project.parametersFor(member, call)?.indexOf(parameter) ?? -1]?.value;
    if (!value) return false;
    const given = project.typeOf(value);
    return value.kind === "literal"
      ? value.literal === "nil"
      : given.kind === "optional" && !given.isImplicit;
  });
}

/** An initializer that can fail cannot override one that cannot. */
function removeFailure({ member, original }: Match, { edit, report }: Output): void {
  const { function: declaration, nameSpan, file } = member;
  if (!declaration?.isFailable || !isOverride(member) || original.owner.kind !== "class") return;
  if (original.declaration.type !== "Self") return;
  const reason = `${nameOf(original)} cannot fail`;
  const failure = (declaration.body ? valuesReturnedBy(declaration.body) : []).find(isNil);
  const mark = { start: nameSpan.end, end: nameSpan.end + 1 };
  if (failure)
    report(
      failure,
      `${reason}, so neither can this override. Handle the failure another way, and write init without the mark.`,
      FINDINGS["cannot-fail"],
    );
  else if ("?!".includes(file.textOf(mark))) edit.remove(mark, reason);
}

/** In Swift 2 every closure could escape, and the body may rely on that. */
function markEscaping({ member, original, mismatches }: Match, edit: Output["edit"]): void {
  member.parameters.forEach(({ type }, at) => {
    const isEscaping = original.declaration.parameters[at]?.type.startsWith("@escaping");
    if (isEscaping && type?.kind === "functionType" && !mismatches.some(({ fix }) => fix?.span === type))
      edit.insertBefore(type, "@escaping ", `${nameOf(original)} takes an escaping closure`);
  });
}
