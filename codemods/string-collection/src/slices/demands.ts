/** What each use of a slice asks of its type. */
import {
  calleeName,
  isNil,
  labelsOf,
  nominalOf,
  type Call,
  type Expression,
  type Project,
  type Type,
} from "@swift-codemods/core";
import { joinsViews, mentionsView, viewOriginOf } from "../characters/view.ts";
import slices from "../data/slices.json" with { type: "json" };
import { ownParametersFor, type ArgumentUse } from "../flow/parameters.ts";
import { inside, type Use } from "../flow/use.ts";
import {
  addedTo,
  baseOf,
  canMean,
  isOwn,
  isString,
  isSubstring,
  isText,
  receiverTypeOf,
} from "../string-types.ts";
import { isRangeSubscript, wasString } from "./origins.ts";

/**
 * `string`: a Substring does not compile. `doubtful`: it may not, or may behave differently, as in an `Any`.
 * `view`: the place has the type of Swift 3's view.
 */
export type Demand = "none" | "doubtful" | "string" | "substring" | "view";

export function demandOf(use: Use, project: Project): Demand {
  switch (use.kind) {
    case "read":
      return "none";
    case "interpolated":
      return use.layers.length === 0 ? "none" : "doubtful";
    case "typed":
      return mentionsView(use.written, project) ? "view" : demandOfType(use.type);
    case "beside":
      return demandBeside(use.other, use, project);
    case "argument":
      return demandAsArgument(use, project);
    case "receiver":
      return demandAsReceiver(use, project);
    case "operand":
      return demandAsOperand(use, project);
    case "subscripted": {
      if (addedTo("String", "subscript", project).length === 0 || isRangeSubscript(use.subscript, project))
        return "none";
      const position = use.subscript.arguments[0]?.value;
      return position && nominalOf(project.typeOf(position))?.name === "Index" ? "none" : "doubtful";
    }
    case "flattened":
    case "unknown":
      return "doubtful";
  }
}

function demandOfType(type: Type): Demand {
  if (isString(type)) return "string";
  return isSubstring(type) ? "substring" : "doubtful";
}

/** A literal takes either type. */
function adapts(value: Expression): boolean {
  if (value.kind === "array") return value.elements.every(adapts);
  return value.kind === "string" || isNil(value);
}

function demandBeside(other: Expression, { layers }: Use, project: Project): Demand {
  // A variable's first value has its default type, whatever is assigned later.
  if (adapts(other)) return other.parent?.kind === "binding" ? "string" : "none";
  if (wasString(other, project)) return "doubtful";
  const origin = viewOriginOf(other, project);
  if (origin) return origin === "declared" ? "view" : "substring";
  const demand = demandOfType(inside(project.typeOf(other), layers));
  // The arms of `?:` and the elements of a literal may differ where an `Any` is asked for.
  const isAssigned =
    other.parent?.kind === "binding" ||
    (other.parent?.kind === "binary" && other.parent.operator.text === "=");
  return demand === "string" && !isAssigned ? "doubtful" : demand;
}

function demandAsOperand(use: Extract<Use, { kind: "operand" }>, project: Project): Demand {
  const { binary, other, place, layers } = use;
  const type = project.typeOf(other);
  const isPlain = layers.length === 0 && type.kind !== "optional" && isText(type);
  switch (binary.operator.text) {
    case "==":
    case "!=":
    case "<":
    case "<=":
    case ">":
    case ">=":
      // Only a String and a Substring themselves compare with each other, not optionals or arrays of them.
      return isPlain ? "none" : demandBeside(other, use, project);
    case "+=":
      return isPlain && (place === binary.left || !wasString(other, project)) ? "none" : "doubtful";
    case "+": {
      // The sum has the type of its left side. Longer sums of mixed types are slow to compile, or ambiguous.
      const isShort = other.kind !== "binary" && binary.parent?.kind !== "binary";
      return isPlain && isShort && place === binary.right && isString(type) && !adapts(other)
        ? "none"
        : "doubtful";
    }
    default:
      return "doubtful";
  }
}

function demandAsReceiver({ member }: Extract<Use, { kind: "receiver" }>, project: Project): Demand {
  const name = member.name.text;
  const candidates = nominalOf(project.builtIn("Substring"))?.lookup(name) ?? [];
  const isOfSubstring = candidates.some((candidate) => canMean(member, candidate, project));
  if (addedTo("String", name, project).some((own) => canMean(member, own, project)))
    return isOfSubstring ? "doubtful" : "string";
  if (!isOfSubstring) return "doubtful";
  // A String's indices count from its own start, and a Substring's from that of its whole.
  if (slices.membersThatGiveIndices.includes(name)) return "doubtful";
  const isCounted =
    member.parent?.kind === "for" ||
    (member.parent?.kind === "member" && member.parent.name.text === "count");
  return slices.membersThatDiffer.includes(name) && !isCounted ? "doubtful" : "none";
}

function demandAsArgument(use: ArgumentUse, project: Project): Demand {
  const own = ownParametersFor(use, project);
  if (own.some(({ written }) => mentionsView(written, project)) || joinsViews(use, project)) return "view";
  const demands = own.map(({ type }) => demandOfType(type));
  if (demands.includes("substring")) return "substring";
  if (use.layers.length === 0 && use.call.kind === "call" && takesAnyText(use.call, use, project))
    return demands.includes("string") ? "doubtful" : "none";
  // The model sets aside the overloads that a Substring does not fit, unless there is only one.
  const expected = inside(project.expectedTypeOf(use.place), use.layers);
  if (own.length === 0) return isString(expected) && isProof(use, project) ? "string" : "doubtful";
  const isOnlyOwn = project.calleesOf(use.call).every((callee) => "isBuiltIn" in callee && !callee.isBuiltIn);
  const isResolved = isString(expected) || (isOnlyOwn && own.length > 1);
  return isResolved && demands.every((demand) => demand === "string") ? "string" : "doubtful";
}

/**
 * A generic parameter is no proof if only another argument makes it String, as in `XCTAssertEqual`, or only a literal, as in
 * `["a"].contains`.
 */
function isProof({ call }: ArgumentUse, project: Project): boolean {
  const receiver = call.kind === "call" ? baseOf(call.callee) : call.base;
  if (receiver && ["array", "dictionary", "call"].includes(receiver.kind)) return false;
  const callees = project.calleesOf(call);
  return callees.every((callee) => !("function" in callee) || !callee.function?.generics.length);
}

function takesAnyText(call: Call, { argument }: ArgumentUse, project: Project): boolean {
  const { callee } = call;
  const name = calleeName(call) ?? "";
  if (callee.kind === "identifier" && slices.functionsTakingAnyText.includes(name))
    return (
      slices.labelsTakingAnyText.includes(argument.label?.text ?? "_") &&
      !isOwn(callee, project) &&
      !labelsOf(call).includes("format")
    );
  if (callee.kind !== "identifier" && callee.kind !== "member") return false;
  const fullName = `${name}(${labelsOf(call)
    .map((label) => `${label}:`)
    .join("")})`;
  return slices.methodsTakingAnyText.includes(fullName) && isText(receiverTypeOf(callee, project));
}
