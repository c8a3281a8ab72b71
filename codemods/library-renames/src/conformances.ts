import type { Rule } from "@swift-codemods/core";
import conformances from "./data/conformances.json" with { type: "json" };
import { extensionsOf } from "./extensions.ts";
import { FINDINGS } from "./findings.ts";
import { twinConformanceOf } from "./ranges/conformances.ts";
import { RANGES } from "./ranges/conversions.ts";

const GAINED = new Map<string, readonly string[]>(Object.entries(conformances));

/** Conformances that the library states itself now. */
export const reportConformances: Rule = ({ file, project, report }) => {
  for (const { name, extension } of extensionsOf([...GAINED.keys(), ...RANGES.keys()], file, project)) {
    const gained = GAINED.get(RANGES.get(name) ?? name) ?? [];
    for (const protocol of extension.inherits) {
      const text = file.textOf(protocol);
      if (gained.includes(text) && !twinConformanceOf(name, text, project))
        report(
          protocol,
          `The library makes ${name} ${text} now, and generic code uses its version. Delete this conformance and its members.`,
          FINDINGS["gained-conformance"],
        );
    }
  }
};
