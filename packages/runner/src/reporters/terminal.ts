import { isatty } from "node:tty";
import pc from "picocolors";
import type { Hunk } from "./hunks.ts";

export type Colors = ReturnType<typeof pc.createColors>;

const MAXIMUM_WIDTH = 200;

/** Colours only for a terminal, and not under `NO_COLOR`. */
export function colorsFor({ fd }: { readonly fd: number }): Colors {
  return pc.createColors(isatty(fd) && !process.env.NO_COLOR && process.env.TERM !== "dumb");
}

/** Text from a user's files must not drive the terminal, reorder it, or pass for a line of the report. */
export function printable(text: string): string {
  return text
    .replace(/[\r\n]+/g, " ")
    .replace(/[^\t\P{Cc}]|[\u2028-\u202e\u2066-\u2069\uf780-\uf7ff]/gu, "\uFFFD");
}

export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}

/** Breaks each line of a text between words. */
export function wrapped(text: string, width: number, indent = ""): string {
  const room = width - indent.length;
  const line = new RegExp(String.raw`\S(?:.{0,${room - 1}}(?= |$)|\S*)`, "g");
  return text
    .split("\n")
    .flatMap((each) => (each.length > room ? (each.match(line) ?? []) : each))
    .map((each) => (indent + each).trimEnd())
    .join("\n");
}

function gutter(label: number | string, color: Colors): string {
  return color.dim(`${String(label).padStart(5)} | `);
}

/** A line of source with a mark under one column. Of a very long line it shows the part around that. */
export function codeFrame(source: string, line: number, column: number, color: Colors): string[] {
  const from = column > MAXIMUM_WIDTH - 40 ? column - 40 : 0;
  const shown = printable(source.slice(from, from + MAXIMUM_WIDTH));
  const indent = shown.slice(0, column - 1 - from).replace(/[^\t]/gu, " ");
  return [gutter(line, color) + shown, gutter("", color) + indent + color.yellow("^")];
}

export function hunkLines({ lines }: Hunk, color: Colors): string[] {
  const paint = { " ": color.dim, "-": color.red, "+": color.green };
  return lines.map(({ sign, text, number }) => {
    const shown = text.length > 5 * MAXIMUM_WIDTH ? `${text.slice(0, 5 * MAXIMUM_WIDTH)}…` : text;
    return gutter(sign === "+" ? "" : number, color) + paint[sign](`${sign} ${printable(shown)}`.trimEnd());
  });
}
