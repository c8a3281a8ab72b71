import fs from "node:fs";
import path from "node:path";
import { isProjectFile } from "@swift-codemods/core";
import { causeOf, UsageError } from "../errors.ts";

const MARKER = /\.(xcodeproj|xcworkspace)$|^(Package\.swift|Podfile)$/;

export function isInside(folder: string, file: string): boolean {
  const relative = path.relative(folder, file);
  return relative !== ".." && !relative.startsWith(`..${path.sep}`) && !path.isAbsolute(relative);
}

export function toPosix(relative: string): string {
  return relative.split(path.sep).join("/");
}

/** A folder, and then each folder above it. */
export function ancestorsOf(folder: string): string[] {
  const parent = path.dirname(folder);
  return parent === folder ? [folder] : [folder, ...ancestorsOf(parent)];
}

export function realPathOf(named: string, cwd: string): string {
  try {
    return fs.realpathSync(path.resolve(cwd, named));
  } catch (error) {
    throw new UsageError(`${named}: ${causeOf(error)}`);
  }
}

function isProjectFolder(folder: string): boolean {
  try {
    // An .xcodeproj holds a workspace of its own.
    return !MARKER.test(path.basename(folder)) && fs.readdirSync(folder).some((name) => MARKER.test(name));
  } catch {
    return false; // a folder above the project need not be readable
  }
}

function rootAround(target: string): string {
  const start = fs.statSync(target).isDirectory() ? target : path.dirname(target);
  return projectAround(start) ?? start;
}

/** The nearest enclosing folder with an Xcode project or workspace, a `Package.swift` or a `Podfile`. */
export function projectAround(folder: string): string | undefined {
  return ancestorsOf(folder).find(isProjectFolder);
}

/** Groups the named paths by the project around them. All paths in the answer are real and absolute. */
export function groupByRoot(
  named: readonly string[],
  cwd: string,
  forcedRoot?: string,
): Map<string, string[]> {
  const forced = forcedRoot === undefined ? undefined : realPathOf(forcedRoot, cwd);
  const targets = named.map((name) => {
    const target = realPathOf(name, cwd);
    if (!fs.statSync(target).isDirectory() && !isProjectFile(target))
      throw new UsageError(`${name} is neither a folder nor a Swift, Objective-C or project file`);
    if (forced && !isInside(forced, target))
      throw new UsageError(`${name} is not inside --root ${forcedRoot ?? ""}`);
    return { target, root: forced ?? rootAround(target) };
  });
  const groups = new Map<string, string[]>();
  // A project inside another that is also read is read once, as part of that one.
  for (const { target, root } of targets.toSorted((a, b) => a.root.length - b.root.length)) {
    const outer = [...groups.keys()].find((other) => isInside(other, root)) ?? root;
    groups.set(outer, [...(groups.get(outer) ?? []), target]);
  }
  return groups;
}
