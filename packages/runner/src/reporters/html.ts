import { createHash } from "node:crypto";
import fs from "node:fs";
import { createRequire } from "node:module";
import type { Report } from "../report.ts";
import { pageDataOf, type Subject } from "./page-data.ts";

/** One page that needs no other file. The report is in it as data, which its script shows only as text. */
export function formatHtml(report: Report, subject: Subject): string {
  const asset = (name: string) =>
    fs.readFileSync(createRequire(import.meta.url).resolve(`#page/${name}`), "utf8").replaceAll("\r\n", "\n");
  const [script, style] = [asset("report.js"), asset("report.css")];
  const allowed = (source: string) => `'sha256-${createHash("sha256").update(source).digest("base64")}'`;
  const data = JSON.stringify(pageDataOf(report, subject)).replaceAll("<", "\\u003c");
  const parts: Record<string, string> = {
    head: `<meta http-equiv="Content-Security-Policy" content="default-src 'none'; script-src ${allowed(script)}; style-src ${allowed(style)}">
<style>${style}</style>`,
    scripts: `<script type="application/json" id="data">${data}</script>
<script type="module">${script}</script>`,
  };
  return asset("report.html").replace(/<!-- (head|scripts) -->/g, (_, name: string) => parts[name] ?? "");
}
