import { descendantsOf, enclosing, hasModifier, type Rule } from "@swift-codemods/core";
import { containersIn } from "../declarations.ts";
import { FINDINGS } from "../findings.ts";

/** Before Swift 5, an observer's assignment to its own property ran no observers, on whatever instance. */
export const observerRecursion: Rule = ({ file, project, report }) => {
  if (project.versionOf(file) >= 5 || !file.mentions(["didSet", "willSet"])) return;
  for (const member of containersIn(file).flatMap((container) => project.membersIn(container))) {
    const observers = member.binding?.accessors.filter(({ keyword }) => keyword.endsWith("Set")) ?? [];
    for (const node of observers.flatMap((observer) => [...descendantsOf(observer)])) {
      if (node.kind !== "member" || node.name.text !== member.name || !node.base || member.isStatic) continue;
      const { base, parent } = node;
      const isAssigned =
        parent?.kind === "binary" && parent.left === node && /^[-+*/]?=$/.test(parent.operator.text);
      const isOnSelf = base.kind === "identifier" && base.name.text === "self";
      // In a closure, it always ran them.
      if (!isAssigned || isOnSelf || (enclosing(node, "closure")?.start ?? 0) > member.declaration.start)
        continue;
      const reference = project.referenceOf(node);
      if (reference?.kind === "members" && reference.members[0]?.declaration === member.declaration)
        report(
          node,
          `In Swift 5 this runs the other instance's observers of ${member.name}, which it did not before. Check that they end, for example by setting it only when it differs.`,
          FINDINGS["observer-recursion"],
        );
    }
  }
};

/** There is no instance yet, so in a subclass of NSObject the name means the method `self()`. */
export const selfInInitialValues: Rule = ({ file, project, report }) => {
  if (project.versionOf(file) >= 5) return;
  const classes = file.all("typeDeclaration").filter(({ keyword }) => keyword === "class");
  for (const node of classes.flatMap(({ members }) => members)) {
    if (node.kind !== "variable" || hasModifier(node, "lazy", "static", "class")) continue;
    const use = node.bindings
      .flatMap(({ value }) => (value ? [...descendantsOf(value)] : []))
      .find(
        (part) =>
          part.kind === "identifier" &&
          part.name.text === "self" &&
          enclosing(part, "typeDeclaration") === node.parent,
      );
    if (use)
      report(
        use,
        "In a property's initial value, self is not the instance but a method of that name. Make the property a lazy var.",
        FINDINGS["self-in-initial-value"],
      );
  }
};
