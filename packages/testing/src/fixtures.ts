import fs from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { migrate, type Codemod, type FileResult, type SwiftVersion } from "@swift-codemods/core";
import { describe, expect, test } from "vitest";
import { hasCompiler, runProgram, type Compilation } from "./compiler.ts";
import { readFiles, type Files } from "./folders.ts";

export interface Migrated {
  /** Every file, changed or not. */
  readonly files: Files;
  /** Each is `path:line:column message`. */
  readonly findings: readonly string[];
  /** Each is `path:line:column reason`. */
  readonly reasons: readonly string[];
}

/** Runs one codemod on files in memory. Those under `Pods/` are only read, as in a real project. */
export function migrateFiles(
  codemod: Codemod,
  files: Files,
  options?: Record<string, string>,
): Promise<Migrated>;
/** `from` is the Swift that the files are written in. */
export function migrateFiles(
  codemod: Codemod,
  files: Files,
  options: Record<string, string> | undefined,
  from: SwiftVersion | undefined,
): Promise<Migrated>;
export async function migrateFiles(
  codemod: Codemod,
  files: Files,
  options?: Record<string, string>,
  from?: SwiftVersion,
): Promise<Migrated> {
  const inputs = Object.entries(files).map(([name, text]) => ({
    path: name,
    text,
    isEditable: !name.startsWith("Pods/"),
  }));
  const results = await migrate(inputs, [{ codemod, options }], { from });
  checkKinds(codemod, results);
  const place = (file: FileResult, { line, column }: { line: number; column: number }) =>
    `${file.path}:${line}:${column}`;
  return {
    files: { ...files, ...Object.fromEntries(results.map((file) => [file.path, file.text])) },
    findings: results.flatMap((file) =>
      file.findings.map((finding) => `${place(file, finding)} ${finding.message}`),
    ),
    reasons: results.flatMap((file) => file.edits.map((edit) => `${place(file, edit)} ${edit.reason}`)),
  };
}

/** A codemod that declares its kinds of finding gives one of them to every finding, so that `explain` knows each id. */
function checkKinds({ name, findings: kinds }: Codemod, results: readonly FileResult[]): void {
  if (!kinds) return;
  const ids = Object.values(kinds).map((kind) => `${name}/${kind.name}`);
  for (const { path, findings } of results)
    for (const { id = name, line, message } of findings) {
      if (ids.includes(id) || id.startsWith("syntax/")) continue;
      const fault = id === name ? "has no kind" : `is ${id}, which ${name} does not list in its findings`;
      throw new Error(`The finding at ${path}:${line} ${fault}: ${message}`);
    }
}

function mapFiles(files: Files, change: (text: string, name: string) => string): Files {
  return Object.fromEntries(Object.entries(files).map(([name, text]) => [name, change(text, name)]));
}

const withCrlf = (files: Files) => mapFiles(files, (text) => text.replaceAll("\n", "\r\n"));
const EMOJI = "/* 👩‍👩‍👧 é */ ";
/** A manifest's first line belongs to its tools version. */
const withEmoji = (files: Files) =>
  mapFiles(files, (text, name) => {
    if (/(^|\/)Package(@.*)?\.swift$/.test(name)) return text.replace("import ", `import ${EMOJI}`);
    return /\.(swift|h|m|mm)$/.test(name) ? EMOJI + text : text;
  });

/** Each line of `findings.txt` or `reasons.txt` is a place and then a part of the text there. */
function matchers(lines: string | undefined): unknown[] {
  const escaped = (text: string) => text.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&");
  return (lines ?? "")
    .split("\n")
    .filter(Boolean)
    .map((line): unknown => {
      const [, place = line, part = ""] = /^(.+?:\d+:\d+) (.*)$/.exec(line) ?? [];
      return expect.stringMatching(new RegExp(`^${escaped(place)} .*${escaped(part)}`));
    });
}

/**
 * Declares the tests of every case in a folder of fixtures. `compile` checks a case's expected files with the
 * real compiler, unless the case's `uncompiled.txt` says why Linux cannot. A case with an `output.txt` is run.
 */
export function describeFixtures(
  codemod: Codemod,
  folder: URL,
  compile?: (files: Files) => Compilation,
): void {
  const root = fileURLToPath(folder);
  describe.each(fs.readdirSync(root))("%s", (name) => {
    const notes = readFiles(path.join(root, name));
    const input = readFiles(path.join(root, name, "input"));
    // A file that is not in expected/ must stay as it is.
    const expected = { ...input, ...readFiles(path.join(root, name, "expected")) };
    const options = JSON.parse(notes["options.json"] ?? "{}") as Record<string, string>;
    const created = (notes["created.txt"] ?? "").split("\n").filter(Boolean);
    const from = notes["from.txt"] === undefined ? undefined : (Number(notes["from.txt"]) as SwiftVersion);
    const migrated = (files: Files) => migrateFiles(codemod, files, options, from);
    /** The content of the files in `created.txt` is up to the codemod's other tests. */
    const withCreated = (files: Files) => ({
      ...files,
      ...Object.fromEntries(created.map((path) => [path, expect.any(String) as unknown])),
    });
    const whole = async () => ({ ...(await migrated(input)).files, ...expected });

    test("gives the expected files and findings", async () => {
      expect(Object.keys(input)).not.toHaveLength(0);
      const { files, findings, reasons } = await migrated(input);
      expect(files).toEqual(withCreated(expected));
      expect(findings).toEqual(matchers(notes["findings.txt"]));
      expect(reasons).toEqual(expect.arrayContaining(matchers(notes["reasons.txt"])));
    });

    test("changes nothing on a second run", async () => {
      const files = await whole();
      expect((await migrated(files)).files).toEqual(files);
    });

    test("does the same with CRLF", async () => {
      const { files, findings } = await migrated(withCrlf(input));
      expect(files).toEqual(withCreated(withCrlf(expected)));
      expect(findings).toEqual(matchers(notes["findings.txt"]));
    });

    test("does the same after an emoji", async () => {
      expect((await migrated(withEmoji(input))).files).toEqual(withCreated(withEmoji(expected)));
    });

    test("edits no file that opts out", async () => {
      const files = mapFiles(input, (text) => `${text}// swift-codemods:disable-file ${codemod.name}\n`);
      expect((await migrated(files)).files).toEqual(files);
    });

    if (!compile || notes["uncompiled.txt"] !== undefined) return;
    const output = notes["output.txt"];
    if (output === undefined)
      test.skipIf(!hasCompiler())("expects code that compiles", async () => {
        expect(compile(await whole()).errors).toEqual([]);
      });
    else
      test.skipIf(!hasCompiler())("expects a program that prints the output", async () => {
        expect(runProgram(await whole())).toBe(output);
      });
  });

  test.each(codemod.examples ?? [])("example %#", async ({ before, after, options, from }) => {
    const { files } = await migrateFiles(codemod, { "Example.swift": before }, options, from);
    expect(files["Example.swift"]).toBe(after);
  });
}
