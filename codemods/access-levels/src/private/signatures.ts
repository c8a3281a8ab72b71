/** A type must be as visible as each declaration that has it in its signature. */
import {
  componentsOf,
  containerOf,
  descendantsOf,
  fileOf,
  withOwners,
  type Declaration,
  type Node,
  type Project,
  type Type,
  type TypeAlias,
  type TypeDeclaration,
} from "@swift-codemods/core";
import { isLocal, seesPrivatesOf } from "../scope.ts";

/** A declaration that shows a nested type outside the type around it. */
export function exposerOf(
  type: TypeDeclaration | TypeAlias,
  declarations: readonly Declaration[],
  isPrivate: (declaration: Declaration) => boolean,
  project: Project,
): Declaration | undefined {
  const container = containerOf(type);
  if (!container) return undefined;
  const isConfined = (user: Declaration) =>
    withOwners(user, project).some(
      (each) => isPrivate(each) && fileOf(each) === fileOf(type) && seesPrivatesOf(container, each, project),
    );
  return declarations.find(
    (user) =>
      user !== type &&
      !isLocal(user) &&
      ((seesPrivatesOf(container, user, project) && names(user, type.name.text)) ||
        infers(user, type, project)) &&
      !isConfined(user),
  );
}

function names(declaration: Declaration, name: string): boolean {
  return signatureOf(declaration)
    .flatMap((part) => (part ? [...descendantsOf(part)] : []))
    .some((node) => node.kind === "namedType" && node.name.text === name);
}

function signatureOf(declaration: Declaration): (Node | undefined)[] {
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
      return [declaration.type];
    case "typeDeclaration":
      return [...declaration.generics, ...declaration.constraints, ...declaration.inherits];
    default:
      return [];
  }
}

/** Whether a variable without a written type has the type in the one that it gets. */
function infers(declaration: Declaration, type: TypeDeclaration | TypeAlias, project: Project): boolean {
  if (declaration.kind !== "variable") return false;
  return declaration.bindings.some(({ type: written, value }) => {
    if (written || !value) return false;
    const isNamed = () =>
      [...descendantsOf(value)].some((node) => "name" in node && node.name?.text === type.name.text);
    // The model sees through an alias, but the compiler keeps it in the inferred type.
    if (type.kind === "typeAlias") return isNamed();
    const inferred = project.typeOf(value);
    return inferred.kind === "unknown" ? isNamed() : contains(inferred, type);
  });
}

function contains(type: Type, declaration: Node): boolean {
  if (type.kind === "nominal" && type.nominal.declaration === declaration) return true;
  return componentsOf(type).some((part) => contains(part, declaration));
}
