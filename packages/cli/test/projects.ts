import { execFileSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { onTestFinished } from "vitest";
import { codemods, migratePaths, upgradeCodemods } from "../src/index.ts";

export function writeFiles(folder, files) {
  for (const [name, content] of Object.entries(files)) {
    const file = path.join(folder, name);
    fs.mkdirSync(path.dirname(file), { recursive: true });
    if (content instanceof Link) fs.symlinkSync(content.target, file);
    else fs.writeFileSync(file, content);
  }
}

class Link {
  constructor(readonly target) {}
}
export const linkTo = (target) => new Link(target);

/** A new folder, which lasts as long as the test. */
export function folderWith(files) {
  const folder = fs.realpathSync.native(fs.mkdtempSync(path.join(os.tmpdir(), "swift-codemods-")));
  onTestFinished(() => fs.rmSync(folder, { recursive: true }));
  writeFiles(folder, files);
  return folder;
}

export const git = (cwd, ...args) =>
  execFileSync("git", ["-c", "user.name=Test", "-c", "user.email=test@example.com", ...args], {
    cwd,
    stdio: "pipe",
  });

const NAMES = ["drop-ns-prefix", "objc-inference", "package-manifest", "project-settings"];
const STEPS = [...new Set([...codemods, ...upgradeCodemods])]
  .filter(({ name }) => NAMES.includes(name))
  .sort((one, other) => NAMES.indexOf(one.name) - NAMES.indexOf(other.name));

/** A dry run of a few of an upgrade's codemods, in this process. */
export async function preview(cwd, paths, settings = {}) {
  const { files, errors } = await migratePaths(paths, STEPS, { cwd, ...settings });
  const edited = files.filter(({ edits }) => edits.length > 0);
  return {
    errors,
    edited: edited.map((file) => file.path).sort(),
    texts: Object.fromEntries(edited.map((file) => [file.path, file.text])),
    findings: files.flatMap((file) => file.findings.map(({ message }) => `${file.path}: ${message}`)),
  };
}

const OLD_SETTINGS = "SWIFT_SWIFT3_OBJC_INFERENCE = On;\nSWIFT_VERSION = 3.0;\n";

/** A project of one target. An entry of `files` is a source, an interface, an xcconfig file, a header or a synchronized folder. */
export function xcodeProject(name, files, { product = "application", settings = OLD_SETTINGS } = {}) {
  const idsOf = (pattern, prefix) =>
    files.flatMap((file, at) => (pattern.test(file) ? `${prefix}${at}` : [])).join();
  const entries = files.map((file, at) => {
    const isa = file.endsWith("/") ? "PBXFileSystemSynchronizedRootGroup" : "PBXFileReference";
    return `F${at} = {isa = ${isa}; path = "${file.replace(/\/$/, "")}"; sourceTree = "<group>"; };
B${at} = {isa = PBXBuildFile; fileRef = F${at}; };`;
  });
  const base = idsOf(/\.xcconfig$/, "F");
  return `{ objects = {
${entries.join("\n")}
GROUP = {isa = PBXGroup; children = (${idsOf(/./, "F")}); sourceTree = "<group>"; };
SOURCES = {isa = PBXSourcesBuildPhase; files = (${idsOf(/\.(swift|m)$/i, "B")}); };
RESOURCES = {isa = PBXResourcesBuildPhase; files = (${idsOf(/\.storyboard$/, "B")}); };
DEBUG = {isa = XCBuildConfiguration; name = Debug; ${base && `baseConfigurationReference = ${base};`} buildSettings = {
${settings}}; };
LIST = {isa = XCConfigurationList; buildConfigurations = (DEBUG); };
TARGET = {isa = PBXNativeTarget; name = ${name}; productType = "com.apple.product-type.${product}";
  buildConfigurationList = LIST; buildPhases = (SOURCES, RESOURCES); fileSystemSynchronizedGroups = (${idsOf(/\/$/, "F")}); };
PROJECT = {isa = PBXProject; mainGroup = GROUP; targets = (TARGET); };
}; rootObject = PROJECT; }
`;
}

export const JAR = "class Jar: NSObject {\n    func refill() {}\n}\n";
export const CALLER = "void restock(Jar *jar) { [jar refill]; }\n";

/** It sends `refill` to the first responder, which may be any responder that has it. */
export const STORYBOARD = `<document targetRuntime="iOS.CocoaTouch"><objects>
<placeholder placeholderIdentifier="IBFirstResponder" id="first"/>
<button id="button"><connections><action selector="refill" destination="first" id="action"/></connections></button>
</objects></document>`;
export const SCREEN = "import UIKit\nclass Screen: UIViewController {\n    func refill() {}\n}\n";
