import { mayShareProcess, type ModuleMap } from "../build/module-map.ts";
import type { Module } from "../build/module.ts";
import type { FileHistory } from "../rewrite/file-history.ts";
import { SwiftFile } from "../syntax/swift-file.ts";
import type { UnseenFile } from "./codemod.ts";

/** Files that are left out, each with what completes a sentence about it. */
export type Unread = ReadonlyMap<FileHistory, string>;

/** Why a file has not been migrated whole, if it has not. It completes a sentence about the file. */
export function obstacleIn(
  history: FileHistory | undefined,
  refused: Unread,
  passedOver: ReadonlySet<string>,
): string | undefined {
  if (!history) return "was not found";
  const file = history.current;
  if (refused.has(history)) return refused.get(history);
  if (passedOver.has(file.path)) return "is ignored, excluded or behind a link";
  if (history.role === "read") return "was not among the files to edit";
  if (history.isReadOnly) return "is read-only";
  if (history.error !== undefined) return "could not be migrated";
  if (history.isOptedOutWhole) return "opts out of every codemod";
  if (history.awaited !== undefined) return `still needs an edit by ${history.awaited}`;
  const region = file instanceof SwiftFile ? file.unparsed[0] : undefined;
  return region && `could not be parsed at line ${file.positionOf(region.start).line}`;
}

/** A call from Objective-C or a connection in a storyboard is checked by no compiler, so those of other targets count too. */
export function unseenIn(module: Module, modules: ModuleMap, unread: Unread): UnseenFile[] {
  const concerns = ({ current: file }: FileHistory) => {
    const owners = modules.of(file);
    if (owners.includes(module)) return !/\.(mustache|stencil|xcconfig)$/.test(file.path);
    if (modules.isDependency(file) || !/\.(h|m|mm|xib|storyboard|sdef)$/.test(file.path)) return false;
    // An implementation that no target compiles calls nothing.
    return owners.length > 0
      ? owners.some((each) => mayShareProcess(each, module))
      : !/\.mm?$/.test(file.path);
  };
  return [
    ...[...unread].flatMap(([history, cause]) =>
      concerns(history) ? { path: history.current.path, cause } : [],
    ),
    ...modules.missingFrom(module).map((path) => ({ path, cause: "was not found" })),
  ];
}
