import { execFileSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { upgradeCodemods as codemods } from "swift-codemods";
import { Node, Project, ts } from "ts-morph";
import { manifestOf, publishedFolders, read, root } from "./repository.ts";

export const LISTING = "docs/public-api.txt";

const printer = ts.createPrinter({ removeComments: true });

function printed(node: Node): string {
  return printer
    .printNode(ts.EmitHint.Unspecified, node.compilerNode, node.getSourceFile().compilerNode)
    .replace(/\s+/g, " ")
    .replace(/^(export |declare )+|;$/g, "");
}

/** A class or interface has a line for each member, so that a new one changes no other line. */
function linesOf(declaration: Node): string[] {
  if (!Node.isClassDeclaration(declaration) && !Node.isInterfaceDeclaration(declaration))
    return [printed(declaration)];
  const members = declaration
    .getMembers()
    .map(printed)
    .filter((member) => !/^(#|private )/.test(member));
  return [
    printed(declaration).replace(/ \{ .*| \{\}/, ""),
    ...members.map((member) => `${declaration.getName() ?? ""} > ${member}`),
  ];
}

/** The exports of a built package, and the types that are not exported but can be reached from them. */
function declarationsIn(folder: string): string[] {
  const file = new Project({ skipLoadingLibFiles: true }).addSourceFileAtPath(
    path.join(root, folder, "dist/index.d.mts"),
  );
  const exported = file.getExportSymbols().map((symbol) => `export ${symbol.getName()}`);
  const declared = file
    .getStatements()
    .filter((node) => !Node.isImportDeclaration(node) && !Node.isExportDeclaration(node));
  // A codemod's type repeats its options, which are listed below.
  return [...exported.sort(), ...(folder.startsWith("codemods/") ? [] : declared.flatMap(linesOf).sort())];
}

function commandsIn(folder: string): string[] {
  return Object.entries(manifestOf(folder).bin ?? {}).flatMap(([name, bin]) => {
    const options = codemods
      .filter((codemod) => folder === `codemods/${codemod.name}`)
      .flatMap((codemod) => Object.entries(codemod.options ?? {}));
    const own = options.flatMap(([option, { choices }]) => [
      `--${option} default ${choices[0]}`,
      ...choices.map((choice) => `--${option} ${choice}`),
    ]);
    // Every command has the batch's flags.
    if (folder !== "packages/cli") return [`bin ${name}`, ...own];
    const help = execFileSync(process.execPath, [path.join(root, folder, bin), "--help"], {
      encoding: "utf8",
    });
    const terms = [...help.matchAll(/^ {2}([-a-z].*?) {2}/gm)]
      .flatMap(([, term = ""]) => term.split(", "))
      .map((term) => `takes ${term}`);
    const formats = /choices: ([^)]*), default/.exec(help.replace(/\s+/g, " "))?.[1]?.split(", ") ?? [];
    return [
      `bin ${name}`,
      ...terms,
      ...formats.map((format) => `takes --format ${format}`),
      ...codemods.map((codemod) => `runs ${codemod.name}`),
    ];
  });
}

/** Every public name, one to a line, each after its package's. */
export function publicApi(): string {
  const lines = publishedFolders().flatMap((folder) => {
    const { name, exports = {} } = manifestOf(folder);
    return [
      ...Object.keys(exports).map((entry) => `entry ${entry}`),
      ...commandsIn(folder),
      ...declarationsIn(folder),
    ].map((line) => `${name}: ${line}`);
  });
  return `${lines.join("\n")}\n`;
}

/** The lines that are gone from a listing, except those of packages that a changeset gives a major release. */
export function unannounced(before: string, after: string, changesets: readonly string[]): string[] {
  const kept = new Set(after.split("\n"));
  const isAnnounced = (line: string) =>
    changesets.some((text) => text.includes(`"${line.slice(0, line.indexOf(": "))}": major`));
  return before.split("\n").filter((line) => !kept.has(line) && !isAnnounced(line));
}

export function pendingChangesets(): string[] {
  return fs.readdirSync(path.join(root, ".changeset")).map((name) => read(`.changeset/${name}`));
}
