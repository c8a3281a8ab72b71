import fs from "node:fs";
import path from "node:path";
import { causeOf, UsageError } from "../errors.ts";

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
    return realPath(path.resolve(cwd, named));
  } catch (error) {
    throw new UsageError(`${named}: ${causeOf(error)}`);
  }
}

/** A path without links, and as the disk spells it. Only the system's own call corrects letter case and Windows' short names. */
export function realPath(file: string): string {
  try {
    return fs.realpathSync.native(file);
  } catch {
    return fs.realpathSync(file); // some drives on Windows do not support that call
  }
}

/** The deepest folder that has all of some places. On Windows, those on other drives than the first are left out. */
export function folderAround([first = path.sep, ...others]: readonly string[]): string {
  const folders = ancestorsOf(first);
  const near = others.filter((place) => isInside(folders.at(-1) ?? first, place));
  return folders.find((folder) => near.every((place) => isInside(folder, place))) ?? first;
}

/** Follows a path with forward slashes as a Mac would, in any letter case and Unicode form. Answers with the disk's spelling. */
export function locate(folder: string, name: string): string | undefined {
  const folded = (text: string) => text.normalize().toLowerCase();
  let place = name.startsWith("/") ? path.parse(folder).root : folder;
  for (const part of name.split("/").filter((each) => each !== "" && each !== ".")) {
    const names = part === ".." ? [part] : namesIn(place);
    const found = names.includes(part) ? part : names.find((each) => folded(each) === folded(part));
    if (found === undefined) return undefined;
    place = path.join(place, found);
  }
  return place;
}

function namesIn(folder: string): string[] {
  try {
    return fs.readdirSync(folder);
  } catch {
    return [];
  }
}
