import path from "node:path";
import { groupBy } from "@swift-codemods/core";
import type { Config } from "../config.ts";
import { dependencyFolderIn } from "../files/dependencies.ts";
import { isListedOnly } from "../files/discovery.ts";
import { changedSince, repositoryAround } from "../files/git.ts";
import { ignoredAnywhere } from "../files/ignored.ts";
import { folderAround, isInside } from "../files/paths.ts";
import type { ReadFile } from "../files/read.ts";
import { Configs, type Sources } from "./configs.ts";
import { independentGroups } from "./independent.ts";
import { ownersIn, type Owners } from "./owners.ts";
import type { Survey } from "./survey.ts";

export interface Input extends ReadFile {
  readonly isEditable: boolean;
  /** It must not be written, even as a project file, which codemods may edit outside the named paths. */
  readonly isExcluded: boolean;
}

/** One run of the codemods: projects that belong together, under one config. */
export interface Job {
  readonly config: Config | undefined;
  readonly inputs: readonly Input[];
}

export interface Limits extends Sources {
  readonly root?: string;
  readonly since?: string;
  /** Whether the plan is going to be written, so that a read-only file is an error. */
  readonly writes: boolean;
  /** Called with the absolute paths of the files that a project has. */
  readonly onFiles?: (root: string, files: readonly string[]) => void;
}

/** There is always one at least. */
export function jobsFor(survey: Survey, limits: Limits): Job[] {
  const { base, roots } = survey;
  const owners = ownersIn(survey);
  const configs = new Configs(roots, limits);
  const isChosen = chooser(survey, owners);
  const isIgnored = ignorer(survey);
  const isOpen = (file: ReadFile) => isChosen(file) && !isIgnored(file);
  const changed = changedIn(survey, [...owners.keys()].filter(isOpen), limits.since);
  const homeOf = (file: ReadFile) => {
    const [owner] = owners.get(file) ?? [];
    return owner?.kind === "loose"
      ? path.dirname(file.absolutePath)
      : path.resolve(base, owner?.folder ?? "");
  };
  const configOf = (file: ReadFile) =>
    configs.at(limits.root === undefined ? homeOf(file) : (roots[0] ?? base));

  const inputFor = (file: ReadFile): Input => {
    const { absolutePath, route } = file;
    const rootAround = roots.find((root) => isInside(root, absolutePath)) ?? base;
    // Another project may have a file outside too, so there no setting is changed, and no source unless its project is named.
    const isBarred = route === "link" || (route === "outside" && (!isOpen(file) || holdsSettings(file)));
    // The config of a dependency, or of an ignored copy, is not the user's.
    const [home, holder] = file.isIgnored
      ? [rootAround, rootAround]
      : [homeOf(file), path.dirname(absolutePath)];
    const mayChange =
      isOpen(file) || holdsSettings(file) || !/\.(swift|h|m|mm|xib|storyboard)$/.test(file.path);
    const isExcluded = isBarred || (mayChange && configs.excludes(absolutePath, home, holder));
    const isFree = isOpen(file) && !isExcluded;
    const hasText = file.absence === undefined && !isListedOnly(file.path);
    return {
      ...file,
      isExcluded,
      isEditable: isFree && hasText && (changed?.has(absolutePath.normalize()) ?? true),
      isPassedOver: isChosen(file) && !isFree,
      isReadOnly: limits.writes && file.isReadOnly,
    };
  };

  const all = [...owners.keys()];
  const homes = new Set([
    ...roots,
    ...[...owners.values()].map(([{ folder }]) => path.resolve(base, folder)),
  ]);
  const paths = limits.onFiles ? all.map(({ absolutePath }) => absolutePath) : [];
  for (const home of homes) limits.onFiles?.(home, paths);

  const groups = limits.root === undefined ? independentGroups(survey, owners) : [all];
  const jobs = groups
    .filter((files) => files.some(isOpen))
    .flatMap((files) => {
      const open = files.filter(isOpen);
      const sources = open.filter((file) => file.path.endsWith(".swift"));
      const byChoice = groupBy(sources.length > 0 ? sources : open.slice(0, 1), (file) =>
        choiceIn(configOf(file)),
      );
      const inputs = files.map((file) => ({ file, input: inputFor(file) }));
      // Each project gets its own config, and reads the others.
      return Array.from(byChoice, ([choice, [first]]) => ({
        config: first && configOf(first),
        inputs: inputs.map(({ file, input }) =>
          byChoice.size > 1 && input.isEditable && choiceIn(configOf(file)) !== choice
            ? { ...input, isEditable: false }
            : input,
        ),
      }));
    });
  return jobs.length > 0 ? jobs : [{ config: configs.at(roots[0] ?? base), inputs: [] }];
}

function holdsSettings({ path: name }: ReadFile): boolean {
  return name.endsWith(".xcconfig");
}

/** What of a config file decides how code is migrated. */
function choiceIn(config: Config | undefined): string {
  return JSON.stringify([config?.codemods, config?.options, config?.to, config?.from]);
}

/** A named project stands for its files, wherever they lie in its repository. */
function chooser({ base, projects }: Survey, owners: Owners): (file: ReadFile) => boolean {
  const tops = new Map(projects.map((project) => [project, repositoryAround(project)]));
  return (file) =>
    file.isNamed ||
    (tops.size > 0 &&
      // A project that another only refers to is not part of that one.
      !file.path.endsWith(".pbxproj") &&
      (owners.get(file) ?? []).some(({ listing }) => {
        const project = listing ? path.dirname(path.resolve(base, listing.path)) : "";
        const top = tops.get(project);
        return tops.has(project) && (top === undefined || isInside(top, file.absolutePath));
      })) ||
    tops.has(path.dirname(file.absolutePath));
}

/** Of the files that a target led to, the walk could not tell. One that it left out is a product of the build. */
function ignorer({ roots }: Survey): (file: ReadFile) => boolean {
  const isIgnoredByGit = ignoredAnywhere();
  return ({ absolutePath, path: name, route, isIgnored }) =>
    route === "outside"
      ? roots.some((root) => isInside(root, absolutePath)) ||
        dependencyFolderIn(name) !== undefined ||
        isIgnoredByGit(absolutePath)
      : isIgnored;
}

function changedIn(
  { roots }: Survey,
  open: readonly ReadFile[],
  since: string | undefined,
): Set<string> | undefined {
  if (since === undefined) return undefined;
  const outside = open
    .filter(({ route }) => route === "outside")
    .map((file) => path.dirname(file.absolutePath));
  const folders = outside.length > 0 ? [...roots, folderAround(outside)] : roots;
  return new Set(folders.flatMap((folder) => [...changedSince(since, folder)]));
}
