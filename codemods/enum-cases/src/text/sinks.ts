/** The places where a value is turned into text. */
import {
  calleeName,
  withoutParentheses,
  type Call,
  type Expression,
  type Parameter,
  type Project,
  type SwiftFile,
  type Type,
} from "@swift-codemods/core";

export interface Sink {
  readonly value: Expression;
  /** A mirror shows a case's name whatever the enum's description says. */
  readonly isMirror: boolean;
}

const DESCRIBERS = ["print", "debugPrint", "dump", "String", "Mirror", "_reflect"];
/** What the methods of logging libraries are called. */
const LOGGERS = ["log", "verbose", "debug", "info", "warn", "warning", "error", "severe"];
const VALUE_LABELS = [undefined, "describing", "reflecting", "stringInterpolationSegment"];

export function sinksIn(file: SwiftFile, project: Project): Sink[] {
  const interpolated = file
    .all("string")
    .filter((text) => !isFailureMessage(text))
    .flatMap(({ interpolations }) => interpolations.flatMap(({ value }) => value ?? []))
    .map((value) => ({ value, isMirror: false }));
  const passed = file
    .calls([...DESCRIBERS, ...LOGGERS])
    .filter(
      (call) =>
        describes(call, project) && !(calleeName(call) === "print" && file.imports.includes("XCTest")),
    )
    .flatMap((call) =>
      call.arguments.flatMap(({ label, value }) =>
        value && VALUE_LABELS.includes(label?.text)
          ? { value, isMirror: ["Mirror", "_reflect"].includes(calleeName(call) ?? "") }
          : [],
      ),
    );
  // `values.map(String.init)` describes each element.
  const mapped = file.calls("map", "flatMap", "compactMap").flatMap(({ callee, arguments: [first] }) => {
    const initializer = first?.value?.kind === "call" ? first.value.callee : first?.value;
    const isOfString =
      initializer?.kind === "member" &&
      initializer.name.text === "init" &&
      initializer.base?.kind === "identifier" &&
      initializer.base.name.text === "String";
    return isOfString && callee.kind === "member" && callee.base
      ? { value: callee.base, isMirror: false }
      : [];
  });
  // A collection and an optional describe what they hold.
  const asked = file.members(["description", "debugDescription"]).flatMap(({ base }) => {
    const type = base && project.typeOf(base);
    const isHolder = type?.kind === "optional" || (type?.kind === "nominal" && type.nominal.isBuiltIn);
    return base && isHolder ? { value: base, isMirror: false } : [];
  });
  return [...interpolated, ...passed, ...mapped, ...asked];
}

/** What XCTest prints when a test fails is no behaviour to keep. */
function isFailureMessage({ parent }: Expression): boolean {
  const call = parent?.kind === "argument" ? parent.parent : undefined;
  if (call?.kind !== "call") return false;
  const name = calleeName(call) ?? "";
  const compared = name === "XCTFail" ? 0 : /Equal|Than/.test(name) ? 2 : 1;
  return name.startsWith("XCT") && call.arguments.findIndex((each) => each === parent) >= compared;
}

function describes(call: Call, project: Project): boolean {
  const callees = project.calleesOf(call);
  if (LOGGERS.includes(calleeName(call) ?? "")) return callees.length === 0 && call.callee.kind === "member";
  return callees.every((callee) => "declaration" in callee && callee.isBuiltIn);
}

/** The parameter of a function that a value is, or is an element of. */
export function parameterBehind(written: Expression, project: Project): Parameter | undefined {
  const value = withoutParentheses(written);
  if (value.kind === "call") return parameterBehind(value.callee, project);
  if (value.kind === "postfix") return parameterBehind(value.operand, project);
  const reference = value.kind === "identifier" ? project.referenceOf(value) : undefined;
  if (reference?.kind !== "local") return undefined;
  const { local } = reference;
  if (local.kind === "parameter") return local.parent?.kind === "function" ? local : undefined;
  const loop = local.kind === "namePattern" && local.parent?.kind === "for" ? local.parent : undefined;
  return loop && loop.sequence.end <= value.start ? parameterBehind(loop.sequence, project) : undefined;
}

/** Whether a parameter's method overrides or witnesses another. */
export function isCalledIndirectly({ parent }: Parameter, project: Project): boolean {
  const [member] = parent?.kind === "function" ? project.membersOf(parent) : [];
  return member?.owner?.lookup(member.name).some(({ owner }) => owner !== member.owner) ?? false;
}

/** What the project's calls give to a parameter. */
export function argumentsFor(parameter: Parameter, project: Project): Expression[] {
  const declaration = parameter.parent;
  if (declaration?.kind !== "function") return [];
  const [member] = project.membersOf(declaration);
  return project.callsOf(declaration).flatMap((call) => {
    const parameters = member && project.parametersFor(member, call);
    return call.arguments.flatMap(({ value }, at) => (value && parameters?.[at] === parameter ? value : []));
  });
}

/** A type and those that it is made of, as far as it is written. */
export function partsOf(type: Type): Type[] {
  switch (type.kind) {
    case "optional":
      return partsOf(type.wrapped);
    case "tuple":
      return type.elements.flatMap(partsOf);
    case "composition":
      return type.members.flatMap(partsOf);
    case "nominal":
      return [type, ...type.typeArguments.flatMap(partsOf)];
    default:
      return [type];
  }
}
