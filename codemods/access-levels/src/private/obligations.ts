/** What a private member owes to protocols, subclasses and its struct's initializer. Each answer is a reason to widen it. */
import {
  containerOf,
  isAtLeast,
  isRequirement,
  originalsOf,
  withOwners,
  type Member,
  type Nominal,
  type Project,
  type TypeAlias,
  type TypeDeclaration,
} from "@swift-codemods/core";
import { isLocal, seesPrivatesOf } from "../scope.ts";
import { constructionsOf, initializerReferencesOf } from "./uses.ts";
import { levelOf } from "../levels.ts";

export function obligationOf(member: Member, project: Project): string | undefined {
  if (member.hasModifier("override", "required")) return "it must be as visible as its class";
  // A private member could be a witness only if its type or the protocol was private too.
  const hasPrivateOwner = ({ owner }: Member) => owner !== undefined && isPrivateToFile(owner, project);
  const requirement = originalsOf(member, project).find(
    (original) => isRequirement(original) && [member, original].some(hasPrivateOwner),
  );
  if (requirement?.owner) return `it witnesses a requirement of ${requirement.owner.name}`;
  const protocol = foreignProtocolFor(member, project);
  if (protocol !== undefined) return `it may witness a requirement of ${protocol}`;
  const override = overrideOf(member, project);
  return override && `it is overridden at ${override.file.cite(override.declaration)}`;
}

/** A protocol of Objective-C, or one that is not known, which a private type's member may serve. */
function foreignProtocolFor({ owner, name, declaration }: Member, project: Project): string | undefined {
  if (!owner || !isPrivateToFile(owner, project)) return undefined;
  const match = project.sdk
    .membersNamed(owner, name, declaration)
    .find((each) => each.owner.kind === "protocol");
  const isOfHeader = ({ kind, origin }: Nominal) => kind === "protocol" && origin === "objc";
  return match?.owner.name ?? owner.supertypes.find(isOfHeader)?.name ?? owner.unknownSupertypes[0];
}

/** A type inside a function counted as private too. */
function isPrivateToFile({ declaration, origin }: Nominal, project: Project): boolean {
  const types = origin === "swift" && declaration ? withOwners(declaration, project) : [];
  return types.some((type) => isLocal(type) || !isAtLeast(levelOf(type), "internal"));
}

/** One of the overrides of a member that see it. */
export function overrideOf(member: Member, project: Project): Member | undefined {
  const { owner, name, node, file, access } = member;
  return (owner?.kind === "class" ? project.subtypesOf(owner) : [])
    .flatMap((subclass) => subclass.membersNamed(name))
    .filter(
      (other) => other.hasModifier("override") && (other.file === file || isAtLeast(access, "internal")),
    )
    .find((other) => originalsOf(other, project).some((original) => original.node === node));
}

/** A struct's memberwise initializer is as private as the most private of the properties that it takes. */
export function memberwiseUseOf(member: Member, project: Project): string | undefined {
  const { container, binding, owner, file, declaration } = member;
  if (container?.kind !== "typeDeclaration" || container.keyword !== "struct") return undefined;
  if (!binding || member.isStatic || binding.accessors.some(({ keyword }) => keyword === "get"))
    return undefined;
  if (declaration.kind === "variable" && declaration.keyword === "let" && binding.value) return undefined;
  if (project.membersIn(container).some(({ kind }) => kind === "initializer")) return undefined;
  const call = constructionsOf(owner, container, project).find(
    (each) =>
      each.arguments.length > 0 &&
      !seesPrivatesOf(container, each, project) &&
      project.calleesOf(each).length === 0,
  );
  const use =
    call ??
    initializerReferencesOf(owner, container, project).find(
      (each) => !seesPrivatesOf(container, each, project),
    );
  return use && `the memberwise initializer is used at ${file.cite(use)}`;
}

/** A nested type or alias may be the witness of an associated type. */
export function associatedTypeUseOf(type: TypeDeclaration | TypeAlias, project: Project): string | undefined {
  const container = containerOf(type);
  const owner = container && project.nominalOf(container);
  if (!owner) return undefined;
  const name = type.name.text;
  const declares = ({ declaration }: Nominal) =>
    declaration?.members.some((node) => node.kind === "typeAlias" && node.name.text === name) === true;
  const protocol = owner.supertypes.find(
    (each) =>
      each.kind === "protocol" &&
      each !== owner &&
      (declares(each) || (each.origin === "library" && LIBRARY_ASSOCIATED_TYPES.has(name))),
  );
  return protocol && `it witnesses an associated type of ${protocol.name}`;
}

const LIBRARY_ASSOCIATED_TYPES = new Set([
  "Element",
  "Index",
  "Iterator",
  "SubSequence",
  "RawValue",
  "Stride",
]);
