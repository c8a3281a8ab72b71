/** What one project asks of the engine, and what the engine's answer means for the report. */
import path from "node:path";
import {
  ENGINE_FINDINGS,
  isPackagingFile,
  type FileResult,
  type MigrationSettings,
} from "@swift-codemods/core";
import { causeOf, type FileError } from "../errors.ts";
import { toPosix } from "../files/paths.ts";
import type { Input, Job } from "../projects/jobs.ts";
import type { FileReport, Report } from "../report.ts";
import type { Choice } from "../selection.ts";
import { oldestOf, versionsToReport } from "../versions.ts";
import type { Outcome, Task } from "./task.ts";

export interface ProjectRequest extends Choice, Job {
  /** The folder that the inputs' paths start at. */
  readonly base: string;
}

export function isUpgradeOf({ steps }: Choice): boolean {
  return steps.some(({ codemod }) => codemod.isUpgrade);
}

export function taskFor(project: ProjectRequest, request: MigrationSettings): Task {
  const leftOut = project.leftOut ?? request.leftOut ?? [];
  return {
    // Only what the engine reads, since it may be copied to another thread.
    inputs: project.inputs.map(({ path, text, isEditable, isPassedOver, isReadOnly, aliases, absence }) => ({
      path,
      text,
      isEditable,
      isPassedOver,
      isReadOnly,
      aliases,
      absence,
    })),
    steps: project.steps,
    leftOut: leftOut.map((step) => ("codemod" in step ? step : { codemod: step })),
    offered: project.offered,
    from: project.from ?? request.from,
    keepsStages: request.keepsStages,
    asksVersions: isUpgradeOf(project) || project.offersUpgrade === true || request.onVersions !== undefined,
  };
}

/** A file's path as the user sees it. */
export function shownPath(file: string, { base }: ProjectRequest, cwd: string): string {
  return toPosix(path.relative(cwd, path.resolve(base, file))) || ".";
}

export function reportOf(project: ProjectRequest, outcome: Outcome, cwd: string): Report {
  const shown = (file: string) => shownPath(file, project, cwd);
  const { base, steps, offered } = project;
  const isUpgrade = isUpgradeOf(project);
  const inputs = new Map(project.inputs.map((file) => [file.path, file]));
  const errors: FileError[] = project.inputs
    .filter((file) => file.error !== undefined && (isUpgrade || !isPackagingFile(file.path)))
    .map((file) => ({ path: shown(file.path), message: `could not be read: ${causeOf(file.error)}` }));
  const offeredAs = (name: string) => offered.find((codemod) => codemod.name === name);
  const versions =
    isUpgrade || project.offersUpgrade
      ? versionsToReport(outcome.versions, (file) => inputs.get(file)?.isEditable ?? false)
      : [];

  const files = outcome.results.flatMap(({ error, ...proposed }): FileReport | [] => {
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
    offers: outcome.offers.flatMap((name) => offeredAs(name) ?? []),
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
