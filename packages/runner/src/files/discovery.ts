import fs from "node:fs";
import path from "node:path";
import { isProjectFile } from "@swift-codemods/core";
import ignore, { type Ignore } from "ignore";
import { isInside } from "./roots.ts";

/** Read for their types, and edited only if they are named. */
const DEPENDENCIES = new Set(["Pods", "Carthage", ".build", "node_modules"]);

/** Copies and products of the sources, which are not even read unless they are named. */
const NOT_SOURCES = /(^|\/)(\.git|DerivedData|xcuserdata|Carthage\/Build|\.build\/(?!checkouts$)[^/]+)$/;

export interface FoundFile {
  readonly absolutePath: string;
  /** From the project's root, with forward slashes. */
  readonly path: string;
  readonly isEditable: boolean;
}

export interface Search {
  readonly root: string;
  /** The files and folders that the user named. */
  readonly targets: readonly string[];
  /** Patterns as in a `.gitignore` at the root. */
  readonly exclude: readonly string[];
  readonly onError: (absolutePath: string, error: unknown) => void;
}

interface IgnoreFile {
  readonly folder: string;
  readonly rules: Ignore;
}

export function toPosix(relative: string): string {
  return relative.split(path.sep).join("/");
}

/** Lists a project's files. Symbolic links are not followed: what they lead to is inside anyway, or not ours to edit. */
export function findFiles({ root, targets, exclude, onError }: Search): FoundFile[] {
  const excluded = ignore().add([...exclude]);
  const found: FoundFile[] = [];

  function visit(folder: string, isChosen: boolean, outerRules: readonly IgnoreFile[]): void {
    let entries: fs.Dirent[];
    let rules = outerRules;
    try {
      entries = fs.readdirSync(folder, { withFileTypes: true });
      if (entries.some((entry) => entry.name === ".gitignore" && entry.isFile())) {
        rules = [
          ...rules,
          { folder, rules: ignore().add(fs.readFileSync(path.join(folder, ".gitignore"), "utf8")) },
        ];
      }
    } catch (error) {
      onError(folder, error);
      return;
    }
    for (const entry of entries) {
      if (!entry.isDirectory() && !(entry.isFile() && isProjectFile(entry.name))) continue;
      const absolutePath = path.join(folder, entry.name);
      const relative = toPosix(path.relative(root, absolutePath));
      const isPassedOver = DEPENDENCIES.has(entry.name) || isIgnored(absolutePath, entry, rules);
      const isEditable = targets.includes(absolutePath) || (isChosen && !isPassedOver);
      if (entry.isFile())
        found.push({ absolutePath, path: relative, isEditable: isEditable && !excluded.ignores(relative) });
      else if (!NOT_SOURCES.test(relative) || targets.some((target) => isInside(absolutePath, target))) {
        // Naming an ignored folder sets aside the rules that ignore it.
        visit(absolutePath, isEditable, isEditable && isPassedOver ? [] : rules);
      }
    }
  }

  visit(root, targets.includes(root), []);
  return found;
}

/** The innermost `.gitignore` that has a say decides. */
function isIgnored(absolutePath: string, entry: fs.Dirent, files: readonly IgnoreFile[]): boolean {
  for (const { folder, rules } of files.toReversed()) {
    const { ignored, unignored } = rules.test(
      toPosix(path.relative(folder, absolutePath)) + (entry.isDirectory() ? "/" : ""),
    );
    if (ignored || unignored) return ignored;
  }
  return false;
}
