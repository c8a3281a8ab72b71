import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import fs from "node:fs";
import path from "node:path";
import { readFiles, withFolder } from "@swift-codemods/testing";
import { describe, expect, test } from "vitest";
import { inRepository, NEW, OLD, run, runOn, state } from "./run.ts";

const THREE = { "A.swift": OLD, "B.swift": OLD, "C.swift": OLD };
const bytesIn = (folder, names) => names.map((name) => fs.readFileSync(path.join(folder, name)));

/** Options that run `code` in the command's process just before it calls an `fs` function on B.swift's behalf. */
const interrupting = (name, code) => {
  const hook = `import fs from "node:fs"; const real = fs.${name}; let calls = 0;
    fs.${name} = (file, ...rest) => { if (/\\.swift-codemods-/.test(file) && ++calls === 2) { ${code} } return real(file, ...rest); };`;
  return { nodeArgs: ["--import", `data:text/javascript,${encodeURIComponent(hook)}`] };
};

describe("a project that is saved", () => {
  const demo = readFiles(inRepository("fixtures/demo"));
  const { files: migrated } = runOn(demo, []);
  const commented = (text, name) => (/\.(swift|m|h|pbxproj)$/.test(name) ? `${text}// © Café — x\n` : text);
  const withBytes = (bytes) => (text, name) =>
    Buffer.from(commented(text, name).replace("© Café —", bytes), "latin1");
  const mixed = (text) => text.replace(/([{;])\n/g, "$1\r\n");

  test.each([
    ["with no final newline", (text) => Buffer.from(text.trimEnd())],
    ["with CRLF and a byte order mark", (text) => Buffer.from(`\uFEFF${text.replaceAll("\n", "\r\n")}`)],
    ["with CR", (text) => Buffer.from(text.replaceAll("\n", "\r"))],
    ["with mixed line ends and tabs", (text) => Buffer.from(mixed(text).replaceAll("    ", "\t"))],
    ["with Latin-1", withBytes("\xa9 Caf\xe9")],
    ["with Mac Roman beside UTF-8", withBytes("\xa9 Caf\x8e \x85 \xc3\xa9 \xef\x9e\x80")],
    ["in UTF-16", (text) => Buffer.from(`\uFEFF${text}`, "utf16le")],
    ["in big-endian UTF-16 with no mark", (text) => Buffer.from(text, "utf16le").swap16()],
  ])("%s gets the same edits and keeps its other bytes: written, undone and patched", (_, save) => {
    const saved = (files) =>
      Object.fromEntries(
        Object.entries(files).map(([name, text]) => [`Mes vues é/${name}`, save(text, name)]),
      );
    const [before, after] = [saved(demo), saved(migrated)];
    const names = Object.keys(before);
    expect(migrated).not.toEqual(demo);
    withFolder(before, (cwd) => {
      const { stdout: patch } = run(cwd, ["--dry-run", "--format", "diff"], { encoding: "buffer" });
      expect(run(cwd, []).status).toBe(0);
      expect(bytesIn(cwd, names)).toEqual(Object.values(after));
      expect(run(cwd, ["undo"]).status).toBe(0);
      expect(bytesIn(cwd, names)).toEqual(Object.values(before));
      execFileSync("git", ["apply", "--whitespace=nowarn"], { cwd, input: patch });
      expect(bytesIn(cwd, names)).toEqual(Object.values(after));
    });
  });
});

describe("writing", () => {
  test("keeps a file's mode, and leaves a read-only file alone", () => {
    withFolder(THREE, (folder) => {
      fs.chmodSync(path.join(folder, "A.swift"), 0o444);
      fs.chmodSync(path.join(folder, "B.swift"), 0o750);
      expect(run(folder, [])).toMatchObject({
        status: 2,
        stderr: "error: A.swift could not be written: it is read-only\n",
      });
      expect(readFiles(folder)).toEqual({ "A.swift": OLD, "B.swift": NEW, "C.swift": NEW });
      expect(fs.statSync(path.join(folder, "B.swift")).mode & 0o777).toBe(0o750);
      expect(run(folder, ["undo"]).status).toBe(0);
      expect(readFiles(folder)).toEqual(THREE);
    });
  });

  test.each([
    ["fails", 'throw Object.assign(new Error(), { code: "ENOSPC" });', OLD, "the disk is full"],
    ["would lose a later edit", 'real("B.swift", "mine");', "mine", "it changed after it was read"],
  ])("goes on past a write that %s", (_, code, text, cause) => {
    expect(runOn(THREE, [], interrupting("writeFileSync", code))).toEqual(
      expect.objectContaining({
        status: 2,
        stderr: `error: B.swift could not be written: ${cause}\n`,
        files: { "A.swift": NEW, "B.swift": text, "C.swift": NEW },
      }),
    );
  });

  test("does not begin if the originals cannot be saved", () => {
    withFolder(THREE, (folder) => {
      const result = run(folder, [], { env: { XDG_STATE_HOME: path.join(folder, "A.swift") } });
      expect(result).toMatchObject({ status: 2, stderr: expect.stringContaining("nothing was written") });
      expect(readFiles(folder)).toEqual(THREE);
    });
  });
});

describe("undo", () => {
  test("works after a kill in mid-run", () => {
    withFolder(THREE, (folder) => {
      expect(
        run(folder, [], interrupting("renameSync", 'process.kill(process.pid, "SIGKILL");')).signal,
      ).toBe("SIGKILL");
      expect(readFiles(folder)).toMatchObject({ "A.swift": NEW, "B.swift": OLD });
      expect(run(folder, ["undo"])).toMatchObject({ status: 0, stdout: "Restored 1 file.\n" });
      expect(readFiles(folder)).toEqual(THREE);
    });
  });

  test("removes created files, outlasts runs that write nothing, and works from the project's folder", () => {
    const files = { "App/A.swift": "let pointer = Unmanaged.passRetained(self).toOpaque()\n" };
    withFolder(files, (folder) => {
      const { stdout: patch } = run(folder, ["App", "--all", "--dry-run", "--format", "diff"]);
      for (const args of [
        ["App", "--all"],
        ["App", "--all"],
        ["undo", "--dry-run"],
      ])
        run(folder, args);
      const migrated = readFiles(folder);
      expect(Object.keys(migrated)).toHaveLength(2);
      expect(run(path.join(folder, "App"), ["undo"]).stdout).toBe(
        "Restored 1 file, and removed 1 that the run created.\n",
      );
      expect(readFiles(folder)).toEqual(files);
      expect(run(folder, ["undo"]).status).toBe(2);
      execFileSync("git", ["apply"], { cwd: folder, input: patch });
      expect(readFiles(folder)).toEqual(migrated);
    });
  });

  test("refuses a file that was edited since, and can be tried again", () => {
    withFolder(THREE, (folder) => {
      run(folder, []);
      fs.writeFileSync(path.join(folder, "B.swift"), "mine");
      expect(run(folder, ["undo"])).toMatchObject({
        status: 2,
        stderr: "error: B.swift was not restored: it was edited after the run\n",
      });
      expect(readFiles(folder)).toEqual({ ...THREE, "B.swift": "mine" });
      fs.writeFileSync(path.join(folder, "B.swift"), NEW);
      expect(run(folder, ["undo"]).status).toBe(0);
      expect(readFiles(folder)).toEqual(THREE);
    });
  });

  test("reads format version 1, as every later release must, and refuses what it cannot read", () => {
    withFolder({ "A.swift": NEW, "Added.swift": NEW }, (folder) => {
      const sha256 = (text) => createHash("sha256").update(text).digest("hex");
      const record = path.join(state, "swift-codemods/undo", `${sha256(folder)}.json`);
      const entry = (name, before) => ({ path: path.join(folder, name), before, afterSha256: sha256(NEW) });
      const undoWith = (text) => {
        fs.mkdirSync(path.dirname(record), { recursive: true });
        fs.writeFileSync(record, text);
        return run(folder, ["undo"]);
      };
      expect(undoWith('{"version":2}').stderr).toContain("a later release");
      expect(undoWith('{"vers').stderr).toContain("is damaged");
      undoWith(
        JSON.stringify({
          version: 1,
          runId: "1234",
          directories: [folder],
          files: [entry("A.swift", btoa(OLD)), entry("Added.swift", null)],
        }),
      );
      expect(readFiles(folder)).toEqual({ "A.swift": OLD });
    });
  });
});

describe("one bad file does not stop the rest", () => {
  test.each([
    [
      `${OLD}<<<<<<< HEAD\nlet a = 1\n=======\nlet a = 2\n>>>>>>> topic\n`,
      "it has a merge conflict at line 2",
    ],
    ["\x89PNG\r\n\x1a\n\0\0\0\rIHDR\0\0\0\x01", "it is a binary file"],
    [`${OLD}let a = ${"(".repeat(300)}1${")".repeat(300)}`, "its brackets nest deeper than the limit of 256"],
    [OLD.repeat(510_000), "it is larger than the limit of 10 MB"],
  ])("if it is Swift: case %#", (text, cause) => {
    const { status, stderr, files } = runOn({ "Bad.swift": text, "Good.swift": OLD }, [], {
      isProcess: true,
    });
    expect({ status, stderr }).toEqual({
      status: 2,
      stderr: `error: Bad.swift could not be read: ${cause}\n`,
    });
    expect([files["Bad.swift"] === text, files["Good.swift"]]).toEqual([true, NEW]);
  });

  test("if it is evidence, even outside the named paths", () => {
    const conflict = "<<<<<<< HEAD\n=======\n>>>>>>> topic\n";
    const files = {
      Podfile: "",
      "App/A.swift": OLD,
      "Views/Main.xib": "<document><objects></document>",
      "Views/Caller.m": conflict,
      "Views/Odd.swift": "let = = 1\n",
    };
    const { status, stdout, files: after } = runOn(files, ["App", "--format", "json"]);
    expect([status, after["App/A.swift"]]).toEqual([0, NEW]);
    expect(
      JSON.parse(stdout).files.flatMap((file) =>
        file.findings.map(({ message }) => `${file.path} ${message}`),
      ),
    ).toEqual([
      expect.stringMatching(/^Views.Caller.m .*merge conflict/),
      expect.stringMatching(/^Views.Main.xib .*not well-formed XML/),
      expect.stringMatching(/^Views.Odd.swift .*could not be parsed/),
    ]);
  });

  test("and a conflict that a string only shows is none", () => {
    const shown = 'let text = """\n<<<<<<< HEAD\n=======\n>>>>>>> topic\n"""\n';
    expect(runOn({ "A.swift": shown + OLD }, []).files["A.swift"]).toBe(shown + NEW);
  });
});

test.each([
  ["sum", (terms) => `let a = ${terms("x").join(" + ")}`],
  ["call chain", (terms) => `let a = text${terms(".lowercased()").join("")}`],
  ["optional chain", (terms) => `let a = node${terms("?.next").join("")}`],
  ["chain of fallbacks", (terms) => `let a = Int(${terms("maybe").join(" ?? ")})`],
  ["chain of ternaries", (terms) => `let a = String(${terms("flag ? 1 : ").join("")}0)`],
  ["chain of conditions", (terms) => `func f() { ${terms("if flag { g() }").join(" else ")} }`],
  ["concatenated key", (terms) => `let a = object.value(forKey: ${terms('"a"').join(" + ")})`],
  [
    "chain of variables",
    (terms) =>
      `func f(v0: NSNumber) {\n${terms()
        .map((_, at) => `let v${at + 1} = v${at}\n`)
        .join("")}Int(v5000) }`,
  ],
])("a %s of 5,000 terms overflows no stack", (_, write) => {
  const code = `let text = ""\nvar maybe: Int?\n${write((term) => Array(5000).fill(term))}\n`;
  const args = ["--all", "--to", "5", "--from", "3"];
  // A thread has a larger stack.
  const { status, stderr, files } = runOn({ "A.swift": code + OLD }, args, { isProcess: true });
  expect({ status, stderr }).toEqual({ status: 0, stderr: "" });
  expect(files["A.swift"].endsWith(NEW)).toBe(true);
});
