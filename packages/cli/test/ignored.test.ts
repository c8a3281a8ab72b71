import fs from "node:fs";
import path from "node:path";
import { afterEach, describe, expect, test, vi } from "vitest";
import { folderWith, git, preview, writeFiles } from "./projects.ts";
import { OLD } from "./run.ts";

afterEach(() => vi.unstubAllEnvs());

const old = (...names) => Object.fromEntries(names.map((name) => [`${name}.swift`, OLD]));
const editedIn = async (folder, ...paths) =>
  (await preview(folder, paths)).edited.map((name) => name.replace(".swift", ""));

function repositoryWith(files) {
  const folder = folderWith(files);
  git(folder, "init");
  git(folder, "config", "core.ignorecase", "false");
  return folder;
}

describe.each(["asked", "absent"])("with git %s", (mode) => {
  const edited = (folder, ...paths) => {
    if (mode === "absent") vi.stubEnv("PATH", folder);
    return editedIn(folder, ...paths);
  };

  test.each([
    ["false", ["Build/A"]],
    ["true", []],
  ])("letter case counts unless core.ignorecase is set: %s", async (value, expected) => {
    const folder = repositoryWith({ ".gitignore": "build/", ...old("Build/A") });
    git(folder, "config", "core.ignorecase", value);
    expect(await edited(folder, ".")).toEqual(expected);
  });

  test("info/exclude and the user's own list count, below a .gitignore", async () => {
    const folder = repositoryWith({
      ".gitignore": "!Kept.swift",
      ...old("A", "New/Local", "New/B", "Global", "Kept"),
    });
    writeFiles(folder, { ".git/info/exclude": "Local.swift\nKept.swift", "home/git/ignore": "Global.swift" });
    vi.stubEnv("XDG_CONFIG_HOME", path.join(folder, "home"));
    expect(await edited(folder, ".")).toEqual(["A", "Kept", "New/B"]);
  });

  test("a nested repository has its own rules", async () => {
    const folder = repositoryWith({
      ".gitignore": "Outer.swift\nCopy/",
      "Kit/.gitignore": "Inner.swift",
      ...old("Outer", "Inner", "Kit/Outer", "Kit/Inner", "Copy/A"),
    });
    for (const name of ["Kit", "Copy"]) git(path.join(folder, name), "init");
    expect(await edited(folder, ".")).toEqual(["Inner", "Kit/Outer"]);
  });

  test("a linked work tree shares info/exclude", async () => {
    const folder = repositoryWith({});
    git(folder, "commit", "--allow-empty", "--message", "Start");
    git(folder, "worktree", "add", "Tree");
    writeFiles(folder, { ".git/info/exclude": "Local.swift", ...old("Tree/A", "Tree/Local") });
    expect(await edited(path.join(folder, "Tree"), ".")).toEqual(["A"]);
  });

  test("naming an ignored folder sets aside only the rules that ignore it", async () => {
    const folder = repositoryWith({
      Podfile: "",
      ".gitignore": "Made/\n*.g.swift",
      "Made/.gitignore": "B.swift",
      ...old("Made/A", "Made/B", "Own/C.g"),
    });
    expect(await edited(folder, "Made", "Own")).toEqual(["Made/A"]);
  });
});

test("a tracked file is not ignored, even in a hook of another repository", async () => {
  const folder = repositoryWith({
    ".gitignore": "Made/\n*.g.swift",
    ...old("Made/A", "Made/B", "C.g", "Dé.g"),
  });
  git(folder, "add", "--force", "Made/A.swift", "C.g.swift");
  vi.stubEnv("GIT_INDEX_FILE", path.join(folder, "other-index"));
  expect(await editedIn(folder, ".")).toEqual(["C.g", "Made/A"]);
});

test("core.excludesFile counts", async () => {
  const folder = repositoryWith({ list: "B.swift", ...old("A", "B") });
  git(folder, "config", "core.excludesFile", path.join(folder, "list"));
  expect(await editedIn(folder, ".")).toEqual(["A"]);
});

test("a path in other letter case means the same files, where the disk takes it", async ({ skip }) => {
  const folder = folderWith({ Podfile: "", ...old("App/A", "App/Vendor/B") });
  if (!fs.existsSync(path.join(folder, "APP"))) skip();
  const { edited } = await preview(folder, ["app/a.swift", "APP"], { exclude: ["/App/Vendor"] });
  expect(edited).toEqual(["App/A.swift"]);
});
