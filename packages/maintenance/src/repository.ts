import { execFileSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("../../..", import.meta.url));

export interface Manifest {
  name: string;
  version: string;
  private?: boolean;
  exports?: Record<string, unknown>;
  bin?: Record<string, string>;
  dependencies?: Record<string, string>;
}

export function read(name: string): string {
  return fs.readFileSync(path.join(root, name), "utf8");
}

export function write(name: string, text: string): void {
  fs.mkdirSync(path.dirname(path.join(root, name)), { recursive: true });
  fs.writeFileSync(path.join(root, name), text);
}

export function manifestOf(folder: string): Manifest {
  return JSON.parse(read(`${folder}/package.json`)) as Manifest;
}

/** The folders of the packages that are published. */
export function publishedFolders(): string[] {
  return ["packages", "codemods"]
    .flatMap((group) => fs.readdirSync(path.join(root, group)).map((name) => `${group}/${name}`))
    .filter((folder) => !manifestOf(folder).private);
}

/** Runs the workspace's own pnpm. */
export function pnpm(...args: string[]): void {
  const bin = path.join(root, "packages/tooling/node_modules/pnpm/bin/pnpm.cjs");
  execFileSync(process.execPath, [bin, ...args], { cwd: root, stdio: "inherit" });
}
