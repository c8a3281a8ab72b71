import fs from "node:fs";
import path from "node:path";
import { isPackagingFile, isProjectFile } from "@swift-codemods/core";
import { UsageError } from "../errors.ts";
import { isRepository, isSubmodule } from "./git.ts";
import { ancestorsOf, isInside, realPathOf, toPosix } from "./paths.ts";
import { membersOf } from "./workspaces.ts";

const BUNDLE = /\.(xcodeproj|xcworkspace)$/;
const MARKER = /\.(xcodeproj|xcworkspace)$|^(Package\.swift|Podfile)$/;

/** What is read together. All its paths are real and absolute. */
export interface Scope {
  /** The folders to read. None is inside another. */
  readonly roots: readonly string[];
  /** The files and folders that the user named. */
  readonly targets: readonly string[];
  /** The `.xcodeproj` folders that the user named, alone or by their workspace. */
  readonly projects: readonly string[];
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

/**
 * The nearest enclosing folder with an Xcode project or workspace, a `Package.swift` or a `Podfile`, inside the same
 * repository. A submodule counts as part of the repository that has it, whose targets may compile its files.
 */
export function projectAround(folder: string): string | undefined {
  for (const candidate of ancestorsOf(folder)) {
    if (isProjectFolder(candidate)) return candidate;
    if (isRepository(candidate) && !isSubmodule(candidate)) break;
  }
  return undefined;
}

/** Groups the named paths by the project around them. */
export function scopesOf(named: readonly string[], cwd: string, forcedRoot?: string): Scope[] {
  const forced = forcedRoot === undefined ? undefined : realPathOf(forcedRoot, cwd);
  const scopes = named.map((name): Scope => {
    const target = realPathOf(name, cwd);
    const isFolder = fs.statSync(target).isDirectory();
    if (!isFolder && (!isProjectFile(target) || isPackagingFile(toPosix(target))))
      throw new UsageError(`${name} is neither a folder nor a Swift, Objective-C or project file`);
    if (forced && !isInside(forced, target))
      throw new UsageError(`${name} is not inside --root ${forcedRoot ?? ""}`);
    const scope =
      isFolder && BUNDLE.test(target)
        ? scopeOfBundle(target, name)
        : { roots: [rootAround(target)], targets: [target], projects: [] };
    const roots = forced ? [forced, ...scope.roots.filter((root) => !isInside(root, forced))] : scope.roots;
    return merged([{ ...scope, roots }]);
  });
  // A project inside another that is also read is read once, as part of that one.
  const groups: Scope[] = [];
  const depthOf = ({ roots: [first = ""] }: Scope) => first.length;
  for (const scope of scopes.sort((one, other) => depthOf(one) - depthOf(other))) {
    const at = groups.findIndex(({ roots }) =>
      roots.some((root) => scope.roots.some((own) => isInside(root, own))),
    );
    const outer = groups[at];
    if (outer) groups[at] = merged([outer, scope]);
    else groups.push(scope);
  }
  return groups;
}

function scopeOfBundle(bundle: string, name: string): Scope {
  const folder = path.dirname(bundle);
  if (folder.endsWith(".xcodeproj")) return scopeOfBundle(folder, name);
  const members = bundle.endsWith(".xcodeproj") ? [bundle] : membersOf(bundle);
  if (members.length === 0) throw new UsageError(`${name} has no project or package that could be found`);
  const projects = members.filter((member) => member.endsWith(".xcodeproj"));
  const packages = members.filter((member) => !projects.includes(member));
  for (const project of projects)
    if (!fs.existsSync(path.join(project, "project.pbxproj")))
      throw new UsageError(`${name}: ${path.basename(project)} has no project.pbxproj`);
  return {
    roots: [folder, ...packages, ...projects.map((project) => path.dirname(project))],
    targets: [bundle, ...packages],
    projects,
  };
}

export function merged(scopes: readonly Scope[]): Scope {
  const roots = [...new Set(scopes.flatMap((scope) => scope.roots))];
  return {
    roots: roots.filter((root) => !roots.some((other) => other !== root && isInside(other, root))),
    targets: scopes.flatMap(({ targets }) => targets),
    projects: scopes.flatMap(({ projects }) => projects),
  };
}
