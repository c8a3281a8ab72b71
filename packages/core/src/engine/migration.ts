import type { Codemod, Output, ProjectContext } from "./codemod.ts";
import { aliasesIn, openFile, type InputFile } from "./load.ts";
import type { ModuleMap } from "../build/module-map.ts";
import { isPackagingFile } from "../build/version-files.ts";
import { moduleVersions, type ModuleVersion } from "../model/module-versions.ts";
import type { Project } from "../model/project.ts";
import { obstacleIn, unseenIn } from "./obstacles.ts";
import { ProjectStates } from "./project-states.ts";
import { refusalOf } from "./refusals.ts";
import type { MigrationSettings, Options } from "./settings.ts";
import { reportUnparsed } from "./unparsed.ts";
import { FileHistory, type FileResult } from "../rewrite/file-history.ts";
import { ENGINE_FINDINGS, type FindingKind } from "../rewrite/findings.ts";
import { Proposals, type Open } from "../rewrite/proposals.ts";
import type { Grammar } from "../syntax/parsing/grammar.ts";
import { Parser } from "../syntax/parsing/parser.ts";
import { SwiftFile } from "../syntax/swift-file.ts";
import { TextFile } from "../support/text-file.ts";

/** A target's settings change with its sources, though its project file lies outside their folder. */
function holdsSettings(path: string): boolean {
  return /\.(pbxproj|xcconfig)$/.test(path) || isPackagingFile(path);
}

const FILE_START = { start: 0, end: 0 };

/** A project's files, as codemod after codemod changes them. */
export class Migration {
  readonly #histories = new Map<string, FileHistory>();
  /** Files that are left out whole. A codemod sees each as empty, and cannot edit it. */
  readonly #refused = new Map<FileHistory, string>();
  /** Interfaces that a codemod could read only in part. */
  readonly #misread = new Map<FileHistory, string>();
  /** The files that a codemod was to read. The user is told of what could not be parsed in them. */
  readonly #read = new Set<FileHistory>();
  readonly #passedOver: ReadonlySet<string>;
  readonly #parser: Parser;
  readonly #states: ProjectStates;
  #versions?: readonly ModuleVersion[];
  /** As first found. No edit mends one, so the project files need not be read again to tell. */
  #brokenProjects?: ModuleMap["broken"];

  constructor(
    inputs: readonly InputFile[],
    grammar: Grammar,
    private readonly settings: MigrationSettings,
    /** The names of the codemods that are to run. */
    private readonly planned: ReadonlySet<string>,
  ) {
    this.#passedOver = new Set(inputs.flatMap(({ path, isPassedOver }) => (isPassedOver ? path : [])));
    this.#parser = new Parser(grammar, inputs, settings.jobs);
    this.#states = new ProjectStates(
      this.#parser,
      () => this.#visibleFiles(),
      aliasesIn(inputs),
      settings.from,
    );
    for (const { path, text, isEditable = true, isReadOnly, absence } of inputs.toSorted(byPath)) {
      const refusal = refusalOf(path, text);
      const file = refusal === undefined ? openFile(this.#parser, path, text) : new TextFile(path, text);
      const history = new FileHistory(file, isEditable ? "editable" : "read", isReadOnly);
      this.#histories.set(path, history);
      if (refusal !== undefined) this.#refuse(history, refusal);
      else if (absence !== undefined) this.#refused.set(history, absence);
    }
  }

  get project(): Project {
    const project = this.#states.current;
    this.#brokenProjects ??= project.modules.broken;
    return project;
  }

