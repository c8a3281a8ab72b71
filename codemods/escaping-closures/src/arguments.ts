/** What a call, a subscript or an operator does with a function that it is given. */
import {
  calleeName,
  enclosing,
  fileOf,
  isUnderTry,
  unwrapped,
  type Argument,
  type Binary,
  type Call,
  type Expression,
  type Member,
  type Parameter,
  type Project,
  type Subscript,
} from "@swift-codemods/core";
import { isAppleModule } from "@swift-codemods/sdk";
import { slotOf, slotsIn, type Slot } from "./slots.ts";

/** A function escapes from a place where it is `kept`, and is taken to where that is `unknown`. A slot decides for itself. */
export type Fate = Slot | "kept" | "unknown";

/** The library's functions that are done with a closure when they return, if their receiver is not lazy. */
const EAGER = new Set(
  `map flatMap compactMap filter forEach reduce sort sorted contains first firstIndex index min max split
  elementsEqual starts withCString withUnsafeBufferPointer withUnsafeMutableBufferPointer withUnsafeBytes
  withMemoryRebound`.split(/\s+/),
);

/** No fate means that the function does not escape. */
export function fatesOfArgument(argument: Argument, call: Call | Subscript, project: Project): Fate[] {
  const parameters = parametersTaking(argument, call, project);
  if (parameters.length > 0)
    return mayMeanForeign(call, parameters, project) ? ["unknown"] : fatesIn(parameters, project);
  if (call.kind === "subscript") return ["kept"];
  const imported = project.sdk.matchesOf(call).map(({ declaration }) => declaration.parameters);
  if (imported.length > 0) {
    const position = call.arguments.indexOf(argument);
    const types = imported.map((list) => {
      if (list.length === call.arguments.length) return list[position];
      return argument.isTrailing ? list.at(-1) : list.find(({ label }) => label === argument.label?.text);
    });
    return types.every((each) => each && isNonEscaping(each.type, project)) ? [] : ["kept"];
  }
  if (project.typeMadeBy(call.callee)?.kind === "nominal") return ["kept"];
  const callee = project.calleesOf(call).length === 0 ? project.typeOf(call.callee) : undefined;
  if (callee && unwrapped(callee).kind === "function")
    return [slotsIn(callee, project)[call.arguments.indexOf(argument)] ?? "kept"];
  return fatesInUnknown(argument, call, project);
}

/** The parameters that take an argument, in the Swift declarations that its call can mean. */
export function parametersTaking(argument: Argument, call: Call | Subscript, project: Project): Parameter[] {
  const callees = project.calleesOf(call);
  const members =
    callees.length > 0 ? callees.filter((callee) => "declaration" in callee) : namedBy(call, project);
  return parametersIn(members, argument, call, project);
}

/** Where no overload seems to take the arguments, one of those that have the labels still does. */
function namedBy(call: Call | Subscript, project: Project): Member[] {
  const name = call.kind === "call" ? call.callee : undefined;
  const reference =
    name?.kind === "identifier" || name?.kind === "member" ? project.referenceOf(name) : undefined;
  return reference?.kind === "members" ? reference.members.filter(({ isBuiltIn }) => !isBuiltIn) : [];
}

/** What looks like recursion in an extension of an unknown type is mostly a call of that type's own overload. */
function mayMeanForeign(call: Call | Subscript, parameters: readonly Parameter[], project: Project): boolean {
  if (project.calleesOf(call).some((callee) => !("declaration" in callee))) return true;
  const caller = enclosing(call, "function");
  const container = caller?.parent;
  const isRecursive = parameters.some(({ parent }) => parent === caller);
  return isRecursive && container?.kind === "extension" && !project.nominalOf(container);
}

function parametersIn(
  members: readonly Member[],
  argument: Argument,
  call: Call | Subscript,
  project: Project,
): Parameter[] {
  const position = call.arguments.indexOf(argument);
  return members.flatMap((member) => project.parametersFor(member, call)?.[position] ?? []);
}

/** An overload that takes a function is preferred to one that takes anything. */
function fatesIn(parameters: readonly Parameter[], project: Project): Fate[] {
  const slots = parameters.flatMap((parameter) => slotOf(parameter, project) ?? []);
  return slots.length > 0 ? slots : ["kept"];
}

/** As the SDK's table spells a type. */
function isNonEscaping(type: string, project: Project): boolean {
  return !type.startsWith("@escaping") && project.sdk.typeSpelled(type).kind === "function";
}

function fatesInUnknown(argument: Argument, call: Call, project: Project): Fate[] {
  const name = calleeName(call) ?? "";
  if (name === "autoreleasepool") return [];
  // Only a call that is over when the function returns can throw for it.
  const holder = enclosing(call, "function");
  const isRethrown = holder?.throws === true && isUnderTry(call);
  const isEager = EAGER.has(name) && !isLazy(call.callee) && (isRethrown || importsOnlyApple(call));
  if (!isEager) return ["unknown"];
  const own = parametersIn(project.membersNamed(name), argument, call, project);
  return own.flatMap((parameter) => slotOf(parameter, project) ?? []);
}

function isLazy(expression: Expression | undefined): boolean {
  if (expression?.kind === "call") return isLazy(expression.callee);
  return expression?.kind === "member" && (expression.name.text === "lazy" || isLazy(expression.base));
}

/** Other libraries have a `map` or a `filter` that keeps its closure. */
function importsOnlyApple(call: Call): boolean {
  return fileOf(call).imports.every(isAppleModule);
}

export function fatesOfOperand(operand: Expression, operation: Binary, project: Project): Fate[] {
  const side = operation.left === operand ? 0 : 1;
  const parameters = project
    .operatorsNamed(operation.operator.text)
    .flatMap(({ parameters: both }) => (both.length === 2 ? (both[side] ?? []) : []));
  // Which overload is meant is not known, so one that could take the function as any value counts.
  const mayTakeAsValue = ({ type }: Parameter) => {
    const taken = type && unwrapped(project.resolve(type));
    return taken?.kind !== "nominal" || taken.nominal.kind === "protocol";
  };
  const fates = parameters.filter(mayTakeAsValue).map((each): Fate => slotOf(each, project) ?? "unknown");
  return fates.length > 0 && operation.operator.text !== "??" ? fates : ["kept"];
}
