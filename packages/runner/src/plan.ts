import path from "node:path";
import {
  ENGINE_FINDINGS,
  groupBy,
  isPackagingFile,
  migrate,
  type Change,
  type Codemod,
  type FileResult,
  type MigrationSettings,
  type ModuleVersion,
} from "@swift-codemods/core";
import type { Config } from "./config.ts";
import { causeOf, type FileError } from "./errors.ts";
import { toPosix } from "./files/paths.ts";
import { scopesOf } from "./files/roots.ts";
import { jobsFor, type Input, type Job, type Limits } from "./projects/jobs.ts";
import { surveysOf } from "./projects/survey.ts";
import type { FileReport, Report, VersionReport } from "./report.ts";
import type { Choice } from "./selection.ts";
import { checkNoneUnfinished } from "./undo/unfinished.ts";
import { oldestOf, versionsToReport } from "./versions.ts";

export interface Request extends MigrationSettings, Limits {
  readonly paths: readonly string[];
  readonly choose: (config: Config | undefined) => Choice;
}

export interface Plan extends Report {
  readonly roots: readonly string[];
}

/** Works out every edit for the named paths, and writes nothing. One file that cannot be read does not stop the others. */
export async function plan(request: Request): Promise<Plan> {
  const surveys = await surveysOf(scopesOf(request.paths, request.cwd, request.root));
  // Bad usage in any project is found before the work on the first begins.
  const projects = surveys.flatMap((survey) =>
    jobsFor(survey, request).map((job) => ({ ...job, base: survey.base, ...request.choose(job.config) })),
  );
  const upgraded = projects.flatMap((project) => (isUpgradeOf(project) ? project.inputs : []));
  await checkNoneUnfinished(new Set(upgraded.map(({ absolutePath }) => absolutePath)), request.cwd);
  const reports: Report[] = [];
  for (const project of projects) reports.push(await planProject(project, request));
  const errors = reports.flatMap((report) => report.errors);
  return {
    files: combined(reports.flatMap(({ files }) => files)),
    errors: [...new Map(errors.map((error) => [`${error.path} ${error.message}`, error])).values()],
    codemods: [...new Set(reports.flatMap(({ codemods }) => codemods))],
    offers: [...new Set(reports.flatMap(({ offers }) => offers))],
    ...(reports.some(({ versions }) => versions) && {
      versions: reports.flatMap(({ versions = [] }) => versions),
    }),
    upgradableFrom: oldestOf(reports.map(({ upgradableFrom }) => upgradableFrom)),
    swiftFileCount: reports.reduce((sum, { swiftFileCount }) => sum + swiftFileCount, 0),
    passedOverCount: new Set(
      projects
        .flatMap(({ inputs }) => inputs)
        .flatMap(({ isPassedOver, absolutePath }) =>
          isPassedOver && absolutePath.endsWith(".swift") ? absolutePath : [],
        ),
    ).size,
    wasWritten: false,
    roots: surveys.flatMap(({ roots }) => roots),
  };
}

/** Projects that read each other under different configs may both have something to say of one file. One alone edits it. */
function combined(files: readonly FileReport[]): FileReport[] {
  return Array.from(groupBy(files, ({ absolutePath }) => absolutePath).values()).flatMap((reports) => {
    const findings = reports.flatMap((report) => report.findings);
    const keyed = new Map(findings.map((each) => [`${each.line}:${each.column} ${each.message}`, each]));
    const main = reports.find(({ edits }) => edits.length > 0) ?? reports[0];
    return main && reports.length > 1 ? { ...main, findings: [...keyed.values()] } : (main ?? []);
  });
}

interface ProjectRequest extends Choice, Job {
  /** The folder that the inputs' paths start at. */
  readonly base: string;
}

function isUpgradeOf({ steps }: Choice): boolean {
  return steps.some(({ codemod }) => codemod.isUpgrade);
}

async function planProject(project: ProjectRequest, request: Request): Promise<Report> {
  const { base, steps, offered } = project;
  const shown = (file: string) => toPosix(path.relative(request.cwd, path.resolve(base, file))) || ".";
  const isUpgrade = isUpgradeOf(project);
  const inputs = new Map(project.inputs.map((file) => [file.path, file]));
  const errors: FileError[] = project.inputs
    .filter((file) => file.error !== undefined && (isUpgrade || !isPackagingFile(file.path)))
    .map((file) => ({ path: shown(file.path), message: `could not be read: ${causeOf(file.error)}` }));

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
    const input = inputs.get(proposed.path);
    const { text: originalText = "", encoding = "utf8" } = input ?? {};
    const result = input?.isExcluded ? withoutEdits(proposed, input) : proposed;
    const findings = result.findings.filter(({ codemod }) => !offeredAs(codemod));
    if (error !== undefined) errors.push({ path: shown(result.path), message: error });
    if (result.edits.length + findings.length === 0) return [];
    return {
      ...result,
      findings,
      path: shown(result.path),
      absolutePath: path.resolve(base, result.path),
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

function withoutEdits(result: FileResult, { text, route }: Input): FileResult {
  const cause = route === "outside" ? "lies outside the named paths" : "is excluded or behind a link";
  const { name, level } = ENGINE_FINDINGS["file-not-edited"];
  const findings = result.edits.map(({ codemod, line, column, reason }) => ({
    codemod,
    line,
    column,
    id: `syntax/${name}`,
    level,
    message: `This file ${cause}, so it was not edited, though ${reason}. Edit it by hand.`,
  }));
  return { ...result, text, edits: [], findings: [...result.findings, ...findings] };
}
