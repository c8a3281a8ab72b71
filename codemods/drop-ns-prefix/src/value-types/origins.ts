import { enclosing, type Expression, type Member, type Node, type Project } from "@swift-codemods/core";
import { mentionsWithin, type Mention } from "../names.ts";
import { valueClassOf } from "./table.ts";

const MAXIMUM_DEPTH = 40;

/** The mentions of a class that give an expression its type. A value that comes from the SDK has none. */
export function originsOf(node: Node | undefined, className: string, project: Project, depth = 0): Mention[] {
  if (!node || depth > MAXIMUM_DEPTH) return [];
  const through = (next: Node | undefined) => originsOf(next, className, project, depth + 1);
  const ofMember = (member: Member) =>
    member.function ? mentionsWithin(member.function.returns, className) : through(member.node);
  switch (node.kind) {
    case "namePattern": {
      const holder = enclosing(node, "binding", "for", "castPattern");
      if (holder?.type) return mentionsWithin(holder.type, className);
      return through(
        holder?.kind === "for" ? holder.sequence : holder?.kind === "binding" ? holder.value : undefined,
      );
    }
    case "parameter":
    case "cast":
      return mentionsWithin(node.type, className);
    case "parenthesized":
      return through(node.value);
    case "prefix":
    case "postfix":
      return through(node.operand);
    case "subscript":
      return through(node.base);
    case "array":
      return node.elements.flatMap(through);
    case "ternary":
      return [node.then, node.otherwise].flatMap(through);
    case "binary": {
      if (node.operator.text !== "??") return [];
      const left = through(node.left);
      // With the SDK's struct on the left, the result is one whatever is on the right.
      if (left.length === 0 && valueClassOf(project.typeOf(node.left))) return [];
      return [...left, ...through(node.right)];
    }
    case "call":
      return through(node.callee);
    case "identifier":
    case "member": {
      if (node.name.text === className) return [node];
      if (node.kind === "identifier" && node.name.text === "self")
        return mentionsWithin(enclosing(node, "extension")?.extended, className);
      const reference = project.referenceOf(node);
      if (reference?.kind === "local") return through(reference.local);
      const own =
        reference?.kind === "members" ? reference.members.filter((member) => !member.isBuiltIn) : [];
      return own.length > 0
        ? own.flatMap(ofMember)
        : node.kind === "member" && isFactoryOrElement(node, className)
          ? through(node.base)
          : [];
    }
    default:
      return [];
  }
}

/** `NSLocale.currentLocale()` is as its class is, and `dates.first` as its array. */
function isFactoryOrElement({ base, name }: Expression & { kind: "member" }, className: string): boolean {
  return (
    (base !== undefined && "name" in base && base.name.text === className) ||
    ["first", "last"].includes(name.text)
  );
}
