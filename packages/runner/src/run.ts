import fs from "node:fs";
import path from "node:path";
import { migrate, type Edit, type Finding, type InputFile, type Step } from "@swift-codemods/core";
import { causeOf, type FileError } from "./errors.ts";
import { findFiles, toPosix } from "./files/discovery.ts";
import { decode, encode, type Encoding } from "./files/encoding.ts";
import { groupByRoot } from "./files/roots.ts";
import { replaceFile } from "./files/write.ts";

export interface RunOptions {
  readonly paths: readonly string[];
  readonly steps: readonly Step[];
  readonly cwd: string;
  readonly root?: string;
  readonly exclude: readonly string[];
  readonly writes: boolean;
}

export interface FileReport {
  /** Relative to the current directory. */
  readonly path: string;
  readonly before: Buffer;
  readonly after: Buffer;
  readonly edits: readonly Edit[];
  readonly findings: readonly Finding[];
}

export interface Report {
  readonly files: readonly FileReport[];
  readonly errors: readonly FileError[];
  readonly swiftFileCount: number;
  readonly wasWritten: boolean;
}

interface ReadFile extends InputFile {
  readonly absolutePath: string;
  readonly bytes: Buffer;
  readonly encoding: Encoding;
}

/** Migrates the named paths. One file that cannot be read or written does not stop the others. */
export async function run(options: RunOptions): Promise<Report> {
  const cwd = fs.realpathSync(options.cwd);
  const shown = (absolutePath: string) => toPosix(path.relative(cwd, absolutePath)) || ".";
  const files: FileReport[] = [];
  const errors: FileError[] = [];
  const failure = (verb: string) => (absolutePath: string, error: unknown) =>
    void errors.push({ path: shown(absolutePath), message: `could not be ${verb}: ${causeOf(error)}` });
  let swiftFileCount = 0;

  for (const [root, targets] of groupByRoot(options.paths, cwd, options.root)) {
    const inputs = new Map<string, ReadFile>();
    for (const found of findFiles({ root, targets, exclude: options.exclude, onError: failure("read") })) {
      try {
        const bytes = fs.readFileSync(found.absolutePath);
        inputs.set(found.path, { ...found, bytes, ...decode(bytes) });
        if (found.isEditable && found.path.endsWith(".swift")) swiftFileCount++;
      } catch (error) {
        failure("read")(found.absolutePath, error);
      }
    }

    for (const { path: key, text, edits, findings } of await migrate([...inputs.values()], options.steps)) {
      const input = inputs.get(key);
      if (!input) continue;
      const file = {
        path: shown(input.absolutePath),
        before: input.bytes,
        after: encode(text, input.encoding),
        edits,
        findings,
      };
      try {
        if (options.writes && edits.length > 0) replaceFile(input.absolutePath, file.before, file.after);
        files.push(file);
      } catch (error) {
        failure("written")(input.absolutePath, error);
        files.push({ ...file, after: file.before, edits: [] });
      }
    }
  }
  return { files, errors, swiftFileCount, wasWritten: options.writes };
}
