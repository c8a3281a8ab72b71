/** The project's own declarations of names that the SDK has since taken. They hide the SDK's, or collide with them. */
import {
  callOf,
  descendantsOf,
  fileOf,
  isNil,
  nominalOf,
  receiverOf,
  unwrapped,
  type Call,
  type FileContext,
  type Identifier,
  type Member,
  type MemberAccess,
  type Project,
  type Rule,
} from "@swift-codemods/core";
import { partsOf, sdkTypesNamed } from "@swift-codemods/sdk";
import { FINDINGS } from "./findings.ts";
import { fullNameOf, hasMoved, type Rename } from "./renames.ts";

function mentions({ declaration }: Member, { former }: Pick<Rename, "former">): boolean {
  const { name } = partsOf(former.signature);
  return [...descendantsOf(declaration)].some(
    (node) => (node.kind === "identifier" || node.kind === "member") && node.name.text === name,
  );
}

/** Whether all that a member does is to use the former name, with its own parameters. */
function onlyForwards(member: Member, { former }: Pick<Rename, "former">): boolean {
  const bodies = member.function ? [member.function.body] : member.binding?.accessors.map(({ body }) => body);
  const [statement, ...others] = bodies?.flatMap((body) => body?.statements ?? []) ?? [];
  const value = statement?.kind === "jump" ? statement.value : statement;
  const use = value?.kind === "call" ? value.callee : value;
  const isOnSelf =
    use?.kind === "identifier" ||
    (use?.kind === "member" && (member.isStatic || (use.base && member.file.textOf(use.base)) === "self"));
  const passesOn =
    value?.kind !== "call" || value.arguments.every((each) => each.value?.kind === "identifier");
  return others.length === 0 && isOnSelf && passesOn && use.name.text === partsOf(former.signature).name;
}

function isUnreachable({ declaration }: Member): boolean {
  return fileOf(declaration).isUnreachable(declaration);
}

function isNamesake(member: Member, { declaration }: Pick<Rename, "declaration">): boolean {
  return (
    !member.isBuiltIn &&
    member.fullName === declaration.signature &&
    member.isStatic === declaration.isStatic &&
    !member.hasModifier("override") &&
    member.owner?.kind !== "protocol" &&
    !isUnreachable(member)
  );
}

/** Whether today's name would reach the project's own member, and do something else than the SDK's did. */
export function isTaken(
  node: Identifier | MemberAccess,
  rename: Rename,
  { file, project, report }: FileContext<unknown>,
): boolean {
  const type = hasMoved(rename)
    ? project.sdk.typeSpelled(rename.owner ?? "_")
    : unwrapped(receiverOf(node, project));
  const rivals =
    nominalOf(type)
      ?.lookup(rename.name)
      .filter((member) => isNamesake(member, rename) && hasTypesOf(member, rename, project, callOf(node))) ??
    [];
  // What Swift 2 code declared anticipates nothing, so it is reported where it would call itself, or do more.
  const isPolyfill = (member: Member) => rename.former.swift > 2 && mentions(member, rename);
  const holder = rivals.find(
    ({ declaration, file: own }) =>
      own === file && declaration.start <= node.start && node.end <= declaration.end,
  );
  // A polyfill would call itself. It has a finding of its own.
  if (holder && isPolyfill(holder)) return true;
  const rival = holder ?? rivals.find((member) => !isPolyfill(member) && !onlyForwards(member, rename));
  if (rival)
    report(
      node.name,
      `${rename.former.signature} became ${fullNameOf(rename)}, which would mean the project's own at ${rival.file.cite(rival.node)}. Rename that one, and run again${project.versionOf(file) === 2 ? " with --from 2" : ""}.`,
      FINDINGS["name-taken"],
    );
  return rival !== undefined;
}

/** A method with other parameters is an overload. */
function hasTypesOf(
  member: Member,
  { declaration }: Pick<Rename, "declaration">,
  project: Project,
  call?: Call,
): boolean {
  return member.parameterTypes.every((type, at) => {
    const [own, theirs] = [type, project.sdk.typeSpelled(declaration.parameters[at]?.type ?? "_")].map(
      nominalOf,
    );
    // Where the SDK takes anything, the project's narrower one is preferred for all that fits it.
    if (own && /^Any[?!]?$/.test(declaration.parameters[at]?.type ?? "")) {
      const value = call?.arguments[at]?.value;
      const given = value && nominalOf(project.typeOf(value));
      if (isNil(value)) return type.kind === "optional";
      return (
        /^Any(Object)?$/.test(own.name) || (value !== undefined && (given?.supertypes.includes(own) ?? true))
      );
    }
    return !own || !theirs || own.supertypes.includes(theirs) || theirs.supertypes.includes(own);
  });
}

export const reportPolyfills: Rule = ({ file, project, report }) => {
  for (const extension of file.all("extension")) {
    const nominal = project.nominalOf(extension);
    if (!nominal?.isBuiltIn) continue;
    for (const member of project.membersIn(extension)) {
      const collides = project.sdk
        .membersNamed(nominal, member.name, extension)
        .some(
          ({ declaration, former }) =>
            !former &&
            isNamesake(member, { declaration }) &&
            declaration.formerNames.some((each) => each.swift > 2 && mentions(member, { former: each })) &&
            hasTypesOf(member, { declaration }, project),
        );
      if (collides)
        report(
          member.nameSpan,
          `The SDK has ${nominal.qualifiedName}.${member.fullName} now, and the name that this one uses is gone. Delete this one.`,
          FINDINGS["obsolete-polyfill"],
        );
    }
    for (const alias of extension.members) {
      if (alias.kind !== "typeAlias" || !alias.type || file.isUnreachable(alias)) continue;
      const path = `${nominal.qualifiedName}.${alias.name.text}`;
      if (sdkTypesNamed(file.textOf(alias.type)).some(({ name }) => name === path))
        report(
          alias.name,
          `The SDK has ${path} now, and the name that this alias uses is gone. Delete this one.`,
          FINDINGS["obsolete-polyfill"],
        );
    }
  }
};
