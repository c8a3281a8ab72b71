import type { Codemod, FileResult, SwiftVersion } from "@swift-codemods/core";
import type { FileError } from "./errors.ts";
import type { Encoding } from "./files/encoding.ts";

export interface FileReport extends Omit<FileResult, "error"> {
  /** Relative to the current directory, with forward slashes. */
  readonly path: string;
  readonly absolutePath: string;
  /** Empty for a new file. */
  readonly originalText: string;
  readonly encoding: Encoding;
}

/** The Swift that a module was written in. */
export interface VersionReport {
  /** Absent for the files that no project file claims. */
  readonly module?: string;
  readonly version: SwiftVersion;
  readonly evidence: string;
}

/** What `--commit` made, or in a dry run would make. */
export interface Commits {
  readonly list: readonly { readonly subject: string; readonly hash?: string }[];
  /** The commit before the first. */
  readonly base?: string;
  /** Why the list ends early, and what git printed. */
  readonly failure?: { readonly cause: string; readonly output: string };
}

export interface Report {
  readonly files: readonly FileReport[];
  readonly errors: readonly FileError[];
  /** The codemods that ran. */
  readonly codemods: readonly Codemod[];
  /** Opt-in codemods that did not run, but have edits to make. */
  readonly offers: readonly Codemod[];
  /** In an upgrade, those of the modules that it could edit. */
  readonly versions?: readonly VersionReport[];
  /** The oldest version in a project that was not upgraded, if the command could do that. */
  readonly upgradableFrom?: SwiftVersion;
  readonly swiftFileCount: number;
  /** The Swift files among the named paths that are ignored, excluded or behind a link. */
  readonly passedOverCount?: number;
  readonly wasWritten: boolean;
  readonly commits?: Commits;
}
