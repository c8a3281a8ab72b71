import { groupBy, type Change, type MigrationSettings } from "@swift-codemods/core";
import type { Config } from "./config.ts";
import { scopesOf } from "./files/roots.ts";
import { jobsFor, type Limits } from "./projects/jobs.ts";
import { surveysOf } from "./projects/survey.ts";
import type { FileReport, Report } from "./report.ts";
import type { Choice } from "./selection.ts";
import { isUpgradeOf, reportOf, shownPath, taskFor, type ProjectRequest } from "./tasks/project.ts";
import { perform, type Outcome } from "./tasks/task.ts";
import { performInThreads, type Threading } from "./tasks/threads.ts";
import { checkNoneUnfinished } from "./undo/unfinished.ts";
import { oldestOf } from "./versions.ts";

export interface Request extends MigrationSettings, Limits, Threading {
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
  const reports = await reportsFor(projects, request);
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

async function reportsFor(projects: readonly ProjectRequest[], request: Request): Promise<Report[]> {
  // A reviewer is asked about one change at a time, in order.
  const outcomes = request.review
    ? undefined
    : await performInThreads(
        projects.map((project) => taskFor(project, request)),
        request,
      );
  const reports: Report[] = [];
  for (const [index, project] of projects.entries()) {
    const outcome = outcomes?.[index] ?? (await performHere(project, request));
    request.onVersions?.(outcome.versions);
    reports.push(reportOf(project, outcome, request.cwd));
  }
  return reports;
}

function performHere(project: ProjectRequest, request: Request): Promise<Outcome> {
  const { review, cwd } = request;
  const shown = (change: Change): Change => ({
    ...change,
    files: change.files.map((file) => ({ ...file, path: shownPath(file.path, project, cwd) })),
  });
  return perform(taskFor(project, request), {
    ...request,
    review: review && ((change) => review(shown(change))),
  });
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
