import {
  unwrapped,
  type Expression,
  type Identifier,
  type Member,
  type MemberAccess,
  type Node,
  type Project,
} from "@swift-codemods/core";
import { argumentAround, expectedSignature } from "../closures/expected-signature.ts";
import { FINDINGS } from "../findings.ts";
import { editorFor, tupleTakenBy, type Signature, type TupleContext } from "../signatures.ts";

type Named = Identifier | MemberAccess;

/** A function that is passed by name, where one of another shape is wanted, gets a closure around it. */
export function functionValues(context: TupleContext): void {
  const { file, project, signatures, report } = context;
  for (const value of [...file.all("identifier"), ...file.all("member")]) {
    if (!isPassedOn(value) || !mayBeFunction(value, project)) continue;
    const type = project.typeOf(value);
    const given = signatures.of(type);
    const wanted = given && isDeclaredShape(value, project) && expectedSignature(value, context);
    const adapter = wanted && adapterFor(value, given, wanted, project);
    if (!adapter) continue;

    const receiver = type.kind === "function" ? stableReceiverOf(value, project) : undefined;
    if (type.kind !== "function" || receiver === undefined) {
      report(
        value,
        "A tuple is no longer a list of parameters, so this function does not fit. Call it from a closure.",
        FINDINGS["function-value"],
      );
      continue;
    }
    editorFor(context.edit, value, given, wanted).wrap(
      value,
      `{ ${adapter.header}${type.throws ? "try " : ""}${receiver}`,
      `(${adapter.list}) }`,
      "a tuple is no longer a list of parameters",
    );
  }
}

function isPassedOn(value: Named): boolean {
  const { parent } = value;
  if (parent?.kind === "binary") return parent.operator.text === "=" && parent.right === value;
  if (parent?.kind === "binding") return parent.type !== undefined;
  return parent?.kind === "argument" || parent?.kind === "jump";
}

/** Spares asking for the type of most names. */
function mayBeFunction(value: Named, project: Project): boolean {
  if (value.kind === "identifier") return true;
  const mayHoldOne = ({ kind, binding }: Member) =>
    kind === "method" || (binding?.type && unwrapped(project.resolve(binding.type)).kind === "function");
  return project.membersNamed(value.name.text).some(mayHoldOne);
}

/** The parameters of a closure with no type of its own, or of an enum's case, are not known for certain. */
function isDeclaredShape(value: Named, project: Project): boolean {
  const type = unwrapped(project.typeOf(value));
  return (
    (type.kind === "function" && type.written !== undefined) || functionNamedBy(value, project) !== undefined
  );
}

function functionNamedBy(value: Named, project: Project): Member | undefined {
  const reference = project.referenceOf(value);
  if (reference?.kind === "local" && reference.local.kind === "function")
    return project.membersOf(reference.local)[0];
  const [member, ...others] = reference?.kind === "members" ? reference.members : [];
  return member?.kind === "method" && !member.isBuiltIn && others.length === 0 ? member : undefined;
}

/** What stands before the call in the closure, and the call's arguments. */
function adapterFor(
  value: Named,
  given: Signature,
  wanted: Signature,
  project: Project,
): { header: string; list: string } | undefined {
  const labels = functionNamedBy(value, project)?.labels ?? [];
  const labelled = (values: readonly string[]) =>
    values.map((each, at) => ((labels[at] ?? "_") === "_" ? each : `${labels[at]}: ${each}`)).join(", ");
  if (tupleTakenBy(given)?.length === wanted.parameters.length) {
    const tuple = `(${wanted.parameters.map((_, position) => `$${position}`).join(", ")})`;
    return { header: "", list: labelled([tuple]) };
  }
  // For an argument, the compiler makes this conversion itself.
  if (tupleTakenBy(wanted)?.length !== given.parameters.length || argumentAround(value)) return undefined;
  const list = labelled(given.parameters.map((_, position) => `$0.${position}`));
  return { header: list === "" ? "_ in " : "", list };
}

/**
 * What must stand before a name inside a closure: `self.` or nothing. There is no answer if the name may mean another
 * function by the time the closure runs.
 */
function stableReceiverOf(value: Expression, project: Project): "" | "self." | undefined {
  if (value.kind !== "identifier" && value.kind !== "member") return undefined;
  if (value.name.text === "self") return "";
  const reference = project.referenceOf(value);
  if (reference?.kind === "local") return isConstant(reference.local) ? "" : undefined;
  if (reference?.kind !== "members") return reference?.kind === "type" ? "" : undefined;
  if (reference.members.some((member) => member.kind === "property" && member.isSettable)) return undefined;
  if (value.kind === "member") return value.base && stableReceiverOf(value.base, project);
  return reference.members.some(({ container }) => container) ? "self." : "";
}

function isConstant(local: Node): boolean {
  const declaration = local.parent?.parent;
  // Inside the new closure, `$0` would be that closure's.
  return local.kind !== "closure" && !(declaration?.kind === "variable" && declaration.keyword === "var");
}
