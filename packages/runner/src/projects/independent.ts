/** Which of the projects in one folder have nothing to do with each other. In doubt, they stay together. */
import { posix } from "node:path";
import { append, connect, groupBy } from "@swift-codemods/core";
import type { ReadFile } from "../files/read.ts";
import { encloses, type Owner, type Owners } from "./owners.ts";
import type { Survey } from "./survey.ts";

/** Owners that have to be migrated together. */
type Tie = readonly Owner[];

/**
 * The modules and headers that Swift, Objective-C or a storyboard may use. It runs before anything is parsed, and a
 * match in a comment only keeps two projects together.
 */
const USE =
  /\b(?:import|include)\s*(?:(["<][^">\n]+)|(?:(?:typealias|struct|class|enum|protocol|let|var|func)\s+)?`?([\p{L}\p{N}_]+))|customModule="([^"]+)/gu;

/** Code that imports one of these means Apple's, even beside a project or a folder of that name. */
const ALWAYS_APPLES = new Set(
  `Swift Darwin Glibc Dispatch XCTest CoreFoundation Foundation FoundationEssentials FoundationNetworking FoundationXML
  UIKit AppKit Cocoa SwiftUI TargetConditionals.h`.split(/\s+/),
);

/** The files of each group of projects that share files or use each other. */
export function independentGroups(survey: Survey, owners: Owners): ReadFile[][] {
  const all = [...new Set([...owners.values()].flat())];
  const ties: Tie[] = [...new Set(owners.values())].filter((tie) => tie.length > 1);
  ties.push(...byPlace(all), ...byVersionFiles(survey, owners));
  const groupsOf = () =>
    connect([...all.map((owner) => [owner]), ...ties], (tie) => tie).map((group) => group.flat());
  if (groupsOf().length > 1) ties.push(...byUses(owners));
  ties.push(...adoptions(groupsOf(), owners));

  const groups = new Map(groupsOf().flatMap((group) => group.map((owner) => [owner, group])));
  return Array.from(groupBy([...owners], ([, [first]]) => groups.get(first)).values(), (entries) =>
    entries.map(([file]) => file),
  );
}

/** Dependencies serve the projects beside them, and nothing is known of a project that cannot be read. */
function byPlace(all: readonly Owner[]): Tie[] {
  return all
    .filter(({ kind, listing }) => kind === "dependencies" || listing?.isBroken)
    .map((owner) => [
      owner,
      ...all.filter(({ kind, folder }) => kind === "project" && folder === owner.folder),
    ]);
}

/** A version may be raised only by a run that sees all the code that it is for. */
function byVersionFiles({ versionFiles }: Survey, owners: Owners): Tie[] {
  const own = [...owners].filter(([, [first]]) => first.kind !== "dependencies");
  const sources = own.filter(([file]) => file.path.endsWith(".swift") && !file.isIgnored);
  return versionFiles.flatMap((source) => {
    const [, [holder] = []] = own.find(([file]) => file.path === source.file.path) ?? [];
    if (!holder) return [];
    const covered = sources.filter(([file]) => source.covers(file.path));
    return [[...new Set([holder, ...covered.map(([, [first]]) => first)])]];
  });
}

function byUses(owners: Owners): Tie[] {
  const filesOf = new Map<Owner, ReadFile[]>();
  for (const [file, all] of owners) for (const owner of all) append(filesOf, owner, file);
  const providers = new Map<string, Owner[]>();
  for (const [owner, files] of filesOf)
    for (const name of namesOf(owner, files)) append(providers, name, owner);

  return [...filesOf].flatMap(([user, files]) =>
    Array.from(user.kind === "dependencies" ? [] : usesIn(files), (name): Tie => {
      const candidates = (providers.get(name) ?? []).filter(
        ({ kind, folder }) => kind !== "dependencies" || encloses(folder, user.folder),
      );
      if (
        candidates.includes(user) ||
        (name.endsWith(".h") && files.some(({ path }) => `/${path}`.endsWith(`/${name}`)))
      )
        return [];
      const best = Math.max(...candidates.map((each) => closeness(user, each)));
      return [user, ...candidates.filter((each) => closeness(user, each) === best)];
    }).filter((tie) => tie.length > 1),
  );
}

/** Where no project file tells, a module may be named after any of its folders. */
function namesOf({ listing }: Owner, files: readonly ReadFile[]): Set<string> {
  const names = files.flatMap(({ path }) => {
    const name = posix.basename(path);
    if (name.includes(".podspec")) return name.replace(/\.podspec.*/, "").replace(/\W/g, "_");
    if (listing?.hasOnlyApps) return [];
    const folders = listing ? [] : path.split("/").slice(0, -1);
    const headers = name.endsWith(".h") ? [name, path.split("/").slice(-2).join("/")] : [];
    return [...folders.map((folder) => folder.replace(/\W/g, "_")), ...headers];
  });
  return new Set([...(listing?.moduleNames ?? []), ...names]);
}

function usesIn(files: readonly ReadFile[]): string[] {
  const names = new Set<string>();
  const texts = files.flatMap(({ path, text }) =>
    /\.(swift|h|m|mm|xib|storyboard)$/.test(path) ? text : [],
  );
  for (const text of texts) {
    for (const [, header, module, custom] of text.matchAll(USE))
      for (const name of header ? namesBehind(header) : [module ?? custom ?? ""]) names.add(name);
  }
  // Packages had a module of this name before the toolchain did.
  if (names.has("Testing") && texts.some((text) => /@Test\b/.test(text))) names.delete("Testing");
  return [...names].filter((name) => !ALWAYS_APPLES.has(name));
}

/** The framework and the header that an include may mean, given from its opening quote or bracket on. */
function namesBehind(include: string): string[] {
  const parts = include.slice(1).split("/");
  const header = parts.at(-1) ?? "";
  // `<os/log.h>` is not any project's `log.h`.
  const isInFolder = include.startsWith("<") && !header.endsWith("-Swift.h");
  const names = [parts[0] ?? "", isInFolder ? parts.slice(-2).join("/") : header];
  return names.map((name) => name.replace(/-Swift\.h$/, ""));
}

/** What is in no project goes with the nearest one, whose Swift it is likely written in, unless it looks like an app of its own. */
function adoptions(groups: readonly Tie[], owners: Owners): Tie[] {
  const isProject = ({ kind }: Owner) => kind === "project";
  const withProjects = groups.filter((group) => group.some(isProject));
  const active = new Set([...owners].flatMap(([file, [first]]) => (file.isIgnored ? [] : first)));
  const projects = [...active].filter(isProject);
  const hasEvidence = (group: Tie) =>
    [...owners].some(
      ([file, [first]]) =>
        /\.(xib|storyboard|m|mm)$/.test(file.path) && first.kind === "loose" && group.includes(first),
    );
  return groups
    .filter((group) => !withProjects.includes(group) && (withProjects.length < 2 || !hasEvidence(group)))
    .flatMap(([first]) => {
      if (!first) return [];
      const [nearest] = projects.toSorted((a, b) => closeness(first, b) - closeness(first, a));
      return [[first, nearest ?? groups[0]?.[0] ?? first]];
    });
}

/** How many folders two have in common. */
function closeness(one: Owner, other: Owner): number {
  const folders = other.folder.split("/");
  return [...one.folder.split("/"), undefined].findIndex(
    (name, depth) => name === undefined || name !== folders[depth],
  );
}
