import fs from "node:fs";
import path from "node:path";
import { SaxesParser } from "saxes";
import { causeOf, UsageError } from "../errors.ts";
import { dependencyFolderIn } from "./dependencies.ts";
import { locate, realPath, toPosix } from "./paths.ts";
import { readSettings } from "./settings.ts";

/** The real paths of a workspace's own projects and packages. That of CocoaPods is not its own. */
export function membersOf(workspace: string): string[] {
  const folder = path.dirname(workspace);
  return locationsIn(workspace).flatMap((location) => {
    const relative = toPosix(path.relative(folder, location));
    if (dependencyFolderIn(`${relative}/`) !== undefined) return [];
    const member = locate(folder, relative);
    if (member === undefined || !fs.existsSync(member)) {
      if (!location.endsWith(".xcodeproj")) return [];
      throw new UsageError(
        `${path.basename(workspace)} has ${relative}, which was not found; restore it, or name the other projects instead`,
      );
    }
    const isMember = member.endsWith(".xcodeproj") || fs.existsSync(path.join(member, "Package.swift"));
    return isMember ? realPath(member) : [];
  });
}

function locationsIn(workspace: string): string[] {
  const container = path.dirname(workspace);
  const locations: string[] = [];
  const enclosing: string[] = [];
  const parser = new SaxesParser();
  parser.on("opentag", ({ name, attributes: { location = "group:" } }) => {
    const [kind, ...parts] = location.split(":");
    const place = path.resolve((kind === "group" && enclosing.at(-1)) || container, parts.join(":"));
    if (name === "FileRef") locations.push(place);
    enclosing.push(place);
  });
  parser.on("closetag", () => enclosing.pop());
  try {
    parser.write(readSettings(path.join(workspace, "contents.xcworkspacedata"))).close();
  } catch (error) {
    throw new UsageError(
      `the list of projects in ${path.basename(workspace)} could not be read: ${causeOf(error)}`,
    );
  }
  return locations;
}
