import type { Report } from "../report.ts";
import { annotationsOf } from "./annotations.ts";

/** SARIF 2.1.0, with a rule for each codemod. */
export function formatSarif(
  report: Report,
  tool: { readonly name: string; readonly version: string },
): string {
  const rules = [...report.codemods, { name: "syntax", summary: "Code that could not be read." }];
  const locationOf = (path: string, region?: object) => ({
    physicalLocation: {
      artifactLocation: { uri: path.split("/").map(encodeURIComponent).join("/") },
      region,
    },
  });
  // Square brackets would make a link, and braces a placeholder.
  const messageOf = (text: string) => ({
    text: text.replace(/\[([^\]]*)\](?=\()/g, "\\[$1\\]").replace(/\{\d+\}/g, "{$&}"),
  });
  const run = {
    tool: {
      driver: {
        name: tool.name,
        version: tool.version,
        rules: rules.map(({ name, summary }) => ({ id: name, shortDescription: { text: summary } })),
      },
    },
    columnKind: "utf16CodeUnits",
    invocations: [
      {
        executionSuccessful: report.errors.length === 0,
        toolExecutionNotifications: report.errors.map(({ path, message }) => ({
          level: "error",
          message: messageOf(`This file ${message}`),
          locations: [locationOf(path)],
        })),
      },
    ],
    results: annotationsOf(report).map(({ file, codemod, level, message, line, column }) => ({
      ruleId: codemod,
      level,
      message: messageOf(message),
      locations: [locationOf(file.path, { startLine: line, startColumn: column })],
    })),
  };
  return `${JSON.stringify({ $schema: "https://json.schemastore.org/sarif-2.1.0.json", version: "2.1.0", runs: [run] }, null, 2)}\n`;
}
