import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { readFiles, withFolder, writeFiles, type Files } from "./folders.ts";

export interface Compilation {
  /** Each is `File.swift:line:column: error: message`. */
  readonly errors: readonly string[];
  readonly stdout: string;
}

function swiftc(args: readonly string[], cwd: string): Compilation {
  const { status, stdout, stderr } = spawnSync("swiftc", args, { cwd, encoding: "utf8", maxBuffer: 2 ** 28 });
  const errors = stderr.split("\n").filter((line) => /^\S.*\berror: /.test(line));
  return { errors: status !== 0 && errors.length === 0 ? [stderr] : errors, stdout };
}

/**
 * The driver takes longer to start than a small file takes to compile, so the frontend is asked first. Only the driver
 * knows the SDK's path, macros' plugins and some flags, so it has the last word on a failure.
 */
function compile(args: readonly string[], cwd: string): Compilation {
  const direct = swiftc(["-frontend", ...args], cwd);
  return direct.errors.length === 0 ? direct : swiftc(args, cwd);
}

let version: string | undefined;

/** Whether `swiftc` is on the PATH. Where `SWIFT_CODEMODS_REQUIRE_COMPILER` is set, its absence is an error. */
export function hasCompiler(): boolean {
  if (version === undefined) {
    const { status, stdout } = spawnSync("swiftc", ["--version"], { cwd: os.tmpdir(), encoding: "utf8" });
    version = status === 0 ? stdout : "";
    if (!version) console.warn("Notice: there is no swiftc on PATH, so the compiler checks are skipped.");
  }
  if (!version && process.env.SWIFT_CODEMODS_REQUIRE_COMPILER)
    throw new Error("The compiler checks are required, but there is no swiftc on PATH.");
  return version !== "";
}

/** A folder that outlasts the test run, for what is slow to build and depends only on `key` and the compiler. */
function cacheFor(key: string): string {
  const hash = createHash("sha256")
    .update(`${version ?? ""}${key}`)
    .digest("hex");
  return path.join(os.tmpdir(), `swift-codemods-cache-${hash.slice(0, 16)}`);
}

const swiftFilesOf = (files: Files) =>
  Object.keys(files).filter((name) => name.endsWith(".swift") && !name.endsWith("Package.swift"));
const moduleCache = () => ["-module-cache-path", cacheFor("modules")];

/** Type-checks files as one module, against the toolchain's own Foundation. */
export function typecheck(files: Files, flags: readonly string[] = []): Compilation {
  return withFolder(files, (folder) =>
    compile(
      ["-typecheck", "-module-name", "Fixture", ...moduleCache(), ...flags, ...swiftFilesOf(files)],
      folder,
    ),
  );
}

/** Compiles files with a `main.swift`, runs the program and answers with what it prints. Throws if either fails. */
export function runProgram(files: Files): string {
  // The interpreter takes one file, and needs none of the toolchain's libraries outside the toolchain.
  const source = swiftFilesOf(files)
    .sort((a, b) => Number(a === "main.swift") - Number(b === "main.swift"))
    .map((name) => files[name])
    .join("\n");
  return withFolder({ "main.swift": source }, (cwd) => {
    const args = ["-suppress-warnings", ...moduleCache(), "main.swift"];
    // As in `compile`, the driver has the last word.
    const direct = spawnSync("swiftc", ["-frontend", "-interpret", ...args], { cwd, encoding: "utf8" });
    const { status, stdout, stderr } =
      direct.status === 0 ? direct : spawnSync("swift", args, { cwd, encoding: "utf8" });
    if (status !== 0) throw new Error(stderr);
    return stdout;
  });
}

export interface InteropOptions {
  /** The default is `-typecheck`. */
  readonly action?: "-typecheck" | "-print-ast";
  /** Objective-C text to add to the stand-in Foundation. */
  readonly foundationAdditions?: string;
}

/**
 * Type-checks with Objective-C interop, which Linux has only against a stand-in for Apple's SDK. A file whose
 * name ends in `Bridging-Header.h` is imported. The compiler crashes on an `@objc` method that throws.
 */
export function typecheckWithObjc(
  files: Files,
  { action = "-typecheck", foundationAdditions = "" }: InteropOptions = {},
): Compilation {
  const flags = interopFlags(standInSdk(foundationAdditions));
  const header = Object.keys(files)
    .filter((name) => name.endsWith("Bridging-Header.h"))
    .flatMap((name) => ["-import-objc-header", name]);
  return withFolder(files, (folder) =>
    swiftc(
      [...flags, action, "-module-name", "Fixture", "-swift-version", "5", ...header, ...swiftFilesOf(files)],
      folder,
    ),
  );
}

function interopFlags(sdk: string): string[] {
  return [
    ...["-frontend", "-enable-objc-interop", "-Xcc", "-fobjc-runtime=macosx-10.13", "-Xcc", "-fblocks"],
    ...["-disable-implicit-concurrency-module-import", "-disable-implicit-string-processing-module-import"],
    ...[
      "-I",
      sdk,
      "-resource-dir",
      path.join(sdk, "resources"),
      "-module-cache-path",
      path.join(sdk, "cache"),
    ],
  ];
}

/** Builds the stand-in SDK's Swift modules once. Test files run side by side, so one builds while the others wait. */
function standInSdk(foundationAdditions: string): string {
  const shipped = readFiles(fileURLToPath(new URL("../stand-in-sdk", import.meta.url)));
  const sources = {
    ...shipped,
    "Foundation.h": `${shipped["Foundation.h"] ?? ""}${foundationAdditions}`,
    "Foundation/Foundation.h": '#import "../Foundation.h"',
  };
  const sdk = cacheFor(JSON.stringify(sources));
  const isBuilt = () => fs.existsSync(path.join(sdk, "built"));
  while (!isBuilt()) {
    if (fs.mkdirSync(sdk, { recursive: true }) !== undefined) buildStandInSdk(sdk, sources);
    else if (Date.now() - fs.statSync(sdk).mtimeMs > 60_000) fs.rmSync(sdk, { recursive: true, force: true });
    else Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 200);
  }
  return sdk;
}

function buildStandInSdk(sdk: string, sources: Files): void {
  writeFiles(sdk, sources);
  // The toolchain's resources, less its own Foundation, which would be found first.
  const { paths } = JSON.parse(swiftc(["-print-target-info"], sdk).stdout) as {
    paths: { runtimeResourcePath: string };
  };
  fs.mkdirSync(path.join(sdk, "resources/linux"), { recursive: true });
  for (const name of ["clang", "shims", "linux/Swift.swiftmodule", "linux/SwiftOnoneSupport.swiftmodule"]) {
    fs.symlinkSync(path.join(paths.runtimeResourcePath, name), path.join(sdk, "resources", name));
  }
  for (const name of ["ObjectiveC", "Foundation", "UIKit"]) {
    const emit = [
      "-emit-module",
      "-experimental-skip-all-function-bodies",
      "-module-name",
      name,
      "-o",
      `${name}.swiftmodule`,
    ];
    const { errors } = swiftc([...interopFlags(sdk), ...emit, `${name}.swift`], sdk);
    if (errors.length > 0) {
      fs.rmSync(sdk, { recursive: true });
      throw new Error(`The stand-in ${name} does not compile:\n${errors.join("\n")}`);
    }
  }
  fs.writeFileSync(path.join(sdk, "built"), "");
}
