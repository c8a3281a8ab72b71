/** The methods that stood for operators, and a float's old questions about itself. */
import {
  callOf,
  isOptionalChain,
  labelsOf,
  needsParentheses,
  takesSuffix,
  type Expression,
  type FileContext,
  type MemberAccess,
  type Rule,
} from "@swift-codemods/core";
import names from "../data/names.json" with { type: "json" };
import { replaceGap } from "../comments.ts";
import { FINDINGS } from "../findings.ts";
import { isFloat, isInteger, originOf } from "../numbers.ts";

const OPERATORS = new Map(Object.entries(names.arithmetic));
const METHODS = new Set(Array.from(OPERATORS.keys(), (fullName) => fullName.replace(/\(.*/, "")));

function receiverOf(node: MemberAccess, { project }: FileContext<unknown>): Expression | undefined {
  let origin = node.base;
  // Each of these methods gave its receiver's type.
  while (origin?.kind === "call" && origin.callee.kind === "member" && METHODS.has(origin.callee.name.text))
    origin = origin.callee.base;
  const type = origin && project.typeOf(origin);
  const isNumber = type && (node.name.text.startsWith("unsafe") ? isInteger(type) : isFloat(type));
  return isNumber && originOf(node, project) === "library" ? node.base : undefined;
}

export const operatorMethods: Rule = (context) => {
  const { file, edit, report } = context;
  for (const node of file.members(METHODS)) {
    const call = callOf(node);
    const operator = call && OPERATORS.get(`${node.name.text}(${labelsOf(call).join(":")}:)`);
    const argument = call?.arguments[0]?.value;
    const receiver = operator && receiverOf(node, context);
    if (!call || !operator || !argument || !receiver) continue;
    if (isOptionalChain(receiver) && !operator.endsWith("=")) {
      report(
        node.name,
        `${node.name.text} is gone. Unwrap the value and use ${operator}.`,
        FINDINGS["removed-member"],
      );
      continue;
    }
    const isGrouped = !operator.endsWith("=") && !takesSuffix(argument) && argument.kind !== "prefix";
    const joined = edit.together(call);
    const reason = `${node.name.text} became ${operator}`;
    const isOperand = needsParentheses(call, operator);
    if (isOperand) joined.insertBefore(call, "(", reason);
    const opening = ` ${operator} ${isGrouped ? "(" : ""}`;
    const closing = ")".repeat(Number(isGrouped) + Number(isOperand));
    replaceGap(file, { start: receiver.end, end: argument.start }, opening, joined, reason);
    replaceGap(file, { start: argument.end, end: call.end }, closing, joined, reason);
  }
};

/** In `a*b`, a minus before `b` would join the operator. */
function followsOperator(value: Expression): boolean {
  const { parent, start } = value;
  if (parent?.kind !== "binary") return false;
  return parent.left === value ? followsOperator(parent) : parent.operator.end === start;
}

export const signMembers: Rule = (context) => {
  const { file, edit, report } = context;
  for (const node of file.members(["negated", "isSignMinus", "isSignaling"])) {
    const { name } = node;
    const receiver = receiverOf(node, context);
    if (!receiver) continue;
    const call = callOf(node);
    const joined = edit.together(node);
    if (name.text === "isSignaling")
      joined.replace(name, "isSignalingNaN", "isSignaling became isSignalingNaN");
    else if (isOptionalChain(receiver))
      report(
        name,
        `${name.text} is gone. Unwrap the value, and use - or its sign.`,
        FINDINGS["removed-member"],
      );
    else if (call) {
      const isOperand = needsParentheses(call, "<<") || followsOperator(call);
      joined.insertBefore(call, isOperand ? "(-" : "-", "negated() became -");
      replaceGap(
        file,
        { start: receiver.end, end: call.end },
        isOperand ? ")" : "",
        joined,
        "negated() became -",
      );
    } else if (name.text === "isSignMinus") {
      const reason = "isSignMinus became sign";
      if (needsParentheses(node, "==")) joined.wrap(node, "(", ")", reason);
      joined.replace(name, "sign == .minus", reason);
    }
  }
};
