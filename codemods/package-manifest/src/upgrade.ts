import { posix } from "node:path";
import {
  argumentLabelled,
  isManifest,
  languageVersionLists,
  manifestInForce,
  newestModeIn,
  packageDeclarations,
  toolsVersionOf,
  type FileContext,
  type ProjectContext,
  type SwiftFile,
} from "@swift-codemods/core";
import { FINDINGS } from "./findings.ts";
import { leftBehindBy } from "./left-behind.ts";
import { reportSystemPackage } from "./system-package.ts";
import { rewriteSwift3Manifest } from "./swift-3/rewrite.ts";

const FIRST_LINE = { start: 0, end: 0 };

export function upgradeManifest(given: FileContext<unknown>, run: ProjectContext<unknown>): void {
  const { file, project, report } = given;
  const declared = toolsVersionOf(file);
  // A text from the standard input has no name to go by.
  if (!isManifest(file) && (!declared || file.positionOf(declared.start).line > 1)) return;
  const tools = Number.parseFloat(declared?.value ?? "3");
  const inForce = isManifest(file) ? manifestInForce(file, project.swiftFiles) : file;
  if (inForce !== file) {
    if (tools < 5) report(FIRST_LINE, supersededBy(inForce), FINDINGS["superseded-manifest"]);
    return;
  }

  // SwiftPM reads the whole manifest by its tools version, so no edit works alone.
  const context = { ...given, edit: given.edit.together(file) };
  if (tools >= 4) {
    raiseLanguageMode(context, tools, run);
    return;
  }
  if (!rewriteSwift3Manifest(context)) return;
  setToolsVersion(context);
  setLanguageVersions(context);
  reportSystemPackage(context);
  // Today's SwiftPM cannot read the old manifest, so it waits for nothing.
  const left = leftBehindBy(file, run);
  if (left) reportLeftBehind(context, left.cause);
}

function reportLeftBehind({ report }: FileContext<unknown>, cause: string): void {
  const message = `The package moves to Swift 5, but ${cause}, so it is not migrated. Migrate it with --from.`;
  report(FIRST_LINE, message, FINDINGS["source-left-behind"]);
}

function supersededBy({ path }: SwiftFile): string {
  const name = posix.basename(path);
  const remedy = name === "Package.swift" ? "Delete this file" : `Rename ${name} to Package.swift`;
  return `Today's SwiftPM reads ${name}, and the tools that read this manifest cannot build Swift 5. ${remedy}.`;
}

/** Swift 4's manifest is still valid under the tools of Swift 5. */
function raiseLanguageMode(context: FileContext<unknown>, tools: number, run: ProjectContext<unknown>): void {
  const { file, report } = context;
  const modes = languageVersionLists(file).map((list) => newestModeIn(list, file) ?? tools);
  const isCurrent = (modes.length > 0 ? modes : [tools]).every((mode) => mode >= 5);
  if (isCurrent || packageDeclarations(file).length === 0) return;
  const left = leftBehindBy(file, run);
  if (left?.isUnseen) {
    const message = `The package stays in its old language mode, because ${left.cause}. Mend that and run again.`;
    report(FIRST_LINE, message, FINDINGS["source-left-behind"]);
    return;
  }
  if (left) reportLeftBehind(context, left.cause);
  setLanguageVersions(context);
  if (tools >= 5) return;
  setToolsVersion(context);
  reportSystemPackage(context);
  for (const call of file.calls("package")) {
    const url = argumentLabelled(call, "url", "path")?.value;
    const message = `This dependency may need its own upgrade. Today's SwiftPM refuses a version with a Swift 3 manifest or language mode: if it does so here, require a later version.`;
    if (url) report(url, message, FINDINGS["old-dependency"]);
  }
}

/**
 * 5.0 is the first version whose default is Swift 5 mode. It also still takes an executable by its main.swift, a
 * product without its package's name, and files in a target that are not sources.
 */
function setToolsVersion({ file, edit }: FileContext<unknown>): void {
  const reason = "the tools of Swift 5 build in Swift 5 mode";
  const declared = toolsVersionOf(file);
  const start = Number(file.text.startsWith("\uFEFF"));
  if (declared) edit.replace(declared, "5.0", reason);
  else edit.replace({ start, end: start }, `// swift-tools-version:5.0${file.lineBreak}`, reason);
}

function setLanguageVersions({ file, edit }: FileContext<unknown>): void {
  const reason = "the sources are Swift 5 now";
  for (const list of languageVersionLists(file)) {
    const elements = list.kind === "array" ? list.elements : [];
    const [first, last] = [elements[0], elements.at(-1)];
    if (first && last) edit.replace({ start: first.start, end: last.end }, ".v5", reason);
    // The tools of Swift 5 refuse a list of numbers, so one that is computed cannot stay either.
    else if (file.textOf(list) !== "nil") edit.replace(list, "[.v5]", reason);
  }
}
