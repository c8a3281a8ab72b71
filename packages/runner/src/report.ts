import type { Codemod, FileResult } from "@swift-codemods/core";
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

export interface Report {
  readonly files: readonly FileReport[];
  readonly errors: readonly FileError[];
  /** The codemods that ran. */
  readonly codemods: readonly Codemod[];
  /** Opt-in codemods that did not run, but have edits to make. */
  readonly offers: readonly Codemod[];
  readonly swiftFileCount: number;
  readonly wasWritten: boolean;
}
