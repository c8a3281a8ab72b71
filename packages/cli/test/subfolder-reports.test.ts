import fs from "node:fs";
import path from "node:path";
import { readFiles, withFolder } from "@swift-codemods/testing";
import { expect, test } from "vitest";
import { git, withRepository } from "./review-fixtures.ts";
import { NEW, OLD, run, runOn } from "./run.ts";

const FILES = { "ios/Podfile": "", "ios/App/A.swift": OLD, "ios/Kit/B ü.swift": OLD };
const fromApp = (folder, ...args) => run(path.join(folder, "ios/App"), ["-n", ...args]);

test("a patch that reaches outside the current directory is for the repository's root", () => {
  withRepository(FILES, (folder) => {
    const { stdout, stderr } = fromApp(folder, "..", "--format", "diff");
    expect(stderr).toContain("its paths start at the repository's root");
    git(folder, ["apply"], stdout);
    expect(readFiles(path.join(folder, "ios"))).toMatchObject({ "App/A.swift": NEW, "Kit/B ü.swift": NEW });
  });
});

test("a patch that stays inside is for the current directory", () => {
  withRepository(FILES, (folder) => {
    const { stdout, stderr } = fromApp(folder, "--format", "diff");
    expect(stderr).toBe("");
    git(path.join(folder, "ios/App"), ["apply"], stdout);
    expect(readFiles(path.join(folder, "ios"))).toMatchObject({ "App/A.swift": NEW, "Kit/B ü.swift": OLD });
  });
});

test("without a repository, such a patch is for the project's folder", () => {
  withFolder(FILES, (folder) => {
    const { stdout, stderr } = fromApp(folder, "..", "--format", "diff");
    expect(stderr).toContain("its paths start at .. ");
    git(path.join(folder, "ios"), ["apply"], stdout);
    expect(readFiles(folder)).toMatchObject({ "ios/App/A.swift": NEW, "ios/Kit/B ü.swift": NEW });
  });
});

test("--format diff writes, and says so", () => {
  expect(runOn({ "A.swift": OLD }, ["--format", "diff"])).toMatchObject({
    files: { "A.swift": NEW },
    stdout: expect.stringMatching(/^--- a\/A.swift/),
    stderr: expect.stringContaining("were written too"),
  });
});

test("sarif and github have the repository's paths", () => {
  withRepository({ ...FILES, "ios/App/Bad.swift": "\0\0\0" }, (folder) => {
    const sarif = fromApp(folder, "..", "--format", "sarif").stdout;
    const paths = ["ios/App/A.swift", "ios/App/Bad.swift", "ios/Kit/B ü.swift"];
    expect(Array.from(sarif.matchAll(/"uri": "(.*)"/g), ([, uri]) => decodeURI(uri)).sort()).toEqual(paths);
    const github = fromApp(folder, "..", "--format", "github").stdout;
    expect(Array.from(github.matchAll(/file=([^,:]*)/g), ([, file]) => file).sort()).toEqual(paths);
  });
});

test("a fingerprint outlasts moved lines and a change of folder, and tells equal lines apart", () => {
  withRepository({ ...FILES, "ios/App/A.swift": OLD + OLD }, (folder) => {
    const fingerprints = ({ stdout }) =>
      JSON.parse(stdout).runs[0].results.map((result) => result.partialFingerprints["lineContent/v1"]);
    const before = fingerprints(fromApp(folder, "..", "--format", "sarif"));
    expect(new Set(before).size).toBe(3);
    fs.writeFileSync(path.join(folder, "ios/App/A.swift"), `// New\n  ${OLD}\n${OLD}`);
    expect(fingerprints(run(folder, ["-n", "--format", "sarif"]))).toEqual(before);
  });
});

test.skipIf(process.platform === "win32")("control characters in a path stay text in github", () => {
  expect(runOn({ "A\x1b[2J\n::error::x.swift": OLD }, ["--format", "github"]).stdout).toBe(
    "::notice file=A\uFFFD[2J%0A%3A%3Aerror%3A%3Ax.swift,line=1,col=12,title=drop-ns-prefix::Edited: NSTimer became Timer\n",
  );
});

test("files of several repositories keep apart, and one repository's paths are its own", () => {
  withFolder({ "One/A.swift": OLD, "Two/A.swift": OLD }, (folder) => {
    for (const name of ["One", "Two"]) git(path.join(folder, name), ["init"]);
    const filesOf = (...paths) =>
      run(folder, [...paths, "-n", "--format", "github"]).stdout.match(/(?<=file=)[^,]*/g);
    expect(filesOf("One", "Two")).toEqual(["One/A.swift", "Two/A.swift"]);
    expect(filesOf("Two")).toEqual(["A.swift"]);
  });
});
