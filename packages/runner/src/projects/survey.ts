import path from "node:path";
import { listContents, type Contents } from "@swift-codemods/core";
import { dependencyFolderIn } from "../files/dependencies.ts";
import { findFiles, type FoundFile } from "../files/discovery.ts";
import { folderAround, isInside, realPath } from "../files/paths.ts";
import { readFile, unreadable, type ReadFile } from "../files/read.ts";
import { merged, type Scope } from "../files/roots.ts";
import { Collection, maySource, statsOf } from "./collection.ts";

/** What lies in a scope's roots, and what its targets list elsewhere. */
export interface Survey extends Scope, Contents {
  /** The folder that the files' paths start at. */
  readonly base: string;
  /** By their real paths. */
  readonly files: ReadonlyMap<string, ReadFile>;
}

/** Scopes that turn out to have a file in common become one, so that no file is migrated twice. */
export async function surveysOf(scopes: readonly Scope[]): Promise<Survey[]> {
  let surveys: Survey[] = [];
  for (const scope of scopes) {
    let own = await survey(scope);
    for (;;) {
      const reals = [...own.files.keys()];
      const others = surveys.filter(({ files }) => reals.some((real) => files.has(real)));
      if (others.length === 0) break;
      surveys = surveys.filter((each) => !others.includes(each));
      own = await survey(merged([...others, own]));
    }
    surveys.push(own);
  }
  return surveys;
}

async function survey(scope: Scope): Promise<Survey> {
  const base = folderAround(scope.roots);
  const found = findFiles(scope, base);
  const collection = new Collection(base);
  for (const file of found.files) collection.add(readFile(file));
  for (const { folder, error } of found.unreadable)
    collection.add(unreadable({ ...folder, path: folder.path || "." }, error));
  const packages = found.files.flatMap((file) => /^(.*\/|)Package\.swift$/.exec(file.path)?.[1] ?? []);
  for (const link of found.links) if (isAlwaysFollowed(link, packages, scope)) collection.follow(link);

  // A file that is added may ask for more, as an xcconfig file does for those it includes.
  const tried = new Set<string>();
  for (;;) {
    const { size } = collection;
    const contents = await listContents([...collection.files.values()]);
    addListedFiles(contents, { collection, scope, base, tried, links: found.links });
    if (collection.size === size) return { ...scope, ...contents, base, files: collection.files };
  }
}

/** Swift 3's packages had no list of targets, so the links in one are followed before its manifest is understood. */
function isAlwaysFollowed(link: FoundFile, packages: readonly string[], { roots }: Scope): boolean {
  const stats = statsOf(link.absolutePath);
  if (!stats?.isDirectory()) return stats !== undefined;
  const inPackages = packages.flatMap((each) =>
    link.path.startsWith(each) ? link.path.slice(each.length) : [],
  );
  return inPackages.some(
    (name) =>
      !/(^|\/)\./.test(name) &&
      dependencyFolderIn(name) === undefined &&
      (/^(sources?|srcs?|tests)(\/|$)/i.test(name) ||
        roots.some((root) => isInside(root, realPath(link.absolutePath)))),
  );
}

interface Search {
  readonly collection: Collection;
  readonly scope: Scope;
  readonly base: string;
  /** The names that were looked for already. */
  readonly tried: Set<string>;
  readonly links: readonly FoundFile[];
}

function addListedFiles({ listings, soughtXcconfigs }: Contents, search: Search): void {
  const { collection, scope, base, tried, links } = search;
  const isNew = (name: string) => !tried.has(name) && Boolean(tried.add(name));
  const isNamed = (file: string) => scope.targets.some((target) => isInside(target, file));
  const own = listings.filter((listing) => dependencyFolderIn(listing.path) === undefined);
  // A pod that is being developed has its sources outside, and is listed by CocoaPods' project alone.
  const ofPods = listings.filter((listing) => listing.path.endsWith("Pods/Pods.xcodeproj/project.pbxproj"));
  const files = [...own, ...ofPods].flatMap(({ absentFiles }) => absentFiles);
  const xcconfigs = soughtXcconfigs.map((name) => (name.endsWith(".xcconfig") ? name : `${name}.xcconfig`));
  for (const name of [...files, ...xcconfigs].filter(isNew)) collection.addListed(name, isNamed);

  for (const link of links.filter((each) => own.some((listing) => listing.builds(each.path))))
    if (isNew(link.path) && !collection.follow(link) && maySource(link.path)) collection.addAbsent(link);

  const isWalked = (folder: string) => {
    const place = path.resolve(base, folder);
    const isStraight = path.relative(base, place) === path.normalize(folder) || folder === ".";
    const isThere = statsOf(place) !== undefined && realPath(place) === place;
    return isStraight && isThere && scope.roots.some((root) => isInside(root, place));
  };
  for (const listing of own) {
    // An absolute path is from its author's machine.
    for (const folder of listing.folders.filter((each) => !each.startsWith("/") && isNew(each))) {
      if (isWalked(folder) || collection.addListed(folder, isNamed)) continue;
      // A package's folders are guessed where its manifest computes them.
      if (listing.path.endsWith(".pbxproj"))
        collection.addAbsent({
          absolutePath: path.resolve(base, folder),
          path: folder,
          isNamed: false,
          isIgnored: false,
        });
    }
  }
}
