import type { Aliases, ModuleMap } from "../build/module-map.ts";
import { isPackagingFile } from "../build/version-files.ts";
import { Library } from "../model/library.ts";
import type { ModuleVersion, SwiftVersion } from "../model/module-versions.ts";
import { Project } from "../model/project.ts";
import { ObjcFile } from "../objc/objc-file.ts";
import { Grammar } from "../syntax/parsing/grammar.ts";
import { Parser } from "../syntax/parsing/parser.ts";
import { SwiftFile } from "../syntax/swift-file.ts";
import { TextFile } from "../support/text-file.ts";

/** A file to read. Its path is relative to the project's root, with forward slashes. */
export interface InputFile {
  readonly path: string;
  readonly text: string;
  /** False for a file that is read for its declarations only. The default is true. */
  readonly isEditable?: boolean;
  /** Whether it is not editable though it lies in the chosen paths, as an ignored or excluded file does. */
  readonly isPassedOver?: boolean;
  /** An edit to such a file is an error, and holds back the edits that only work together with it. */
  readonly isReadOnly?: boolean;
  /** Other paths that lead to it, such as through a link. Project files may list it by those. */
  readonly aliases?: readonly string[];
  /** Why there is no text for this file or folder, such as "could not be read". The caller tells the user. */
  readonly absence?: string;
}

/** Whether a file is one that the engine or a codemod can learn from. */
export function isProjectFile(path: string): boolean {
  return (
    /\.(swift|h|m|mm|pbxproj|xcconfig|xib|storyboard|sdef|mustache|stencil)$/.test(path) ||
    isPackagingFile(path)
  );
}

export function openFile(parser: Parser, path: string, text: string): TextFile {
  if (path.endsWith(".swift")) return new SwiftFile(path, text, parser);
  return /\.(h|m|mm)$/.test(path) ? new ObjcFile(path, text) : new TextFile(path, text);
}

let library: Library | undefined;

/** What still holds of an earlier state of the project. */
export interface Inheritance {
  readonly modules?: ModuleMap;
  readonly aliases?: Aliases;
  readonly versions?: readonly ModuleVersion[];
  readonly givenVersion?: SwiftVersion;
}

export function projectOf(parser: Parser, files: readonly TextFile[], known: Inheritance = {}): Project {
  // The library outlives this project, so it must not hold on to its parser.
  const builtIns = () => (library ??= new Library(new Parser(parser.grammar)));
  const { hasShortcuts } = parser;
  return new Project(files, { library: builtIns, absentClasses: new Set(), hasShortcuts, ...known });
}

/** Builds the model of a project, without running any codemod. */
export async function loadProject(inputs: readonly InputFile[]): Promise<Project> {
  const parser = new Parser(await Grammar.load(), inputs);
  return projectOf(
    parser,
    inputs.map(({ path, text }) => openFile(parser, path, text)),
    { aliases: aliasesIn(inputs) },
  );
}

export function aliasesIn(inputs: readonly InputFile[]): Aliases {
  return new Map(inputs.flatMap(({ path, aliases = [] }) => (aliases.length > 0 ? [[path, aliases]] : [])));
}
