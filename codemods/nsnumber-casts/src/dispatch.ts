import {
  descendantsOf,
  enclosing,
  fileOf,
  isSameType,
  unwrapped,
  withoutParentheses,
  type Cast,
  type Expression,
  type Node,
  type Project,
} from "@swift-codemods/core";

/** Whether the code around a cast also asks whether the same value has another type. */
export function isArmOfDispatch(cast: Cast, project: Project): boolean {
  const file = fileOf(cast);
  const spelling = (value: Expression) => file.textOf(withoutParentheses(value)).replace(/[\s!?]/g, "");
  const [subject, target] = [spelling(cast.value), unwrapped(project.resolve(cast.type))];
  const isRival = (node: Node): boolean => {
    if (node.kind === "switch")
      return (
        spelling(node.subject) === subject &&
        node.clauses.some(({ patterns }) => patterns.some(({ kind }) => kind === "castPattern"))
      );
    if (node.kind !== "cast" || node === cast || spelling(node.value) !== subject) return false;
    // After `is Float`, a forced cast is safe as it stands.
    return (
      node.operator.text === "is" ||
      (node.operator.text === "as?" && !isSameType(unwrapped(project.resolve(node.type)), target))
    );
  };
  const scope = enclosing(cast, "function", "closure", "accessor") ?? file.root;
  const isOwn = (node: Node) => (enclosing(node, "function", "closure", "accessor") ?? file.root) === scope;
  return [...descendantsOf(scope)].some((node) => isRival(node) && isOwn(node));
}
