/** The places where Swift 2 code spells a type that may have to change. */
import {
  enclosing,
  hasAttribute,
  hasModifier,
  isBuiltIn,
  type Identifier,
  type NamedTypeNode,
  type Node,
  type Project,
  type SwiftFile,
} from "@swift-codemods/core";

export const SUCCESSORS = new Map([
  ["AnyObject", "Any"],
  ["NSObject", "AnyHashable"],
  ["NSError", "Error"],
]);

export interface Mention {
  readonly node: NamedTypeNode | Identifier;
  readonly file: SwiftFile;
  /** The collection whose elements, keys or values it is the type of. */
  readonly collection?: Node;
}

/** By the `origin` of their types. One that needs a class by its very place is left out. */
export function mentionsIn(files: readonly SwiftFile[], project: Project): Map<string, Mention> {
  const mentions = new Map<string, Mention>();
  for (const file of files)
    for (const node of file.uses([...SUCCESSORS.keys()], "namedType", "identifier")) {
      const name = node.name.text;
      const type = project.typeNamed(name, node);
      if (type?.kind !== "nominal" || !type.origin || !isBuiltIn(type, name)) continue;
      const collection = collectionAround(node);
      if (name === "NSObject" && (!collection || firstArgumentOf(collection) !== node || isArray(collection)))
        continue;
      if (mayHoldValues(node, project)) mentions.set(type.origin, { node, file, collection });
    }
  return mentions;
}

const COLLECTIONS = ["Array", "Dictionary", "Set"];

function collectionAround({ parent }: Node): Node | undefined {
  if (parent?.kind === "optionalType" || parent?.kind === "postfix") return collectionAround(parent);
  if (parent?.kind === "namedType" || parent?.kind === "identifier")
    return COLLECTIONS.includes(parent.name.text) ? parent : undefined;
  return ["arrayType", "dictionaryType", "array", "dictionary"].includes(parent?.kind ?? "")
    ? parent
    : undefined;
}

function isArray(node: Node): boolean {
  return (
    node.kind === "arrayType" || node.kind === "array" || ("name" in node && node.name?.text === "Array")
  );
}

function firstArgumentOf(node: Node): Node | undefined {
  if (node.kind === "dictionaryType") return node.key;
  if (node.kind === "dictionary") return node.keys[0];
  return "typeArguments" in node ? node.typeArguments[0] : undefined;
}

/** Whether what is written around a type would take one that is no class. */
function mayHoldValues(node: Node, project: Project, isInside = false): boolean {
  const { parent } = node;
  switch (parent?.kind) {
    case "optionalType":
    case "specifiedType":
    case "postfix":
    case "typeExpression":
      return mayHoldValues(parent, project, isInside);
    case "arrayType":
    case "dictionaryType":
    case "tupleType":
    case "functionType":
    case "array":
    case "dictionary":
      return mayHoldValues(parent, project, true);
    case "namedType":
    case "identifier":
      return takesValuesAs(parent, node, project) && mayHoldValues(parent, project, true);
    case "cast":
    case "castPattern":
    case "call":
    case "member":
      // A cast to the bare type asks for an object.
      return isInside;
    case "binding":
    case "parameter":
    case "function":
    case "closure":
      return !isForObjects(parent);
    case "typeAlias":
      return parent.type === node && !isUsedAsBound(parent.name.text, project);
    case "enumElement":
    case "for":
      return true;
    default:
      return isInside && parent?.kind === "typeDeclaration";
  }
}

/** Pointers, `Unmanaged`, Objective-C's generic classes, and parameters with a bound, take only objects. */
function takesValuesAs(generic: NamedTypeNode | Identifier, argument: Node, project: Project): boolean {
  const position = generic.typeArguments.findIndex((each) => each === argument);
  if (position < 0) return false;
  const type =
    generic.kind === "namedType" ? project.resolve(generic) : project.typeNamed(generic.name.text, generic);
  if (type?.kind !== "nominal") return type?.kind === "optional";
  if (type.nominal.isBuiltIn)
    return type.nominal.kind === "struct" && !/Pointer$|^Unmanaged$/.test(type.nominal.name);
  const { declaration } = type.nominal;
  return declaration?.constraints.length === 0 && !declaration.generics[position]?.bound;
}

function isForObjects(holder: Node): boolean {
  const declaration = holder.kind === "function" ? holder : holder.parent;
  if (declaration?.kind !== "variable" && declaration?.kind !== "function") return false;
  return (
    hasModifier(declaration, "weak", "unowned", "unowned(safe)", "unowned(unsafe)") ||
    hasAttribute(declaration, "IBAction", "IBOutlet", "NSManaged")
  );
}

function isUsedAsBound(alias: string, project: Project): boolean {
  return project.swiftFiles.some((file) =>
    file.uses(alias, "namedType").some((use) => {
      const holder = use.parent?.kind === "optionalType" ? enclosing(use, "binding") : use.parent;
      return (
        holder &&
        (holder.kind === "genericParameter" || holder.kind === "typeDeclaration" || isForObjects(holder))
      );
    }),
  );
}
