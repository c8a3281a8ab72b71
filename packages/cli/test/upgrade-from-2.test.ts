import { spawnSync } from "node:child_process";
import { hasCompiler, readFiles, withFolder } from "@swift-codemods/testing";
import { describe, expect, test } from "vitest";
import { inRepository, run, runOn } from "./run.ts";

const PACKAGE = readFiles(inRepository("fixtures/demo-package-2"));

describe("a Swift 2 package", () => {
  test.skipIf(!hasCompiler())("builds without a warning and passes its tests after one command", () => {
    withFolder(PACKAGE, (cwd) => {
      expect(run(cwd, ["--to", "5"], { isProcess: true })).toMatchObject({ status: 0, stderr: "" });
      const { status, stdout, stderr } = spawnSync("swift", ["test"], { cwd, encoding: "utf8" });
      expect(stdout + stderr).toContain("Executed 6 tests, with 0 failures");
      expect(stdout + stderr).not.toMatch(/\.swift:\d+:\d+: warning/);
      expect(status).toBe(0);
    });
  });

  test("needs no second run, and comes back whole with undo", () => {
    withFolder(PACKAGE, (cwd) => {
      run(cwd, ["--to", "5"]);
      const migrated = readFiles(cwd);
      expect(runOn(migrated, ["--to", "5"]).files).toEqual(migrated);
      expect(runOn(migrated, ["--to", "5", "--from", "2"]).files).toEqual(migrated);
      run(cwd, ["undo"]);
      expect(readFiles(cwd)).toEqual(PACKAGE);
    });
  });

  test("is still Swift 2 if one file has a clause for Swift 3", () => {
    const files = {
      "Package.swift": 'import PackageDescription\nlet package = Package(name: "Bells")\n',
      "Sources/Bell.swift": "enum Crack: ErrorType { case Wide }\n",
      "Sources/Rope.swift": "#if swift(>=3.0)\nlet length = 3\n#else\nlet length = 2\n#endif\n",
    };
    expect(runOn(files, ["--to", "5"]).files["Sources/Bell.swift"]).toBe("enum Crack: Error { case wide }\n");
  });

  test("counts tests that show no version as Swift 2 too", () => {
    const files = {
      "Package.swift": 'import PackageDescription\nlet package = Package(name: "Bells")\n',
      "Sources/Bell.swift": "enum Crack: ErrorType { case Wide }\n",
      "Tests/Bells/BellTests.swift": "let crack = Crack.Wide\n",
    };
    expect(runOn(files, ["--to", "5"]).files["Tests/Bells/BellTests.swift"]).toBe("let crack = Crack.wide\n");
  });
});
