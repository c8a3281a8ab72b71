import { expect, test } from "vitest";
import { NEW, OLD, runOn } from "./run.ts";

const SOURCES = { "A.swift": OLD, "Vendor/B.swift": OLD };

test("a config file may have comments and trailing commas", () => {
  const config =
    '// Ours\n{ "$schema": "a://b/*c*/", "version": 1, /* not ours */ "exclude": ["Vendor/",], }';
  expect(runOn({ ...SOURCES, ".swift-codemods.json": config }, []).files).toMatchObject({
    "A.swift": NEW,
    "Vendor/B.swift": OLD,
  });
});

test("--config takes the place of the project's file, with patterns from its own folder", () => {
  const files = {
    ...SOURCES,
    ".swift-codemods.json": '{ "version": 1, "exclude": ["A.swift"] }',
    "Vendor/ci.json": '{ "version": 1, "exclude": ["/B.swift"] }',
  };
  expect(runOn(files, ["--config", "Vendor/ci.json"]).files).toMatchObject({
    "A.swift": NEW,
    "Vendor/B.swift": OLD,
  });
});

test("--config applies to standard input", () => {
  const files = { "ci.json": '{ "version": 1, "codemods": ["objc-inference"] }' };
  expect(runOn(files, ["-", "--config", "ci.json"], { input: OLD }).stdout).toBe(OLD);
});

test.each([
  ["missing.json", "missing.json: no such file or directory"],
  ["bad.json", "bad.json: it is not valid JSON (comma expected at line 3, column 3)"],
])("--config %s is refused", (name, message) => {
  const files = { ...SOURCES, "bad.json": '{\n  "version": 1\n  "to": 5\n}' };
  expect(runOn(files, ["--config", name])).toMatchObject({ status: 2, files, stderr: `error: ${message}\n` });
});

test("an --exclude that matches nothing gets a warning", () => {
  const excludes = ["Vendor/", "Vendr/", "*.swift", "!A.swift"].flatMap((pattern) => ["--exclude", pattern]);
  expect(runOn(SOURCES, excludes)).toMatchObject({
    status: 0,
    stderr: "warning: --exclude Vendr/ matches no file of the project\n",
  });
});
