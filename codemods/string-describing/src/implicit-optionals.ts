/** Swift 2 described a `T!` by its value, or as "nil". `String(describing:)` sees a `T?`, and gives "Optional(…)". */
import {
  allowsTrailingClosure,
  bindingOf,
  fileOf,
  isOptionalChain,
  needsParentheses,
  takesSuffix,
  withoutParentheses,
  type Editor,
  type Expression,
  type Project,
} from "@swift-codemods/core";

const MAXIMUM_DEPTH = 20;

/** Whether a value was a `T!` in Swift 2, where a variable took that type from its initial value too. */
export function wasImplicitlyUnwrapped(written: Expression, project: Project, depth = 0): boolean {
  const value = withoutParentheses(written);
  const type = project.typeOf(value);
  if (type.kind !== "optional" || isOptionalChain(value) || depth > MAXIMUM_DEPTH) return false;
  const initial = initialValueOf(value, project);
  if (initial) return wasImplicitlyUnwrapped(initial, project, depth + 1);
  const name = value.kind === "call" ? value.callee : value;
  const reference =
    name.kind === "identifier" || name.kind === "member" ? project.referenceOf(name) : undefined;
  // Apple has audited its headers, so a member whose nullability is not known is hardly ever a `T!`.
  return (
    type.isImplicit && (reference?.kind !== "imported" || reference.members.every(({ header }) => header))
  );
}

/** The value that a variable takes its type from. If that is a `T!`, the variable is a plain optional today. */
export function initialValueOf(value: Expression, project: Project): Expression | undefined {
  const binding = bindingOf(value, project);
  return binding?.parent?.kind === "variable" && !binding.type ? binding.value : undefined;
}

/** `String(weight)` becomes `weight.map { String(describing: $0) } ?? "nil"`. */
export function describeWrapped(call: Expression, value: Expression, edit: Editor): void {
  if (call.kind !== "call") return;
  const reason = "Swift 2 described the value inside an implicitly unwrapped optional";
  const closure = `{ ${fileOf(call).textOf(call.callee)}(describing: $0) }`;
  const mapping = allowsTrailingClosure(call) ? `.map ${closure}` : `.map(${closure})`;
  // A comparison would need none, but is hard to read without.
  const [open, close] = needsParentheses(call, "||") ? ["(", ")"] : ["", ""];
  const [before, after] = takesSuffix(value) ? ["", ""] : ["(", ")"];
  edit.replace({ start: call.start, end: value.start }, open + before, reason);
  edit.replace({ start: value.end, end: call.end }, `${after}${mapping} ?? "nil"${close}`, reason);
}
