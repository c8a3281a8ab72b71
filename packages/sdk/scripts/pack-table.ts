/** Writes generated/table from table/*.tsv: each framework's rows by owner, and the indexes that lead to them. */
import fs from "node:fs";
import { writePack } from "../src/packed.ts";
import { partsOf, type FormerName } from "../src/table/declarations.ts";
import { decodeRow, decodeTypeRow, rowsIn } from "../src/table/rows.ts";
import { swift2NamesOf } from "../src/table/swift-2.ts";
import { EXTENSIONS } from "../src/table/table.ts";

const base = new URL("../", import.meta.url);
const packs = new Map<string, Map<string, Set<string>>>();

function add(name: string, key: string, line: string): void {
  const pack = packs.get(name) ?? new Map<string, Set<string>>();
  packs.set(name, pack.set(key, (pack.get(key) ?? new Set<string>()).add(line)));
}

const frameworks = fs
  .readdirSync(new URL("table", base))
  .filter((name) => name.endsWith(".tsv"))
  .sort()
  .map((name) => ({
    framework: name.replace(".tsv", ""),
    ...rowsIn(fs.readFileSync(new URL(`table/${name}`, base), "utf8")),
  }));

/** The frameworks that have each signature today. */
const live = new Map<string, Set<string>>();
for (const { framework, declarations } of frameworks)
  for (const { signature, isStatic } of declarations.map((row) => decodeRow(row, "")))
    live.set(signature, (live.get(signature) ?? new Set()).add(isStatic ? "" : framework));

/** The names of the standard library's methods, whose receivers are the likeliest to be of an unknown type. */
const library = new Set(
  Array.from(
    fs.readFileSync(new URL("library/Swift.swift", base), "utf8").matchAll(/\bfunc (\w+)/g),
    ([, name]) => name,
  ),
);

/** Swift 2's names have an index of their own, since they would match in much later code too. */
function addFormer(names: readonly FormerName[]): void {
  for (const { swift, owner = "", signature } of names) {
    const { name, labels } = partsOf(signature);
    const word = name === "init" ? labels?.[0] : name.split(".").at(-1);
    if (!word) continue;
    const isLive = live.has(signature) || library.has(name);
    if (swift > 2) add("former-names", word, isLive ? "" : owner);
    else add("swift-2-names", word, owner);
    if (swift > 2) continue;
    for (const framework of live.get(signature) ?? []) add("live-signatures", signature, framework);
    if (library.has(name)) add("live-signatures", signature, "Swift");
  }
}

const typeRows = frameworks.flatMap(({ framework, types }) =>
  types.map((row) => decodeTypeRow(row, framework)),
);
const constantTypes = new Set(typeRows.flatMap(({ kind, name }) => (kind === "constants" ? name : [])));
const mentionsConstants = (type: string) => type.match(/[\w.]+/g)?.some((name) => constantTypes.has(name));
for (const { kind, name, underlying = "" } of typeRows)
  if (kind === "alias" && mentionsConstants(underlying)) constantTypes.add(name);

/** An initializer goes by its labels. */
function addTyped(signatures: readonly string[]): void {
  for (const { name, labels = [] } of signatures.map(partsOf))
    for (const word of name === "init" ? labels : name.split(".").slice(-1)) add("typed-names", word, "");
}

for (const { objcName, name, formerNames } of typeRows)
  if (constantTypes.has(name)) addTyped([objcName, name, ...formerNames.map(({ signature }) => signature)]);

for (const { framework, types, declarations } of frameworks) {
  const own = `frameworks/${framework}`;
  const declared = new Set<string>();
  packs.set(own, new Map());
  for (const row of types) {
    const { objcName, name, formerNames } = decodeTypeRow(row, framework);
    declared.add(objcName);
    add("types", objcName, `${framework}\t${row}`);
    for (const each of [name, ...formerNames.map(({ signature }) => signature)])
      if (each !== objcName) add("type-names", each, objcName);
    addFormer(formerNames);
  }
  for (const row of declarations) {
    const declaration = decodeRow(row, framework);
    for (const { owner, signature } of [declaration, ...declaration.formerNames]) {
      const { name } = partsOf(signature);
      add(owner && !declared.has(owner) ? EXTENSIONS : own, owner ?? `.${name}`, `${framework}\t${row}`);
      if (!owner) add("global-names", name, framework);
    }
    const formerNames = [...declaration.formerNames, ...swift2NamesOf(declaration)];
    addFormer(formerNames);
    if ([declaration, ...declaration.parameters].some(({ type }) => mentionsConstants(type)))
      addTyped([declaration, ...formerNames].map(({ signature }) => signature));
  }
}

fs.rmSync(new URL("generated/table", base), { recursive: true, force: true });
for (const [name, pack] of packs)
  writePack(
    base,
    `table/${name}`,
    Array.from(pack, ([key, lines]) => [key, [...lines].join("\n")]),
  );
