import readline from "node:readline";
import type { Change } from "@swift-codemods/core";
import { hunksOf, linesOf } from "../reporters/hunks.ts";
import { colorsFor, hunkLines, printable } from "../reporters/terminal.ts";

const ANSWERS = [
  { pattern: /^(y|yes|a|accept)$/, accepts: true, isFinal: false },
  { pattern: /^(n|no|s|skip)$/, accepts: false, isFinal: false },
  { pattern: /^(all|!)$/, accepts: true, isFinal: true },
  { pattern: /^(q|quit)$/, accepts: false, isFinal: true },
];

/** Asks about each change on standard error, and reads the answers from standard input. Its end counts as quitting. */
export class Reviewer {
  readonly #input = readline.createInterface({ input: process.stdin });
  readonly #lines = this.#input[Symbol.asyncIterator]();
  #forTheRest?: boolean;

  readonly review = async (change: Change): Promise<boolean> => {
    if (this.#forTheRest !== undefined) return this.#forTheRest;
    console.error(`\n${shown(change)}`);
    for (;;) {
      process.stderr.write(
        "Make this change? [y] accept, [n] skip, [all] accept the rest, [q] quit and keep what is accepted: ",
      );
      const line = await this.#lines.next();
      if (!process.stdin.isTTY) console.error();
      const answer = ANSWERS.find(({ pattern }) =>
        pattern.test(line.done ? "q" : line.value.trim().toLowerCase()),
      );
      if (answer?.isFinal) this.#forTheRest = answer.accepts;
      if (answer) return answer.accepts;
    }
  };

  close(): void {
    this.#input.close();
  }
}

function shown({ codemod, reasons, files }: Change): string {
  const color = colorsFor(process.stderr);
  const diffs = files.flatMap(({ path, before, after }) =>
    hunksOf(linesOf(before), linesOf(after), 2).flatMap((hunk) => [
      color.bold(printable(path)),
      ...hunkLines(hunk, color),
    ]),
  );
  return [...diffs, ...reasons.map((reason) => `${color.cyan(codemod)}: ${printable(reason)}`)].join("\n");
}
