/** `dispatch_time_t` counted nanoseconds. `DispatchTime` adds seconds or a `DispatchTimeInterval`. */
import {
  fileOf,
  isLiteral,
  isNil,
  needsParentheses,
  withoutParentheses,
  type Expression,
  type Project,
} from "@swift-codemods/core";
import { asCall, callTaking, freeNameOf, originOf, type Context, type DispatchCall } from "./context.ts";
import type { Piece } from "./templates.ts";

const CONVERSION = /^(U?Int(64)?|Double|Float|CGFloat|NSTimeInterval|TimeInterval|CFTimeInterval)$/;
const DOUBLE = /^(Double|\w*TimeInterval)$/;
const UNITS = new Map([
  ["NSEC_PER_SEC", "seconds"],
  ["NSEC_PER_MSEC", "milliseconds"],
  ["NSEC_PER_USEC", "microseconds"],
]);

/** The functions whose successors say which kind of time they take. */
const TAKES_TIME = /^dispatch_(after|\w+_wait|source_set_timer)$/;

export function isWallTime(time: Expression, project: Project): boolean {
  const call = asCall(originOf(time, project), project);
  const [base] = call?.values ?? [];
  if (call?.name === "dispatch_time" && base?.kind === "call") return isWallTime(base, project);
  return call?.name === "dispatch_walltime";
}

/** A time as an argument whose type is known. */
export function timePiece(time: Expression, { project }: Context): Piece {
  const name = freeNameOf(time, project);
  if (name === "DISPATCH_TIME_NOW" || isZero(time)) return ".now()";
  return name === "DISPATCH_TIME_FOREVER" ? ".distantFuture" : time;
}

export function isZero(expression: Expression): boolean {
  return (
    expression.kind === "literal" && expression.literal === "integer" && Number(textOf(expression)) === 0
  );
}

function textOf(expression: Expression): string {
  return fileOf(expression).textOf(expression);
}

export function time(call: DispatchCall, context: Context): Piece[] | undefined {
  const { project } = context;
  const [base, delta] = call.values;
  const isWall = call.name === "dispatch_walltime";
  if (!base || !delta || (isWall && !isNil(base))) return undefined;
  const start = isWall ? ".now()" : timePiece(base, context);
  const isTyped = TAKES_TIME.test(callTaking(call.node, project)?.name ?? "");
  const type = isTyped || typeof start !== "string" ? "" : isWall ? "DispatchWallTime" : "DispatchTime";
  if (isZero(delta)) return [type, start];
  const sum = [type, start, " + ", ...(intervalOf(delta, project) ?? secondsOf(delta, project))];
  return needsParentheses(call.node, "+") ? ["(", ...sum, ")"] : sum;
}

/** `Int64(count * Double(NSEC_PER_SEC))` is `count` seconds. */
interface Product {
  readonly count?: Expression;
  readonly unit: string;
  /** What the unit was converted to, and so the type of the count. */
  readonly type: string;
}

function withoutConversion(nanoseconds: Expression, project: Project): Expression {
  const outer = asCall(nanoseconds, project);
  const [converted] = outer && /^U?Int(64)?$/.test(outer.name) ? outer.values : [];
  return withoutParentheses(converted ?? nanoseconds);
}

function productOf(nanoseconds: Expression, project: Project): Product | undefined {
  const value = withoutConversion(nanoseconds, project);
  const unitOf = (factor: Expression) => {
    const conversion = asCall(factor, project);
    const isConverted = conversion !== undefined && CONVERSION.test(conversion.name);
    const unit = UNITS.get(freeNameOf(isConverted ? conversion.values[0] : factor, project) ?? "");
    return unit === undefined ? undefined : { unit, type: isConverted ? conversion.name : "UInt64" };
  };
  if (value.kind !== "binary" || value.operator.text !== "*") return unitOf(value);
  const [left, right] = [unitOf(value.left), unitOf(value.right)];
  return right ? { ...right, count: value.left } : left && { ...left, count: value.right };
}

/** As a `DispatchTimeInterval`, if it is a whole number of a unit below seconds. */
function intervalOf(nanoseconds: Expression, project: Project): Piece[] | undefined {
  const product = productOf(nanoseconds, project);
  return product && product.unit !== "seconds" ? wholeUnitsOf(product) : undefined;
}

function wholeUnitsOf({ count, unit }: Product): Piece[] | undefined {
  const isWhole = !count || (count.kind === "literal" && count.literal === "integer");
  return isWhole ? [`.${unit}(`, count ?? "1", ")"] : undefined;
}

/** `Int64(NSEC_PER_SEC / 4)` is 0.25 seconds. */
function fractionOf(nanoseconds: Expression, project: Project): number | undefined {
  const value = withoutConversion(nanoseconds, project);
  if (value.kind !== "binary" || value.operator.text !== "/") return undefined;
  const divisor = Number(textOf(value.right));
  return freeNameOf(value.left, project) === "NSEC_PER_SEC" && 1000 % divisor === 0 ? 1 / divisor : undefined;
}

/** As a `Double`. An `Int` of nanoseconds would overflow after two seconds on a 32-bit device. */
export function secondsOf(nanoseconds: Expression, project: Project): Piece[] {
  const fraction = fractionOf(nanoseconds, project);
  if (fraction !== undefined) return [String(fraction)];
  const product = productOf(nanoseconds, project);
  if (product?.unit === "seconds") {
    const { count, type } = product;
    if (!count) return ["1"];
    if (count.kind === "literal" || DOUBLE.test(type)) return [count];
    // `Double(1 / 2)` would not divide as integers did.
    if (!isLiteral(count)) return ["Double(", withoutParentheses(count), ")"];
  }
  return ["Double(", nanoseconds, ") / 1_000_000_000"];
}

/** As a `DispatchTimeInterval`. */
export function leewayOf(nanoseconds: Expression, project: Project): Piece[] {
  const product = productOf(nanoseconds, project);
  if (nanoseconds.kind === "literal") return [".nanoseconds(", nanoseconds, ")"];
  return (product && wholeUnitsOf(product)) ?? [".nanoseconds(Int(clamping: ", nanoseconds, "))"];
}

export function after({ values: [when, queue, block] }: DispatchCall, context: Context): Piece[] | undefined {
  if (!when || !queue || !block) return undefined;
  const label = isWallTime(when, context.project) ? "wallDeadline" : "deadline";
  return [queue, `.asyncAfter(${label}: `, timePiece(when, context), ", execute: ", block, ")"];
}
