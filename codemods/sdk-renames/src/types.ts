/** Types that became nested ones, or got another name. */
import {
  enclosing,
  fileOf,
  nominalOf,
  type FileContext,
  type Identifier,
  type MemberAccess,
  type NamedTypeNode,
  type Node,
  type Project,
  type TypeDeclaration,
} from "@swift-codemods/core";
import { platformOf, sdkTypesNamed, type SdkTypeDeclaration } from "@swift-codemods/sdk";
import { FINDINGS } from "./findings.ts";
import { unhidden } from "./spelling.ts";

type Mention = NamedTypeNode | Identifier | MemberAccess;

/** The names of a dotted path, the outermost first. */
function partsOfPath(node: Node | undefined): Mention[] | undefined {
  if (node?.kind === "identifier" || (node?.kind === "namedType" && !node.base)) return [node];
  if (node?.kind !== "member" && node?.kind !== "namedType") return undefined;
  const outer = partsOfPath(node.base);
  return outer && [...outer, node];
}

/** Answers whether the name is a former type's. */
export function renameType(node: Mention, context: FileContext<unknown>): boolean {
  const { file, project, edit } = context;
  const written = partsOfPath(node) ?? [];
  const hasModule =
    written.length > 1 && [...file.imports, "Foundation"].includes(written[0]?.name.text ?? "");
  const parts = hasModule ? written.slice(1) : written;
  const [head] = parts;
  const path = parts.map(({ name }) => name.text).join(".");
  const type = head && formerTypeAt(path, node, context);
  if (!head || !type) return false;
  if (!hasModule && isOwn(head, project)) return true;

  const today = preferredNameOf(type);
  // There today's name would be the alias itself.
  const alias = enclosing(node, "typeAlias");
  if (alias && today.endsWith(`.${alias.name.text}`) && alias.parent?.kind === "extension") {
    if (project.nominalOf(alias.parent)?.qualifiedName === today.slice(0, today.lastIndexOf(".")))
      return true;
  }
  const rival = ownNestedType(today, project);
  if (rival) {
    context.report(
      node.name,
      `${path} became ${today}, which would mean the project's own at ${fileOf(rival).cite(rival.name)}. Rename that one, and run again.`,
      FINDINGS["name-taken"],
    );
    return true;
  }
  const text = hasModule ? today : unhidden(today, node, project);
  edit.replace({ start: head.name.start, end: node.name.end }, text, `${path} became ${today}`);
  return true;
}

/** A type that one of the project's extensions has put where the SDK now has its own. */
function ownNestedType(path: string, project: Project): TypeDeclaration | undefined {
  const [name, ...outer] = path.split(".").reverse();
  if (outer.length === 0) return undefined;
  const extensions = nominalOf(project.sdk.typeSpelled(outer.reverse().join(".")))?.extensions ?? [];
  return extensions
    .filter((extension) => project.swiftFiles.includes(fileOf(extension)))
    .flatMap(({ members }) => members)
    .filter((member) => member.kind === "typeDeclaration")
    .find((type) => type.name.text === name && !fileOf(type).isUnreachable(type));
}

function isOwn(head: Mention, project: Project): boolean {
  const reference = head.kind === "identifier" ? project.referenceOf(head) : undefined;
  return project.declaresType(head.name.text, head) || (reference !== undefined && reference.kind !== "type");
}

/** The type that had a name on every platform that the code may be for. */
function formerTypeAt(
  path: string,
  place: Node,
  { file, project }: FileContext<unknown>,
): SdkTypeDeclaration | undefined {
  const platforms = project.sdk.platformsAt(place);
  const rows = sdkTypesNamed(path).filter(({ framework }) => {
    const platform = platformOf(framework);
    return platform === undefined || platforms.includes(platform);
  });
  const formers = rows.map(({ formerNames }) => formerNames.find(({ signature }) => signature === path));
  if (
    !formers.every((former) => former && (former.swift > 2 || project.versionOf(file) === 2)) ||
    rows.some(({ name }) => name !== rows[0]?.name)
  )
    return undefined;
  // SwiftUI and many libraries have an EdgeInsets too. Foundation's was macOS's, in Swift 3.
  const isPlainWord = !/^[A-Z]{2}/.test(path) && formers[0]?.swift === 3;
  const isCertain =
    project.versionOf(file) < 5 && !platforms.includes("ios") && !file.imports.includes("SwiftUI");
  return !isPlainWord || isCertain ? rows[0] : undefined;
}

/** An alias of typed constants, such as `NSCell.StateValue`, is only a deprecated name for those. */
function preferredNameOf({ kind, name, underlying = "" }: SdkTypeDeclaration): string {
  const isOfConstants =
    kind === "alias" && sdkTypesNamed(underlying).some((target) => target.kind === "constants");
  return isOfConstants ? underlying : name;
}
