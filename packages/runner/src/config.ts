import fs from "node:fs";
import path from "node:path";
import type { SwiftVersion } from "@swift-codemods/core";
import { parse, printParseErrorCode, type ParseError } from "jsonc-parser";
import { causeOf, UsageError } from "./errors.ts";
import { readSettings } from "./files/settings.ts";
import { ancestorsOf, realPathOf } from "./files/paths.ts";
import { unknownName } from "./names.ts";
import { choiceOf, ORIGINS, TARGETS, versionAmong } from "./versions.ts";

export const FILE_NAME = ".swift-codemods.json";
const VERSION = 1;

/** `config.schema.json` describes the file. */
export interface Config {
  /** As messages show it. */
  readonly path: string;
  readonly folder: string;
  readonly codemods?: readonly string[];
  readonly options?: Readonly<Record<string, Readonly<Record<string, string>>>>;
  readonly exclude?: readonly string[];
  readonly to?: 5;
  readonly from?: SwiftVersion;
}

const isString = (value: unknown) => typeof value === "string";
const isStrings = (value: unknown) => Array.isArray(value) && value.every(isString);
const isTable = (value: unknown): value is Record<string, unknown> =>
  typeof value === "object" && value !== null && !Array.isArray(value);
const isTableOf = (isEntry: (entry: unknown) => boolean) => (value: unknown) =>
  isTable(value) && Object.values(value).every(isEntry);
const versionField = (versions: readonly number[]) => ({
  fits: (value: unknown) => versionAmong(versions, value) !== undefined,
  expected: choiceOf(versions),
});

const FIELDS = new Map([
  ["$schema", { fits: isString, expected: "a string" }],
  ["version", { fits: (value: unknown) => value === VERSION, expected: String(VERSION) }],
  ["codemods", { fits: isStrings, expected: "an array of names" }],
  [
    "options",
    { fits: isTableOf(isTableOf(isString)), expected: 'of the form { "codemod": { "option": "value" } }' },
  ],
  ["exclude", { fits: isStrings, expected: "an array of patterns" }],
  ["to", versionField(TARGETS)],
  ["from", versionField(ORIGINS)],
]);

/** The config file in a project's root, or the nearest one above it inside the same repository. */
export function findConfig(root: string, cwd: string): Config | undefined {
  for (const folder of ancestorsOf(root)) {
    const file = path.join(folder, FILE_NAME);
    if (fs.existsSync(file))
      return { ...readConfig(file, path.relative(cwd, file)), path: path.relative(cwd, file), folder };
    if (fs.existsSync(path.join(folder, ".git"))) break;
  }
  return undefined;
}

/** The config file that the user named. Its patterns are relative to its folder, as those of any other. */
export function namedConfig(named: string, cwd: string): Config {
  const file = path.resolve(cwd, named);
  return { ...readConfig(file, named), path: named, folder: realPathOf(path.dirname(file), cwd) };
}

/** JSON with comments and trailing commas. */
function parsed(text: string): unknown {
  const errors: ParseError[] = [];
  const content: unknown = parse(text, errors, { allowTrailingComma: true });
  const [first] = errors;
  if (!first) return content;
  const lines = text.slice(0, first.offset).split("\n");
  const cause = printParseErrorCode(first.error)
    .replace(/\B[A-Z]/g, " $&")
    .toLowerCase();
  throw new SyntaxError(`${cause} at line ${lines.length}, column ${(lines.at(-1)?.length ?? 0) + 1}`);
}

function readConfig(file: string, shown: string): Partial<Config> {
  const fault = (message: string) => new UsageError(`${shown}: ${message}`);
  let content: unknown;
  try {
    content = parsed(readSettings(file));
  } catch (error) {
    throw fault(error instanceof SyntaxError ? `it is not valid JSON (${error.message})` : causeOf(error));
  }
  if (!isTable(content) || content.version === undefined)
    throw fault(`it must be an object with "version": ${VERSION}`);
  if (typeof content.version === "number" && content.version > VERSION)
    throw fault(`version ${content.version} needs a later release of swift-codemods`);
  for (const [key, value] of Object.entries(content)) {
    const field = FIELDS.get(key);
    if (!field) throw fault(unknownName("key", key, [...FIELDS.keys()]));
    if (!field.fits(value)) throw fault(`"${key}" must be ${field.expected}`);
  }
  return { ...content, to: versionAmong(TARGETS, content.to), from: versionAmong(ORIGINS, content.from) };
}
