import fs from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { git, GIT_ENV, MARKS, PLUGIN, withRepository } from "./review-fixtures.ts";
import { run, runOn } from "./run.ts";

const FILES = {
  ...PLUGIN,
  "App/A.swift": "let a = oldName + slice\nlet b = risky\n",
  "App/B ü.swift": "let c = slice\r\n",
};
const commit = (cwd, args = MARKS, env = {}) =>
  run(cwd, [...args, "--commit"], { env: { ...GIT_ENV, ...env } });
const subjects = (folder) => git(folder, ["log", "--reverse", "--format=%s"]).trimEnd().split("\n").slice(1);
const status = (folder) => git(folder, ["status", "--porcelain"]);
const read = (folder, name) => fs.readFileSync(path.join(folder, name), "utf8");
const write = (folder, name, text, mode) => fs.writeFileSync(path.join(folder, name), text, { mode });

test("each codemod gets a commit that explains it, and one undo takes all back", () => {
  withRepository(FILES, (folder) => {
    write(folder, "notes.txt", "");
    expect(commit(folder)).toMatchObject({ status: 0, stdout: expect.stringContaining("Made 2 commits") });
    expect(subjects(folder)).toEqual(["Apply the marks codemod", "Apply the wraps codemod"]);
    expect(git(folder, ["show", "HEAD~:App/A.swift"])).toBe("let a = newName + slice\nlet b = risky\n");
    expect(git(folder, ["log", "-1", "--format=%b", "HEAD~"])).toContain(`Rename old names.

1 edit in 1 file:
- oldName → newName, once

Left to settle by hand:
- 1 finding [behaviour, marks/risky]
`);
    expect(status(folder)).toBe("?? notes.txt\n");

    expect(commit(folder).status).toBe(0);
    expect(subjects(folder)).toHaveLength(2);
    expect(run(folder, ["undo"]).status).toBe(0);
    git(folder, ["reset", "HEAD~2"]);
    expect(status(folder)).toBe("?? notes.txt\n");
  });
});

test("from a subfolder, the last commit is what a plain run leaves, with new files, modes and line ends", () => {
  const files = {
    ".gitattributes": "*.swift text=auto\n",
    "ios/Podfile": "",
    "ios/App/A.swift":
      "var timer: NSTimer?\r\nfunc f() {\r\n  Unmanaged.passRetained(self).release()\r\n}\r\n",
  };
  const treeAfter = (migrate) =>
    withRepository(files, (folder) => {
      fs.chmodSync(path.join(folder, "ios/App/A.swift"), 0o755);
      git(folder, ["commit", "--allow-empty", "-am", "Mode"]);
      migrate(folder, path.join(folder, "ios/App"));
      expect(status(folder)).toBe("");
      return git(folder, ["ls-tree", "-r", "HEAD"]);
    });
  const plain = treeAfter((folder, app) => {
    run(app, ["--all"]);
    git(folder, ["add", "."]);
    git(folder, ["commit", "-m", "Plain"]);
  });
  expect(plain).toContain("UnsafeReference.swift");
  expect(treeAfter((_, app) => commit(app, ["--all"]))).toBe(plain);
});

test("a dry run lists the commits and makes none", () => {
  withRepository(FILES, (folder) => {
    expect(commit(folder, [...MARKS, "-n"]).stdout).toContain("Would make 2 commits:\n  Apply the marks");
    expect([subjects(folder), status(folder)]).toEqual([[], ""]);
  });
});

test.each([
  ["a changed file", (folder) => write(folder, "App/B ü.swift", ""), "uncommitted changes in App/B ü.swift"],
  ["a staged file", (folder) => git(folder, ["mv", "App/B ü.swift", "B.txt"]), "uncommitted changes"],
  [
    "an untracked file to edit",
    (folder) => write(folder, "C.swift", "let d = oldName\n"),
    "edit C.swift, which",
  ],
  [
    "a file whose changes git overlooks",
    (folder) => git(folder, ["update-index", "--assume-unchanged", "App/A.swift"]),
    "does not track",
  ],
  ["a merge", (folder) => write(folder, ".git/MERGE_HEAD", git(folder, ["rev-parse", "HEAD"])), "under way"],
  [
    "no repository",
    (folder) => fs.rmSync(path.join(folder, ".git"), { recursive: true }),
    "not in a git repository",
  ],
  ["no identity", () => undefined, "user.name", { GIT_AUTHOR_NAME: "" }],
])("with %s it writes nothing", (_, prepare, message, env = {}) => {
  withRepository(FILES, (folder) => {
    prepare(folder);
    expect(commit(folder, MARKS, env)).toMatchObject({ status: 2, stderr: expect.stringContaining(message) });
    expect(read(folder, "App/A.swift")).toBe(FILES["App/A.swift"]);
  });
});

test("it cannot filter standard input", () => {
  expect(runOn({}, ["-", "--commit"], { input: "" })).toMatchObject({ status: 2, stdout: "" });
});

test.each([
  [
    "commit-msg",
    'if grep -q wraps "$1"; then echo "Not today"; exit 1; fi',
    "refused the commit for wraps",
    "Not today",
  ],
  ["pre-commit", "git add App", "a hook changed the commit for marks", "not committed"],
])("a %s hook that interferes ends the commits, and the edits stay", (name, script, ...messages) => {
  withRepository(FILES, (folder) => {
    fs.mkdirSync(path.join(folder, ".git/hooks"), { recursive: true });
    write(folder, `.git/hooks/${name}`, `#!/bin/sh\n${script}\n`, 0o755);
    const result = commit(folder);
    expect(result.status).toBe(2);
    for (const message of messages) expect(result.stderr).toContain(message);
    expect(subjects(folder)).toEqual(["Apply the marks codemod"]);
    expect(git(folder, ["diff", "--cached"])).toBe("");
    expect(read(folder, "App/A.swift")).toContain("newName + String(slice)");
  });
});

test("a reason stays text in a commit message", () => {
  const plugin = `export default { name: "odd", summary: "Odd.", run: ({ edit }) =>
    edit.replace({ start: 0, end: 3 }, "var", "#it $(says) \\x1b[2J\\0\\n\\nSigned-off-by: Eve") };`;
  withRepository({ "odd.mjs": plugin, "A.swift": "let a = 1\n" }, (folder) => {
    commit(folder, ["--plugin", "odd.mjs"]);
    expect(git(folder, ["log", "-1", "--format=%b"])).toContain(
      "- let → var: #it $(says) \uFFFD[2J\uFFFD Signed-off-by: Eve, once\n",
    );
  });
});