  #visibleFiles(): TextFile[] {
    return Array.from(this.#histories.values(), (history) =>
      this.#refused.has(history) ? openFile(this.#parser, history.current.path, "") : history.current,
    ).sort(byPath);
  }

  /** Edits remove the signs of a version, so the versions are settled before the first. */
  settleVersions(): void {
    this.#states.fixVersions(this.versions);
  }

  /** Those of the project's own modules, and of the dependencies that the user chose to migrate. */
  get versions(): readonly ModuleVersion[] {
    const { project } = this;
    const isOwn = (file: SwiftFile) => this.#isEditable(file) || !project.modules.isDependency(file);
    return (this.#versions ??= moduleVersions(project, project.swiftFiles.filter(isOwn), this.settings.from));
  }

  close(): Promise<void> {
    return this.#parser.close();
  }

  /** Ends the migration. The syntax is checked last, so that workers have had the most time to parse. */
  finish(isUpgrade: boolean): FileResult[] {
    for (const { file, error } of this.#brokenProjects ?? this.project.modules.broken) {
      const message = `This project file could not be read (${error.message}), so its targets and settings are not known.`;
      const place = { start: error.offset, end: error.offset };
      this.#histories.get(file.path)?.report("syntax", place, message, ENGINE_FINDINGS["unreadable-project"]);
    }
    for (const history of this.#read) reportUnparsed(history);
    return [...this.#histories.values()]
      .filter((history) => isUpgrade || !this.#refused.has(history) || !isPackagingFile(history.current.path))
      .flatMap(({ result }) => result ?? [])
      .sort(byPath);
  }

  async run(codemod: Codemod, options: Options): Promise<void> {
    this.settings.onStep?.(codemod);
    const proposals = new Proposals(codemod.name);
    const files = this.#filesFor(codemod);
    if (codemod.writtenIn !== undefined && files.length === 0) return;
    // A codemod for the whole project that has no triggers takes its evidence from every file.
    const readsAll =
      (codemod.runOnProject !== undefined || codemod.prepare !== undefined) && !codemod.triggers;
    const read = readsAll ? this.project.swiftFiles : files;
    await this.#expect(read.filter((file) => this.#noteRead(file)));
    if (codemod.triggers && files.length === 0 && this.#parser.hasShortcuts) return;

    const given = this.#parser.hasShortcuts ? files : this.#filesFor({ writtenIn: codemod.writtenIn });
    this.#propose(codemod, this.#contextFor(codemod, options, given, proposals));
    await this.#commit(proposals);
    if (codemod.laterRules) {
      const { name, summary, laterRules: rules } = codemod;
      this.#propose(
        { name, summary, rules },
        this.#contextFor(codemod, options, this.#filesFor(codemod), proposals),
      );
      await this.#commit(proposals);
    }
    if (!codemod.finish) return;

    const isIn = (set: ReadonlySet<FileHistory | undefined>) => (file: TextFile) =>
      set.has(this.#histories.get(file.path));
    codemod.finish({
      ...this.#contextFor(codemod, options, this.#filesFor(codemod), proposals),
      wasEdited: isIn(proposals.edited),
      hasEditsLeft: isIn(proposals.leftOut),
    });
    await this.#commit(proposals);
  }

  /** Notes the files that a codemod would edit, and neither edits nor reports. */
  rehearse(codemod: Codemod, options: Options): void {
    const files = this.#filesFor(codemod);
    if ((codemod.triggers ?? codemod.writtenIn) && files.length === 0) return;
    const proposals = new Proposals(codemod.name);
    const context = this.#contextFor(codemod, options, files, proposals);
    const ignore = () => undefined;
    const outputFor = (file: TextFile) => ({ ...context.outputFor(file), report: ignore });
    this.#propose(codemod, { ...context, outputFor, reportUnreadable: ignore, create: ignore });
    proposals.abandon();
  }

  #propose(codemod: Codemod, context: ProjectContext<Options>): void {
    const { files, options } = context;
    codemod.runOnProject?.(context);
    const rules = [...(codemod.rules ?? []), ...(codemod.prepare?.(context) ?? [])];
    for (const file of codemod.run || rules.length > 0 ? files : []) {
      const own = { file, project: context.project, options, ...context.outputFor(file) };
      try {
        codemod.run?.(own);
        if (rules.length > 0) file.visit(() => rules.forEach((rule) => rule(own)));
      } catch (error) {
        const history = this.#histories.get(file.path);
        if (history) history.error = `could not be migrated: ${codemod.name} failed with ${String(error)}`;
      }
    }
  }

  #isEditable = ({ path }: TextFile): boolean => {
    const history = this.#histories.get(path);
    return history !== undefined && history.role !== "read" && !this.#refused.has(history);
  };

  /** It does without the model, so that workers can parse while project files are read. */
  #filesFor({ triggers, writtenIn }: Pick<Codemod, "triggers" | "writtenIn">): SwiftFile[] {
    return Array.from(this.#histories.values(), ({ current }) => current)
      .filter((file) => file instanceof SwiftFile)
      .filter((file) => this.#isEditable(file) && (!triggers || file.mentions(triggers)))
      .filter((file) => writtenIn === undefined || this.project.versionOf(file) === writtenIn)
      .sort(byPath);
  }

  #contextFor(
    { name }: Codemod,
    options: Options,
    files: readonly SwiftFile[],
    proposals: Proposals,
  ): ProjectContext<Options> {
    const outputFor = (file: TextFile): Output => {
      const isWritable = this.#isEditable(file) || holdsSettings(file.path);
      const history = isWritable ? this.#histories.get(file.path) : undefined;
      return {
        edit: proposals.editorFor(history),
        report: (span, message, kind) => {
          if (!this.#isSettled(kind, file)) history?.report(name, span, message, kind);
        },
      };
    };
    const { project } = this;
    return {
      project,
      options,
      files,
      isEditable: this.#isEditable,
      isPassedOver: ({ path }) => this.#passedOver.has(path),
      obstacleIn: ({ path }) => obstacleIn(this.#histories.get(path), this.#refused, this.#passedOver),
      unseenIn: (module) => unseenIn(module, project.modules, new Map([...this.#refused, ...this.#misread])),
      outputFor,
      reportUnreadable: ({ path }, span, message, kind) => {
        const history = this.#histories.get(path);
        history?.report(name, span, message, kind);
        if (history && /\.(xib|storyboard|sdef)$/.test(path)) this.#misread.set(history, "could not be read");
      },
      create: (path, text, reason, ...keys) => {
        if (this.#histories.has(path)) throw new Error(`${path} exists already`);
        const history = new FileHistory(new TextFile(path, ""), "new");
        this.#histories.set(path, history);
        proposals.editorFor(history, keys).replace(FILE_START, text, reason);
      },
    };
  }

  #isSettled(kind: FindingKind | undefined, file: TextFile): boolean {
    const { codemod = "", writtenIn } = kind?.settledBy ?? {};
    return this.planned.has(codemod) && this.project.versionOf(file) === writtenIn;
  }

  async #commit(proposals: Proposals): Promise<void> {
    const open: Open = async (texts) => {
      if (texts.some(({ path }) => this.#shapesModules(path))) this.#states.willChangeModules();
      for (const history of texts.flatMap(({ path }) => this.#histories.get(path) ?? [])) {
        this.#states.willEdit(history.current);
        if (this.settings.keepsStages) history.stages ??= [];
      }
      const files = texts.map(({ path, text }) => openFile(this.#parser, path, text));
      await this.#expect(files.filter((file) => file instanceof SwiftFile));
      return files;
    };
    await proposals.commit(open, this.settings.review);
  }

  #shapesModules(path: string): boolean {
    return (
      this.#histories.get(path)?.role === "new" || holdsSettings(path) || /Package(@.*)?\.swift$/.test(path)
    );
  }

  #refuse(history: FileHistory, cause: string): void {
    this.#refused.set(history, "could not be read");
    if (history.role === "editable" && history.current.path.endsWith(".swift"))
      history.error = `could not be read: ${cause}`;
    else
      history.report(
        "syntax",
        FILE_START,
        `This file could not be read: ${cause}. An edit that it calls for may be missing.`,
        ENGINE_FINDINGS["unreadable-file"],
      );
  }

  /** Skeletons go last, where workers begin, since every question needs those. */
  #expect(files: readonly SwiftFile[]): Promise<void> {
    return this.#parser.expect(() => {
      const codes = files.map((file) => file.codes);
      return [...codes.flatMap(({ bodies }) => bodies), ...codes.map(({ skeleton }) => skeleton)];
    });
  }

  /** Answers whether the file is new among those that are read. */
  #noteRead(file: SwiftFile): boolean {
    const history = this.#histories.get(file.path);
    if (!history || this.#read.has(history) || this.#refused.has(history)) return false;
    if (history.role === "read" && this.project.modules.isDependency(file)) return false;
    this.#read.add(history);
    return true;
  }
}

function byPath(one: { path: string }, other: { path: string }): number {
  return one.path < other.path ? -1 : 1;
}
