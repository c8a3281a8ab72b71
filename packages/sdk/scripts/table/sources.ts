/** All that the table is made from. The package's README says what the folder holds. */
import { createHash } from "node:crypto";
import fs from "node:fs";
import path from "node:path";
import { readApiNotes, type Note } from "./api-notes.ts";
import { readBindings } from "./bindings.ts";
import { Catalog, memberKey } from "./catalog.ts";
import { Corrections } from "./corrections.ts";
import { writeHeader } from "./header.ts";
import { importHeader, type Imported } from "./importer.ts";
import { readLinks, Speller, type Links } from "./links.ts";
import { readMigrations, type Migration } from "./migrator.ts";
import { readProperties } from "./typings.ts";

export interface Sources {
  readonly catalog: Catalog;
  readonly imported: ReadonlyMap<string, Imported>;
  readonly notes: ReadonlyMap<string, Note>;
  readonly links: Links;
  readonly speller: Speller;
  readonly corrections: Corrections;
  migrationOf(framework: string, key: string): Migration | undefined;
}

export function readSources(folder: string): Sources {
  const inFolder = (name: string) => path.join(folder, name);
  /** The slow steps are kept beside the sources, so that a correction takes seconds. */
  const cached = <Value>(input: string, compute: () => Record<string, Value>) => {
    const file = inFolder(`cache-${createHash("sha256").update(input).digest("hex").slice(0, 16)}.json`);
    if (!fs.existsSync(file)) fs.writeFileSync(file, JSON.stringify(compute()));
    return new Map(Object.entries(JSON.parse(fs.readFileSync(file, "utf8")) as Record<string, Value>));
  };
  const properties = cached(
    fs.readFileSync(new URL("../../package.json", import.meta.url), "utf8"),
    readProperties,
  );
  const corrections = new Corrections(new URL("../../table/corrections.yaml", import.meta.url));
  const catalog = new Catalog(readBindings(inFolder("objc2-generated")), (...member) =>
    corrections.isMethod(memberKey(...member)) ? false : properties.get(memberKey(...member)),
  );
  const header = writeHeader(catalog);
  const overlays = ["migrator-xcode9/overlay.json", "migrator-4.2/overlay4.json"];
  const [ios, macos] = ["ios", "macos"].map((platform) =>
    readMigrations([`migrator-xcode9/${platform}.json`, ...overlays].map(inFolder)),
  );
  return {
    catalog,
    imported: cached(header, () => importHeader(header)),
    notes: readApiNotes(inFolder("apinotes")),
    links: readLinks(inFolder("objc2-names.tsv"), inFolder("objc2-member-links.tsv")),
    speller: new Speller(
      [...catalog.types, ...catalog.apis].map(({ name }) => name),
      corrections.words,
    ),
    corrections,
    migrationOf: (framework, key) =>
      (framework === "UIKit" ? undefined : macos?.get(key)) ??
      (framework === "AppKit" ? undefined : ios?.get(key)),
  };
}
