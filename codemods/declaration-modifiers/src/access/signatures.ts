import {
  containerOf,
  descendantsOf,
  describeType,
  fileOf,
  isAtLeast,
  nominalOf,
  type Declaration,
  type Identifier,
  type NamedTypeNode,
  type Node,
  type Nominal,
  type Project,
  type TypeAlias,
} from "@swift-codemods/core";
import { isProtocol, partsOfType } from "../declarations.ts";
import { levelOf } from "./levels.ts";

/** The names of types that must be as visible as a declaration is. A conformance need not be. */
export function signatureOf(declaration: Declaration, project: Project): NamedTypeNode[] {
  return partsOf(declaration, project)
    .flatMap((part) => (part ? [...descendantsOf(part)] : []))
    .filter((node) => node.kind === "namedType");
}

function partsOf(declaration: Declaration, project: Project): (Node | undefined)[] {
  switch (declaration.kind) {
    case "function": {
      const { generics, constraints, parameters, returns } = declaration;
      return [...generics, ...constraints, ...parameters.map(({ type }) => type), returns];
    }
    case "variable":
      return declaration.bindings.map(({ type }) => type);
    case "enumCase":
      return declaration.elements.flatMap(({ payload }) => payload);
    case "typeAlias":
      return [declaration.bound, declaration.type];
    case "typeDeclaration": {
      const inherited = declaration.inherits.filter((type) => {
        const kind = nominalOf(project.resolve(type))?.kind;
        return isProtocol(declaration) || (kind !== undefined && kind !== "protocol");
      });
      return [...declaration.generics, ...declaration.constraints, ...inherited];
    }
    default:
      return [];
  }
}

/** The project's alias that a name means. Types are otherwise seen through their aliases. */
export function aliasMeantBy(use: NamedTypeNode | Identifier, project: Project): TypeAlias | undefined {
  const name = use.name.text;
  const asAlias = (node: Node | undefined) => (node?.kind === "typeAlias" ? node : undefined);
  if (use.kind === "namedType" && use.base)
    return asAlias(nestedIn(nominalOf(project.resolve(use.base)), name));

  for (let node: Node | undefined = use; node; node = node.parent) {
    if ("generics" in node && node.generics.some((each) => each.name.text === name)) return undefined;
    const container = containerOf(node);
    const nested =
      container &&
      (container.members.find(isTypeNamed(name)) ?? nestedIn(project.nominalOf(container), name));
    if (nested) return asAlias(nested);
  }
  return globalAliasNamed(name, use, project);
}

/** What the project declares under a type's name in a type or its superclasses. */
function nestedIn(owner: Nominal | undefined, name: string): Declaration | undefined {
  const isOwn = ({ origin }: Nominal) => origin === "swift";
  return (owner ? [owner, ...owner.lineage].filter(isOwn) : [])
    .flatMap(partsOfType)
    .flatMap(({ members }) => members)
    .find(isTypeNamed(name));
}

function isTypeNamed(name: string): (node: Declaration) => boolean {
  return (node) => (node.kind === "typeAlias" || node.kind === "typeDeclaration") && node.name.text === name;
}

function globalAliasNamed(name: string, place: Node, project: Project): TypeAlias | undefined {
  const file = fileOf(place);
  const visible = project
    .typeDeclarationsNamed(name)
    .filter((node) => isAtLeast(levelOf(node), "internal") && project.modules.sees(file, fileOf(node)));
  const own = project.typeDeclarationsNamed(name).find((node) => fileOf(node) === file);
  const found = own ?? (visible.length === 1 ? visible[0] : undefined);
  if (found?.kind !== "typeAlias") return undefined;
  // An extended type's generic parameter, or a type that it inherits, is nearer.
  const [meant, aliased] = [place, found].map((node) => project.typeNamed(name, node));
  return meant && aliased && describeType(meant) === describeType(aliased) ? found : undefined;
}
