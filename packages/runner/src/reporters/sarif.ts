import type { Codemod } from "@swift-codemods/core";
import type { Report } from "../report.ts";
import { annotationsOf } from "./annotations.ts";
import { ENGINE, findingKindsOf } from "./findings.ts";
import { fingerprinter } from "./fingerprints.ts";
import { repositoryPathsFrom } from "./places.ts";

/** From 0 to 100. Viewers sort by it. */
const RANKS = { behaviour: 90, error: 60, advice: 30 };

/** Square brackets would make a link, and braces a placeholder. */
function messageOf(text: string) {
  return { text: text.replace(/\[([^\]]*)\](?=\()/g, "\\[$1\\]").replace(/\{\d+\}/g, "{$&}") };
}

function ruleOf(codemod: Codemod) {
  const { name, summary, description = summary } = codemod;
  const kinds = findingKindsOf(codemod).map(
    (kind) => `${kind.id} (${kind.level}): ${kind.summary} ${kind.help}`,
  );
  return {
    id: name,
    shortDescription: messageOf(summary),
    fullDescription: messageOf(description),
    help: messageOf([description, ...kinds].join("\n\n")),
  };
}

/** SARIF 2.1.0, with a rule for each codemod. A finding's own id and level are among its result's properties. */
export function formatSarif(
  report: Report,
  cwd: string,
  tool: { readonly name: string; readonly version: string },
): string {
  const [pathOf, fingerprintOf] = [repositoryPathsFrom(cwd, report), fingerprinter()];
  const locationOf = (path: string, region?: object) => ({
    physicalLocation: {
      artifactLocation: { uri: path.split("/").map(encodeURIComponent).join("/") },
      region,
    },
  });
  const run = {
    tool: {
      driver: { name: tool.name, version: tool.version, rules: [...report.codemods, ENGINE].map(ruleOf) },
    },
    columnKind: "utf16CodeUnits",
    invocations: [
      {
        executionSuccessful: report.errors.length === 0,
        toolExecutionNotifications: report.errors.map(({ path, message }) => ({
          level: "error",
          message: messageOf(`This file ${message}`),
          locations: [locationOf(pathOf(path))],
        })),
      },
    ],
    results: annotationsOf(report).map(({ file, codemod, level, message, line, column, finding }) => {
      const path = pathOf(file.absolutePath);
      return {
        ruleId: codemod,
        level,
        message: messageOf(message),
        locations: [locationOf(path, { startLine: line, startColumn: column })],
        partialFingerprints: {
          "lineContent/v1": fingerprintOf(file, path, line, finding?.id ?? `edit by ${codemod}`),
        },
        ...(finding && { rank: RANKS[finding.level], properties: { id: finding.id, level: finding.level } }),
      };
    }),
  };
  return `${JSON.stringify({ $schema: "https://json.schemastore.org/sarif-2.1.0.json", version: "2.1.0", runs: [run] }, null, 2)}\n`;
}
