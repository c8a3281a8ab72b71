/** Waiting and testing gave an `Int`, where 0 meant success or "not cancelled". */
import {
  calleeName,
  unwrapped,
  withoutParentheses,
  type Binary,
  type Expression,
  type Node,
  type Project,
} from "@swift-codemods/core";
import { freeNameOf, type Context, type DispatchCall } from "./context.ts";
import type { Piece } from "./templates.ts";
import { isWallTime, isZero, timePiece } from "./times.ts";

const REASON = "the result is no longer a number";

export function wait(call: DispatchCall, context: Context): Piece[] | undefined {
  const { project, edit } = context;
  const [object, timeout] = call.values;
  if (!object || !timeout) return undefined;
  const isUnused = isIgnored(call.node, project);
  if (isUnused && freeNameOf(timeout, project) === "DISPATCH_TIME_FOREVER") return [object, ".wait()"];
  const label = isWallTime(timeout, project) ? "wallTimeout" : "timeout";
  const pieces = [object, `.wait(${label}: `, timePiece(timeout, context), ")"];
  if (isUnused) return ["_ = ", ...pieces];

  const tests = readersOf(call.node, context).map(zeroTestOf);
  if (!tests.every((test) => test !== undefined)) return ["(", ...pieces, " == .success ? 0 : 1)"];
  for (const { node, zero, isEqual } of tests) {
    edit.together(call.node).replace(node.operator, "==", REASON);
    edit.together(call.node).replace(zero, isEqual ? ".success" : ".timedOut", REASON);
  }
  return pieces;
}

/** A closure's only statement is its result. Passed to an unknown function, the closure is taken for a callback. */
function isIgnored({ parent }: Expression, project: Project): boolean {
  if (parent?.kind !== "block") return parent?.kind === "root";
  const closure = parent.parent;
  if (closure?.kind !== "closure" || parent.statements.length > 1) return true;
  const expected = unwrapped(project.expectedTypeOf(closure));
  const result = closure.returns
    ? project.resolve(closure.returns)
    : expected.kind === "function"
      ? expected.returns
      : undefined;
  if (result?.kind === "tuple" || result?.kind === "nominal") return result.kind === "tuple";
  const taker = closure.parent?.kind === "argument" ? closure.parent.parent : undefined;
  return taker?.kind === "call" && !["map", "flatMap"].includes(calleeName(taker) ?? "");
}

export function testCancel(call: DispatchCall, { file, edit }: Context): Piece[] | undefined {
  const [object] = call.values;
  if (!object) return undefined;
  const test = zeroTestOf(call.node);
  if (!test || file.commentsIn(test.node).length > 0) return ["(", object, ".isCancelled ? 1 : 0)"];
  const { left, right } = test.node;
  const rest =
    test.zero === right ? { start: left.end, end: right.end } : { start: left.start, end: right.start };
  edit.together(call.node).remove(rest, REASON);
  return [test.isEqual ? "!" : "", object, ".isCancelled"];
}

/** The call itself, or the uses of the local constant that holds its result. */
function readersOf(call: Expression, { project }: Context): Expression[] {
  const { parent } = call;
  if (parent?.kind !== "binding" || parent.type || parent.pattern.kind !== "namePattern") return [call];
  const scope = parent.parent?.parent?.kind;
  return scope === "block" || scope === "root" ? project.usesOf(parent.pattern) : [call];
}

function zeroTestOf(value: Expression): { node: Binary; zero: Expression; isEqual: boolean } | undefined {
  let node: Node | undefined = value.parent;
  while (node?.kind === "parenthesized") node = node.parent;
  if (node?.kind !== "binary") return undefined;
  const isLeft = withoutParentheses(node.left) === value;
  const zero = isLeft ? node.right : node.left;
  const { text } = node.operator;
  const isTest = ["==", "!=", isLeft ? ">" : "<"].includes(text) && isZero(zero);
  return isTest ? { node, zero, isEqual: text === "==" } : undefined;
}
