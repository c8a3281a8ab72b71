import { resolveOptions, type Codemod, type Output } from "./codemod.ts";
import { openFile, projectOf, type InputFile } from "./load.ts";
import type { Project } from "./model/project.ts";
import { FileHistory, type Edit, type Finding } from "./rewrite/file-history.ts";
import { Grammar } from "./syntax/grammar.ts";
import { SwiftFile } from "./syntax/swift-file.ts";
import type { Position, TextFile } from "./text-file.ts";

export interface Step {
  readonly codemod: Codemod;
  readonly options?: Readonly<Record<string, string>>;
}

export interface FileResult {
  readonly path: string;
  readonly text: string;
  readonly edits: readonly Edit[];
  readonly findings: readonly Finding[];
}

/** A target's settings change with its sources, though its project file lies outside their folder. */
const BUILD_SETTINGS = /\.(pbxproj|xcconfig)$/;

const DISCARD = (): void => undefined;
const NO_OUTPUT: Output = {
  edit: { replace: DISCARD, insertBefore: DISCARD, insertAfter: DISCARD, wrap: DISCARD, remove: DISCARD },
  report: DISCARD,
};

/** Runs codemods one after another. Answers with the files that have edits or findings, by path. */
export async function migrate(inputs: readonly InputFile[], steps: readonly Step[]): Promise<FileResult[]> {
  const resolved = steps.map(({ codemod, options }) => ({
    codemod,
    options: resolveOptions(codemod, options),
  }));
  const grammar = await Grammar.load();
  const open = (path: string, text: string) => openFile(grammar, path, text);
  const sorted = inputs.toSorted((a, b) => (a.path < b.path ? -1 : 1));
  const histories = new Map(
    sorted.map(({ path, text, isEditable = true }) => [path, new FileHistory(open(path, text), isEditable)]),
  );
  const currentProject = () =>
    projectOf(
      grammar,
      Array.from(histories.values(), ({ current }) => current),
    );

  let project: Project | undefined = currentProject();
  reportUnreadable(project, histories);
  for (const { codemod, options } of resolved) {
    run(codemod, options, (project ??= currentProject()), histories);
    for (const history of histories.values()) if (history.commit(codemod.name, open)) project = undefined;
  }

  const byPosition = (a: Position, b: Position) => a.line - b.line || a.column - b.column;
  return [...histories.values()]
    .filter(({ edits, findings }) => edits.length + findings.length > 0)
    .map(({ current: { path, text }, edits, findings }) => ({
      path,
      text,
      edits: edits.sort(byPosition),
      findings: findings.sort(byPosition),
    }));
}

function run(
  codemod: Codemod,
  options: Record<string, string>,
  project: Project,
  histories: ReadonlyMap<string, FileHistory>,
): void {
  const isEditable = ({ path }: TextFile) => histories.get(path)?.isEditable ?? false;
  const outputFor = (file: TextFile) => {
    const history = isEditable(file) || BUILD_SETTINGS.test(file.path) ? histories.get(file.path) : undefined;
    return history?.outputFor(codemod.name) ?? NO_OUTPUT;
  };
  codemod.runOnProject?.({ project, options, isEditable, outputFor });
  for (const file of project.swiftFiles.filter(isEditable)) {
    const isConcerned = codemod.triggers?.some((trigger) => file.text.includes(trigger)) ?? true;
    if (isConcerned) codemod.run?.({ file, project, options, ...outputFor(file) });
  }
}

function reportUnreadable(project: Project, histories: ReadonlyMap<string, FileHistory>): void {
  for (const history of histories.values()) {
    const file = history.current;
    if (!history.isEditable || !(file instanceof SwiftFile)) continue;
    for (const region of file.unparsed) {
      const [first, last] = [region.start, region.end].map((offset) => file.positionOf(offset).line);
      const lines = first === last ? "This line" : `The code from here to line ${last ?? ""}`;
      history.report(
        "syntax",
        region,
        `${lines} could not be parsed, so it was neither read nor edited. Migrate it by hand.`,
      );
    }
  }
  for (const { file, error } of project.modules.broken) {
    const message = `This project file could not be read (${error.message}), so its targets and settings are not known.`;
    histories.get(file.path)?.report("syntax", { start: error.offset, end: error.offset }, message);
  }
}
