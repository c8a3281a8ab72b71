import { posix } from "node:path";
import { append, type Listing } from "@swift-codemods/core";
import { dependencyFolderIn } from "../files/dependencies.ts";
import type { ReadFile } from "../files/read.ts";
import type { Survey } from "./survey.ts";

/** What files belong to: a project, a folder of dependencies, or nothing in particular. */
export interface Owner {
  readonly kind: "project" | "dependencies" | "loose";
  /** From the survey's base. For dependencies, it is the folder that has `Pods` or the like. */
  readonly folder: string;
  /** A project that only a Podfile marks has none. */
  readonly listing?: Listing;
}

export type Owners = ReadonlyMap<ReadFile, readonly [Owner, ...Owner[]]>;

export function encloses(folder: string, file: string): boolean {
  return folder === "." ? !file.startsWith("../") : `${file}/`.startsWith(`${folder}/`);
}

/** A file belongs to each project that lists it. Any other belongs to the nearest project around it. */
export function ownersIn({ files, listings }: Survey): Owners {
  const dependencies = new Map<string, Owner>();
  const dependenciesAround = (file: string): Owner | undefined => {
    const place = dependencyFolderIn(file);
    if (place !== undefined && !dependencies.has(place))
      dependencies.set(place, { kind: "dependencies", folder: posix.dirname(place) });
    return place === undefined ? undefined : dependencies.get(place);
  };

  const byFolder = new Map<string, Owner[]>();
  const listers = new Map<string, Owner[]>();
  /** For each folder, the projects that list a file at or below it. */
  const listersBelow = new Map<string, Set<Owner>>();
  for (const listing of listings) {
    const owner = dependenciesAround(listing.path) ?? { kind: "project", folder: listing.folder, listing };
    if (owner.kind === "project") append(byFolder, listing.folder, owner);
    for (const member of listing.members) append(listers, member, owner);
    for (const folder of new Set(listing.members.flatMap(foldersAround)))
      listersBelow.set(folder, (listersBelow.get(folder) ?? new Set()).add(owner));
  }
  for (const { path } of files.values()) {
    const folder = posix.dirname(path);
    if (posix.basename(path) === "Podfile" && !byFolder.has(folder) && !dependenciesAround(path))
      byFolder.set(folder, [{ kind: "project", folder }]);
  }

  const loose: Owner = { kind: "loose", folder: "." };
  const nearestTo = (file: string): Owner => {
    const folders = foldersAround(file);
    const around = folders.map((folder) => byFolder.get(folder)).find(Boolean) ?? [];
    const listing = folders.map((folder) => around.find((owner) => listersBelow.get(folder)?.has(owner)));
    return listing.find(Boolean) ?? around[0] ?? loose;
  };
  return new Map(
    Array.from(files.values(), (file) => {
      const all = listers.get(file.path) ?? [];
      // One that has the file in its folder comes first, and of those the innermost.
      const depthOf = ({ folder }: Owner) =>
        encloses(folder, file.path) ? folder.replace(/^\.$/, "").length : -1;
      const projects = all.filter(({ kind }) => kind === "project").sort((a, b) => depthOf(b) - depthOf(a));
      const first = dependenciesAround(file.path) ?? projects[0] ?? nearestTo(file.path);
      return [file, [first, ...all.filter((owner) => owner !== first)]];
    }),
  );
}

/** The innermost first. */
function foldersAround(file: string): string[] {
  const folder = posix.dirname(file);
  return /^(\.|\/|(\.\.\/)*\.\.)$/.test(folder) ? [folder] : [folder, ...foldersAround(folder)];
}
