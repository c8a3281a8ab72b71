import fs from "node:fs";
import path from "node:path";
import { readFiles, withFolder } from "@swift-codemods/testing";
import { expect, test } from "vitest";
import { createHash } from "node:crypto";
import { folderWith, git, xcodeProject } from "./projects.ts";
import { NEW, OLD, run, state } from "./run.ts";

const PROJECT = { Podfile: "", "App/A.swift": OLD, "App/B.swift": OLD };
const sha256 = (text) => createHash("sha256").update(text).digest("hex");
const historyOf = (folder) => path.join(state, "swift-codemods/undo", sha256(folder));

test("undo steps back run by run, from a subfolder too", () => {
  withFolder(PROJECT, (folder) => {
    const inside = path.join(folder, "App");
    run(folder, ["App/A.swift"]);
    run(inside, ["B.swift"]);
    expect(run(folder, ["undo"])).toMatchObject({ status: 0, stdout: "Restored 1 file.\n" });
    expect(readFiles(folder)).toEqual({ ...PROJECT, "App/A.swift": NEW });
    expect(run(inside, ["undo"]).status).toBe(0);
    expect(readFiles(folder)).toEqual(PROJECT);
    expect(run(inside, ["undo"])).toMatchObject({ status: 2, stderr: expect.stringContaining("no run") });
  });
});

test("undo leaves a neighbour's run alone", () => {
  const files = { "One/Podfile": "", "One/A.swift": OLD, "Two/Podfile": "", "Two/A.swift": "" };
  withFolder(files, (folder) => {
    run(folder, []);
    expect(run(folder, ["undo", "Two"]).status).toBe(2);
    expect(run(folder, ["undo", "One"]).status).toBe(0);
    expect(readFiles(folder)).toEqual(files);
  });
});

test("undo works where a project's sources lie outside its folder", () => {
  const files = {
    "App/App.xcodeproj/project.pbxproj": xcodeProject("App", ["../Shared/A.swift"]),
    "Shared/A.swift": OLD,
  };
  withFolder(files, (folder) => {
    run(path.join(folder, "App"), ["App.xcodeproj"]);
    expect(run(path.join(folder, "Shared"), ["undo"]).stdout).toBe("Restored 2 files.\n");
    expect(readFiles(folder)).toEqual(files);
  });
});

test("a later run in a project further down goes first, if it changed the same file", () => {
  withFolder({ "Kit/Podfile": "", "Kit/A.swift": OLD }, (folder) => {
    run(folder, []);
    fs.appendFileSync(path.join(folder, "Kit/A.swift"), OLD);
    run(path.join(folder, "Kit"), []);
    expect(run(folder, ["undo"]).status).toBe(0);
    expect(readFiles(folder)["Kit/A.swift"]).toBe(NEW + OLD);
  });
});

test("a file that was edited since holds the history, until it is given up", () => {
  withFolder({ ...PROJECT, "App/C.swift": OLD }, (folder) => {
    run(folder, ["App/C.swift"]);
    run(folder, []);
    fs.writeFileSync(path.join(folder, "App/B.swift"), "mine");
    expect(run(folder, ["undo"])).toMatchObject({
      status: 2,
      stdout: expect.stringContaining("--keep-edited"),
    });
    // What is restored already is no longer the record's concern.
    fs.writeFileSync(path.join(folder, "App/A.swift"), "mine too");
    expect(run(folder, ["undo"]).stderr).toBe(
      "error: App/B.swift was not restored: it was edited after the run\n",
    );
    expect(run(folder, ["undo", "--keep-edited"])).toMatchObject({
      status: 0,
      stdout: expect.stringContaining("Kept App/B.swift"),
    });
    run(folder, ["undo"]);
    expect(readFiles(path.join(folder, "App"))).toEqual({
      "A.swift": "mine too",
      "B.swift": "mine",
      "C.swift": OLD,
    });
  });
});

test("a record of the first release stays beneath later runs", () => {
  const stored =
    '{"version":1,"runId":"0b1f6c0e-52c5-4d5c-9d57-3a1c1f0e7a11","directories":["ROOT"],"files":[{"path":"FILE","before":"dmFyIHRpbWVyOiBOU1RpbWVyPwo=","afterSha256":"DIGEST"}]}';
  withFolder({ ...PROJECT, "App/A.swift": NEW }, (folder) => {
    const text = stored
      .replace('"ROOT"', JSON.stringify(folder))
      .replace('"FILE"', JSON.stringify(path.join(folder, "App/A.swift")))
      .replace("DIGEST", sha256(NEW));
    fs.mkdirSync(path.dirname(historyOf(folder)), { recursive: true });
    fs.writeFileSync(`${historyOf(folder)}.json`, text);
    run(folder, []);
    run(folder, ["undo"]);
    expect(readFiles(folder)).toEqual({ ...PROJECT, "App/A.swift": NEW });
    expect(run(path.join(folder, "App"), ["undo"]).status).toBe(0);
    expect(readFiles(folder)).toEqual(PROJECT);
  });
});

test("the history holds the last 20 runs", () => {
  withFolder(PROJECT, (folder) => {
    run(folder, ["App/A.swift"]);
    const shelf = historyOf(folder);
    const record = JSON.parse(fs.readFileSync(`${shelf}.json`, "utf8"));
    fs.mkdirSync(shelf);
    for (let number = 1; number < 20; number++)
      fs.writeFileSync(path.join(shelf, `${number}.json`), JSON.stringify({ ...record, runId: `${number}` }));
    run(folder, []);
    const numbers = fs.readdirSync(shelf).map((name) => Number.parseInt(name));
    expect([numbers.length, Math.min(...numbers), Math.max(...numbers)]).toEqual([19, 2, 20]);
  });
});

test("undo in a repository takes back no run that was only for its neighbours", () => {
  const folder = folderWith({ "App/A.swift": OLD, "Notes/notes.txt": "" });
  git(path.join(folder, "Notes"), "init");
  run(folder, []);
  expect(run(path.join(folder, "Notes"), ["undo"]).status).toBe(2);
  expect(run(path.join(folder, "App"), ["undo"]).status).toBe(0);
});
