import type { Module } from "../build/module.ts";
import type { SwiftVersion } from "../model/module-versions.ts";
import type { Project } from "../model/project.ts";
import type { Editor } from "../rewrite/editor.ts";
import type { FindingKind } from "../rewrite/findings.ts";
import type { Span } from "../support/span.ts";
import type { SwiftFile } from "../syntax/swift-file.ts";
import type { TextFile } from "../support/text-file.ts";

export interface OptionDefinition {
  readonly description: string;
  /** The first is the default. */
  readonly choices: readonly [string, ...string[]];
}

export type OptionDefinitions = Readonly<Record<string, OptionDefinition>>;

export type OptionValues<Definitions extends OptionDefinitions> = {
  readonly [Name in keyof Definitions]: Definitions[Name]["choices"][number];
};

/** Where a codemod puts its results for one file. */
export interface Output {
  readonly edit: Editor;
  /** A place that needs a person. The message says what to do. */
  readonly report: (span: Span, message: string, kind?: FindingKind) => void;
}

export interface FileContext<Options> extends Output {
  readonly file: SwiftFile;
  readonly project: Project;
  readonly options: Options;
}

/**
 * One idea of a codemod, applied to one file. The engine may free the file's function bodies after its last rule, so a
 * rule keeps none of their nodes to compare later.
 */
// Written as a method, so that a codemod with options is still a `Codemod`.
export type Rule<Options = unknown> = { apply(context: FileContext<Options>): void }["apply"];

export interface UnseenFile {
  readonly path: string;
  /** It completes a sentence about the file. */
  readonly cause: string;
}

export interface ProjectContext<Options> {
  readonly project: Project;
  readonly options: Options;
  /** Whether the user chose a file to be migrated. The others are only read. */
  readonly isEditable: (file: TextFile) => boolean;
  /** Whether a file is only read though it lies in the chosen paths, as an ignored or excluded file does. */
  readonly isPassedOver: (file: TextFile) => boolean;
  /** Why the codemods so far have not migrated a file whole, if they have not. It completes a sentence about the file. */
  readonly obstacleIn: (file: TextFile) => string | undefined;
  /** What a target lists, and what may call it from Objective-C, that this run could not see. No setting of it may change then. */
  readonly unseenIn: (module: Module) => readonly UnseenFile[];
  /** The editable Swift files that hold a trigger. */
  readonly files: readonly SwiftFile[];
  /** Edits and findings for a file that is not editable are dropped, except edits to build settings. */
  readonly outputFor: (file: TextFile) => Output;
  /** Reports a file that could not be read as evidence or not be edited, editable or not. */
  readonly reportUnreadable: (file: TextFile, span: Span, message: string, kind?: FindingKind) => void;
  /** Adds a file, as one change with the edits that share a key. Throws if the project has that path. */
  readonly create: (path: string, text: string, reason: string, ...keys: readonly unknown[]) => void;
}

export interface FinishContext<Options> extends ProjectContext<Options> {
  /** Whether this codemod has just changed a file. */
  readonly wasEdited: (file: TextFile) => boolean;
  /** Whether an edit to a file was not made: it was opted out, declined or refused. */
  readonly hasEditsLeft: (file: TextFile) => boolean;
}

/** A text or a pattern. A pattern must not have the `g` or `y` flag. */
export type Trigger = string | RegExp;

export interface Example {
  readonly before: string;
  readonly after: string;
  /** The Swift that `before` is written in, where that decides the edit. */
  readonly from?: SwiftVersion;
  readonly options?: Readonly<Record<string, string>>;
}

export interface Codemod<Definitions extends OptionDefinitions = OptionDefinitions> {
  /** In kebab case. */
  readonly name: string;
  readonly summary: string;
  /** What `explain` adds to the summary. */
  readonly description?: string;
  /** Such as `SE-0160`. */
  readonly proposal?: string;
  /** By their flags' names, in kebab case. */
  readonly options?: Definitions;
  readonly examples?: readonly Example[];
  /** Every kind of finding that it reports, from `defineFindings`. */
  readonly findings?: Readonly<Record<string, FindingKind>>;
  /** It sees only the files of modules that were written in this Swift, and does not run where there are none. */
  readonly writtenIn?: SwiftVersion;
  /** The batch runs it only when it is asked for. */
  readonly isOptIn?: boolean;
  /** The batch runs it only with `--to 5`, or if it is named. */
  readonly isUpgrade?: boolean;
  /** It declares the work of the others done. So it runs after them, and learns what those that are left out would edit. */
  readonly isConclusion?: boolean;
  /** A Swift file that holds none of these needs no edit, so it is not even parsed unless another file refers to it. */
  readonly triggers?: readonly Trigger[];
  /** Applied to each editable Swift file. */
  readonly rules?: readonly Rule<OptionValues<Definitions>>[];
  /** Called once, to learn from the whole project. Answers with more rules, which may use what it learnt. */
  prepare?(context: ProjectContext<OptionValues<Definitions>>): readonly Rule<OptionValues<Definitions>>[];
  /** Called for each editable Swift file, as a rule is. The nodes that it reads stay in memory. */
  run?(context: FileContext<OptionValues<Definitions>>): void;
  /** Called once, for work that spans files. */
  runOnProject?(context: ProjectContext<OptionValues<Definitions>>): void;
  /** Applied to each editable Swift file once the other edits are made. For rules that copy code, with its new spellings. */
  readonly laterRules?: readonly Rule<OptionValues<Definitions>>[];
  /** Called on the edited project, for what depends on which edits were made. */
  finish?(context: FinishContext<OptionValues<Definitions>>): void;
}

export function defineCodemod<const Definitions extends OptionDefinitions>(
  codemod: Codemod<Definitions>,
): Codemod<Definitions> {
  return codemod;
}

/** A codemod was asked for something that it does not have. */
export class OptionError extends Error {
  /** The name that was given, if it is the option and not its value that the codemod lacks. */
  unknownOption?: string;
}

/** Fills in the defaults, and throws an `OptionError` for an unknown option or value. */
export function resolveOptions(
  codemod: Codemod,
  given: Readonly<Record<string, string>> = {},
): Record<string, string> {
  const definitions = new Map(Object.entries(codemod.options ?? {}));
  for (const [name, value] of Object.entries(given)) {
    const choices = definitions.get(name)?.choices;
    if (!choices) {
      const known =
        definitions.size > 0 ? `its options are ${[...definitions.keys()].join(", ")}` : "it has none";
      throw Object.assign(new OptionError(`${codemod.name} has no option "${name}"; ${known}`), {
        unknownOption: name,
      });
    }
    if (!choices.includes(value))
      throw new OptionError(`${codemod.name}.${name} must be ${choices.join(" or ")}, not "${value}"`);
  }
  return Object.fromEntries(
    Array.from(definitions, ([name, { choices }]) => [name, given[name] ?? choices[0]]),
  );
}
