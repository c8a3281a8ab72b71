import path from "node:path";
import {
  isPackagingFile,
  migrate,
  type Change,
  type Codemod,
  type FileResult,
  type MigrationSettings,
  type ModuleVersion,
} from "@swift-codemods/core";
import { findConfig, type Config } from "./config.ts";
import { causeOf, type FileError } from "./errors.ts";
import { findFiles } from "./files/discovery.ts";
import { changedSince } from "./files/git.ts";
import { rulesOf } from "./files/ignore-rules.ts";
import { readFile, type ReadFile } from "./files/read.ts";
import { toPosix } from "./files/paths.ts";
import { groupByRoot } from "./files/roots.ts";
import type { FileReport, Report, VersionReport } from "./report.ts";
import type { Choice } from "./selection.ts";
import { oldestOf, versionsToReport } from "./versions.ts";

export interface Request extends MigrationSettings {
  readonly paths: readonly string[];
  /** A real path. */
  readonly cwd: string;
  readonly root?: string;
  readonly exclude?: readonly string[];
  readonly since?: string;
  /** Whether the plan is going to be written, so that a read-only file is an error. */
  readonly writes: boolean;
  /** It stands for each project's own config file. */
  readonly config?: Config;
  /** Called with the absolute paths of the files that a project has. */
  readonly onFiles?: (root: string, files: readonly string[]) => void;
  readonly choose: (config: Config | undefined) => Choice;
}

export interface Plan extends Report {
  readonly roots: readonly string[];
}

/** Works out every edit for the named paths, and writes nothing. One file that cannot be read does not stop the others. */
export async function plan(request: Request): Promise<Plan> {
  const { paths, cwd, root: forcedRoot } = request;
  // Bad usage in any project is found before the work on the first begins.
  const projects = Array.from(groupByRoot(paths, cwd, forcedRoot), ([root, targets]) => {
    const config = request.config ?? findConfig(root, cwd);
    const changed = request.since === undefined ? undefined : changedSince(request.since, root);
    return { root, targets, config, changed, ...request.choose(config) };
  });
  const reports: Report[] = [];
  for (const project of projects) reports.push(await planProject(project, request));
  return {
    files: reports.flatMap(({ files }) => files),
    errors: reports.flatMap(({ errors }) => errors),
    codemods: [...new Set(reports.flatMap(({ codemods }) => codemods))],
    offers: [...new Set(reports.flatMap(({ offers }) => offers))],
    ...(reports.some(({ versions }) => versions) && {
      versions: reports.flatMap(({ versions = [] }) => versions),
    }),
    upgradableFrom: oldestOf(reports.map(({ upgradableFrom }) => upgradableFrom)),
    swiftFileCount: reports.reduce((sum, { swiftFileCount }) => sum + swiftFileCount, 0),
    wasWritten: false,
    roots: projects.map(({ root }) => root),
  };
}

interface ProjectRequest extends Choice {
  readonly root: string;
  readonly targets: readonly string[];
  readonly config: Config | undefined;
  readonly changed: ReadonlySet<string> | undefined;
}

async function planProject(project: ProjectRequest, request: Request): Promise<Report> {
  const { root, steps, offered } = project;
  const shown = (file: string) => toPosix(path.relative(request.cwd, path.resolve(root, file))) || ".";
  const errors: FileError[] = [];
  const isUpgrade = steps.some(({ codemod }) => codemod.isUpgrade);
  const inputs = readProject(project, request, (file, error) => {
    if (isUpgrade || !isPackagingFile(toPosix(file)))
      errors.push({ path: shown(file), message: `could not be read: ${causeOf(error)}` });
  });

  request.onFiles?.(
    root,
    Array.from(inputs.values(), ({ absolutePath }) => absolutePath),
  );

  // An offered codemod runs last, and has all its changes declined.
  const offers = new Set<Codemod>();
  const offeredAs = (name: string) => offered.find((codemod) => codemod.name === name);
  const review = (change: Change) => {
    const offer = offeredAs(change.codemod);
    if (offer) offers.add(offer);
    if (offer || !request.review) return !offer;
    return request.review({
      ...change,
      files: change.files.map((file) => ({ ...file, path: shown(file.path) })),
    });
  };
  let versions: VersionReport[] = [];
  const onVersions = (found: readonly ModuleVersion[]) => {
    versions = versionsToReport(found, (file) => inputs.get(file)?.isEditable ?? false);
    request.onVersions?.(found);
  };
  const results = await migrate([...inputs.values()], [...steps, ...offered], {
    ...request,
    from: project.from ?? request.from,
    leftOut: project.leftOut ?? request.leftOut,
    onVersions: isUpgrade || project.offersUpgrade ? onVersions : request.onVersions,
    review,
  });

  const files = results.flatMap(({ error, ...proposed }): FileReport | [] => {
    const { text: originalText = "", encoding = "utf8", isExcluded } = inputs.get(proposed.path) ?? {};
    const result = isExcluded ? withoutEdits(proposed, originalText) : proposed;
    const findings = result.findings.filter(({ codemod }) => !offeredAs(codemod));
    if (error !== undefined) errors.push({ path: shown(result.path), message: error });
    if (result.edits.length + findings.length === 0) return [];
    return {
      ...result,
      findings,
      path: shown(result.path),
      absolutePath: path.join(root, result.path),
      originalText,
      encoding,
    };
  });
  const swiftFileCount = [...inputs.values()].filter(
    (file) => file.isEditable && file.path.endsWith(".swift"),
  ).length;
  return {
    files,
    errors,
    codemods: steps.map(({ codemod }) => codemod),
    offers: [...offers],
    ...(isUpgrade ? { versions } : { upgradableFrom: oldestOf(versions.map(({ version }) => version)) }),
    swiftFileCount,
    wasWritten: false,
  };
}

function withoutEdits(result: FileResult, text: string): FileResult {
  const findings = result.edits.map(({ codemod, line, column, reason }) => ({
    codemod,
    line,
    column,
    message: `This file is excluded or behind a link, so it was not edited, though ${reason}. Edit it by hand.`,
  }));
  return { ...result, text, edits: [], findings: [...result.findings, ...findings] };
}

function readProject(
  { root, targets, config, changed }: ProjectRequest,
  { cwd, exclude: patterns = [], writes }: Request,
  onError: (file: string, error: unknown) => void,
): Map<string, ReadFile> {
  const exclude = [
    ...(patterns.length > 0 ? [rulesOf(root, patterns), rulesOf(cwd, patterns)] : []),
    ...(config?.exclude ? [rulesOf(config.folder, config.exclude)] : []),
  ];
  const inputs = findFiles({ root, targets, exclude, onError }).map((found): ReadFile => {
    try {
      const file = readFile(found);
      return {
        ...file,
        isEditable: file.isEditable && (changed?.has(file.path.normalize()) ?? true),
        isReadOnly: writes && file.isReadOnly,
      };
    } catch (error) {
      onError(found.path, error);
      // Codemods still see that the file exists, and is not migrated.
      return { ...found, text: "", encoding: "utf8", isEditable: false };
    }
  });
  return new Map(inputs.map((file) => [file.path, file]));
}
