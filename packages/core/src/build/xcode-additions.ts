import { createHash } from "node:crypto";
import { posix } from "node:path";
import type { TextFile } from "../support/text-file.ts";
import { field, itemsOf, textOf, type PlistValue } from "./plist.ts";
import { isXml } from "./xml-plist.ts";

/** Text to insert into a project file. */
export interface Addition {
  readonly file: TextFile;
  readonly offset: number;
  readonly text: string;
}

interface NewSource {
  readonly objects: PlistValue;
  readonly group: PlistValue;
  /** The Sources phase of each target that is to compile it. */
  readonly phases: readonly PlistValue[];
  /** Its path from the group's folder. */
  readonly location: string;
  /** Its file reference, if it has one already. */
  readonly reference: PlistValue | undefined;
}

/** What separates the item at an offset from the one before it. */
function gapIn({ text, lineBreak }: TextFile, offset: number): string {
  const indent = /[\r\n]([ \t]*)$/.exec(text.slice(Math.max(0, offset - 200), offset))?.[1];
  return indent === undefined ? " " : lineBreak + indent;
}

/** Writes a setting into a configuration's dictionary, which Xcode keeps sorted. The name and the value need no quotes. */
export function settingAddition(
  file: TextFile,
  settings: PlistValue | undefined,
  name: string,
  value: string,
): Addition | undefined {
  if (settings?.kind !== "dictionary") return undefined;
  const entry = isXml(file.text) ? `<key>${name}</key><string>${value}</string>` : `${name} = ${value};`;
  const [, next] = [...settings.entries].find(([key]) => key > name) ?? [];
  const last = [...settings.entries.values()].at(-1);
  if (next) return { file, offset: next.start, text: entry + gapIn(file, next.start) };
  if (last) return { file, offset: last.end, text: gapIn(file, last.start) + entry };
  if (isXml(file.text)) return undefined;
  return { file, offset: settings.start + 1, text: `${gapIn(file, settings.end - 1)}\t${entry}` };
}

/** Writes a Swift file into a `project.pbxproj` as Xcode would, with identifiers that are the same on every run. */
export function sourceFileAdditions(
  file: TextFile,
  { objects, group, phases, location, reference }: NewSource,
): Addition[] {
  const { text } = file;
  const entries = objects.kind === "dictionary" ? [...objects.entries] : [];
  const idOf = (object: PlistValue) => entries.find(([, { value }]) => value === object)?.[0] ?? "";
  const newId = (...parts: string[]) =>
    createHash("sha1").update(parts.join()).digest("hex").slice(0, 24).toUpperCase();
  const gapBefore = (offset: number) => gapIn(file, offset);

  /** Xcode sorts the objects of each kind by identifier. */
  const object = (id: string, comment: string, isa: string, fields: Fields): Addition => {
    const peers = entries.filter(([, { value }]) => textOf(field(value, "isa")) === isa);
    const entry = (isXml(text) ? xmlObject : openStepObject)(id, comment, { isa, ...fields });
    const [, next] = peers.find(([other]) => other > id) ?? [];
    const [, last = objects] = peers.at(-1) ?? entries.at(-1) ?? [];
    return next
      ? { file, offset: next.start, text: entry + gapBefore(next.start) }
      : { file, offset: last.end, text: gapBefore(last.start) + entry };
  };
  const item = (list: PlistValue | undefined, id: string, comment: string): Addition[] => {
    if (list?.kind !== "array") return [];
    const last = itemsOf(list).at(-1);
    if (isXml(text)) {
      const entry = `<string>${id}</string>`;
      if (last) return [{ file, offset: last.end, text: gapBefore(last.start) + entry }];
      // `<array/>` becomes `<array>…</array>` by text that goes in before its `/` and before its `>`.
      if (text.startsWith("/>", list.end - 2))
        return [
          { file, offset: list.end - 2, text: `>${entry}<` },
          { file, offset: list.end - 1, text: "array" },
        ];
      return [{ file, offset: text.indexOf(">", list.start) + 1, text: entry }];
    }
    const comma = last && /^(?:\s|\/\*.*?\*\/)*,/.exec(text.slice(last.end, list.end));
    const entry = `${id} /* ${comment} */,`;
    if (last && comma)
      return [{ file, offset: last.end + comma[0].length, text: gapBefore(last.start) + entry }];
    return [
      {
        file,
        offset: list.start + 1,
        text: (last ? gapBefore(last.start) : `${gapBefore(list.end - 1)}\t`) + entry,
      },
    ];
  };

  const name = posix.basename(location);
  const fileId = reference ? idOf(reference) : newId(idOf(group), location);
  const forReference = () => [
    object(fileId, name, "PBXFileReference", {
      fileEncoding: "4",
      lastKnownFileType: "sourcecode.swift",
      ...(name !== location && { name }),
      path: location,
      sourceTree: "<group>",
    }),
    ...item(field(group, "children"), fileId, name),
  ];
  return [
    ...(reference ? [] : forReference()),
    ...phases.flatMap((phase) => {
      const id = newId(idOf(phase), fileId);
      return [
        object(id, `${name} in Sources`, "PBXBuildFile", { fileRef: { id: fileId, comment: name } }),
        ...item(field(phase, "files"), id, `${name} in Sources`),
      ];
    }),
  ];
}

type Fields = Readonly<Record<string, string | { readonly id: string; readonly comment: string }>>;

function openStepObject(id: string, comment: string, fields: Fields): string {
  const entries = Object.entries(fields).map(([key, value]) => {
    if (typeof value !== "string") return `${key} = ${value.id} /* ${value.comment} */; `;
    return `${key} = ${/^[\w./]+$/.test(value) ? value : JSON.stringify(value)}; `;
  });
  return `${id} /* ${comment} */ = {${entries.join("")}};`;
}

function xmlObject(id: string, _comment: string, fields: Fields): string {
  const entries = Object.entries(fields).map(([key, value]) => {
    const text = typeof value === "string" ? value : value.id;
    const escaped = text.replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll(">", "&gt;");
    return `<key>${key}</key><string>${escaped}</string>`;
  });
  return `<key>${id}</key><dict>${entries.join("")}</dict>`;
}
