import { spawnSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { root } from "../repository.ts";
import type { Snapshot } from "./trees.ts";

const COMMAND = path.join(root, "packages/cli/bin/swift-codemods.js");

/** The part of a file's entry in `--format json` that the measures read. */
export interface ReportedFile {
  readonly path: string;
  readonly edits: readonly { codemod: string; line: number; reason: string }[];
  readonly findings: readonly { id: string; line: number; message: string }[];
}

/** The command exited with an error. */
export class CommandFailure extends Error {}

/** A snapshot in a scratch folder, where the command runs as it does for a user. */
export class Checkout {
  readonly #project: string;

  private constructor(private readonly scratch: string) {
    this.#project = path.join(scratch, "project");
  }

  /** The folder lasts until `work` is done. */
  static async of<Result>(
    snapshot: Snapshot,
    work: (checkout: Checkout) => Result | Promise<Result>,
  ): Promise<Result> {
    const checkout = new Checkout(fs.mkdtempSync(path.join(os.tmpdir(), "swift-codemods-accuracy-")));
    try {
      checkout.#write(snapshot);
      return await work(checkout);
    } finally {
      fs.rmSync(checkout.scratch, { recursive: true });
    }
  }

  upgrade(...flags: string[]): readonly ReportedFile[] {
    const report = this.#run(".", "--to", "5", "--format", "json", "--jobs", "1", ...flags);
    return (JSON.parse(report) as { files: ReportedFile[] }).files;
  }

  undo(): void {
    this.#run("undo");
  }

  snapshot(): Snapshot {
    const names = fs.readdirSync(this.#project, { recursive: true, encoding: "utf8" });
    return new Map(
      names
        .filter((name) => fs.statSync(path.join(this.#project, name)).isFile())
        .map((name) => [name.replaceAll(path.sep, "/"), fs.readFileSync(path.join(this.#project, name))]),
    );
  }

  #write(snapshot: Snapshot): void {
    fs.mkdirSync(this.#project);
    for (const [name, bytes] of snapshot) {
      // Git stores a tree with `..` in it, and only refuses to check it out.
      if (name.split(/[/\\]/).includes("..")) continue;
      const file = path.join(this.#project, name);
      fs.mkdirSync(path.dirname(file), { recursive: true });
      fs.writeFileSync(file, bytes);
    }
  }

  #run(...args: string[]): string {
    const { status, signal, stdout, stderr } = spawnSync(process.execPath, [COMMAND, ...args], {
      cwd: this.#project,
      env: { ...process.env, XDG_STATE_HOME: path.join(this.scratch, "state") },
      encoding: "utf8",
      maxBuffer: 2 ** 30,
    });
    if (status !== 0)
      throw new CommandFailure(`\`${args.join(" ")}\` ended with ${status ?? signal}: ${stderr.trim()}`);
    return stdout;
  }
}
