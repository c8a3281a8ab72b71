import readline from "node:readline";
import { setImmediate } from "node:timers/promises";
import type { Change } from "@swift-codemods/core";
import { kindKeyOf } from "../reporters/edit-kinds.ts";
import { hunksOf, linesOf } from "../reporters/hunks.ts";
import { colorsFor, counted, hunkLines, printable } from "../reporters/terminal.ts";

/** How far an answer reaches. Each gives the keys of a change, and an answer covers the changes whose keys all have it. */
const SCOPES = {
  kind: ({ codemod, reasons }: Change) => reasons.map((reason) => kindKeyOf(codemod, reason)),
  file: ({ files }: Change) => files.map(({ path }) => path),
  codemod: ({ codemod }: Change) => [codemod],
  rest: () => [""],
};

type Scope = keyof typeof SCOPES;

const ANSWERS: readonly { words: readonly string[]; accepts: boolean; scope?: Scope; help: string }[] = [
  { words: ["y", "yes", "a", "accept"], accepts: true, help: "make this change" },
  { words: ["n", "no", "s", "skip"], accepts: false, help: "skip this change" },
  { words: ["k", "kind"], accepts: true, scope: "kind", help: "make it, and all others of its kind" },
  { words: ["nk"], accepts: false, scope: "kind", help: "skip it, and all others of its kind" },
  { words: ["f", "file"], accepts: true, scope: "file", help: "make it, and all others in its file" },
  { words: ["nf"], accepts: false, scope: "file", help: "skip it, and all others in its file" },
  {
    words: ["c", "codemod"],
    accepts: true,
    scope: "codemod",
    help: "make it, and the rest of this codemod's",
  },
  { words: ["all", "!"], accepts: true, scope: "rest", help: "make it, and all the rest" },
  {
    words: ["q", "quit"],
    accepts: false,
    scope: "rest",
    help: "quit: skip the rest, and keep what is accepted",
  },
];

const QUESTION = "Make this change? [y]es, [n]o, all of this [k]ind or [f]ile, [all], [q]uit, [?] help: ";

const HELP = [
  ...ANSWERS.map(({ words: [word = ""], help }) => `  ${word.padEnd(4)} ${help}`),
  "Nothing is written before the last answer. Ctrl-C drops all the answers.",
].join("\n");

/** As a shell reports a process that SIGINT ended. */
const INTERRUPTED = 130;

/** Asks about each change on standard error, and reads the answers from standard input. Its end counts as quitting. */
export class Reviewer {
  readonly #input = readline.createInterface({ input: process.stdin });
  readonly #lines = this.#input[Symbol.asyncIterator]();
  /** The answers that reach beyond one change. The first that covers a change decides it. */
  readonly #standing: { scope: Scope; accepts: boolean; keys: ReadonlySet<string> }[] = [];
  #answers = 0;
  #accepted = 0;
  #skipped = 0;

  constructor() {
    process.on("SIGINT", this.#interrupt);
  }

  readonly review = async (change: Change): Promise<boolean> => {
    await letSignalsIn();
    const accepts = this.#standingAnswerTo(change) ?? (await this.#ask(change));
    if (accepts) this.#accepted++;
    else this.#skipped++;
    return accepts;
  };

  /** To be called before anything is written, so that a Ctrl-C from the meantime still stops that. */
  async close(): Promise<void> {
    await letSignalsIn();
    process.off("SIGINT", this.#interrupt);
    this.#input.close();
    if (this.#accepted + this.#skipped > 0)
      console.error(`\nAccepted ${counted(this.#accepted, "change")}, and skipped ${this.#skipped}.\n`);
  }

  #standingAnswerTo(change: Change): boolean | undefined {
    return this.#standing.find(({ scope, accepts, keys }) => {
      const isCovered = (key: string) => keys.has(key);
      // A change is made whole. So one with a part that is to be skipped is skipped.
      return accepts ? SCOPES[scope](change).every(isCovered) : SCOPES[scope](change).some(isCovered);
    })?.accepts;
  }

  async #ask(change: Change): Promise<boolean> {
    console.error(`\n${this.#counter(change)}\n${shown(change)}`);
    for (;;) {
      process.stderr.write(QUESTION);
      const line = await this.#lines.next();
      if (!process.stdin.isTTY || line.done) console.error();
      const word = line.done ? "q" : line.value.trim().toLowerCase();
      const answer = ANSWERS.find(({ words }) => words.includes(word));
      if (!answer) {
        console.error(HELP);
        continue;
      }
      const { scope, accepts } = answer;
      if (scope) this.#standing.push({ scope, accepts, keys: new Set(SCOPES[scope](change)) });
      this.#answers++;
      return accepts;
    }
  }

  /** A codemod's changes depend on the answers about earlier ones, so no total is known beyond its own. */
  #counter({ codemod, progress: { number, total } = { number: 1, total: 1 } }: Change): string {
    const color = colorsFor(process.stderr);
    const tally = `${this.#accepted} accepted and ${this.#skipped} skipped so far`;
    return `${color.cyan(`[${number}/${total}] ${codemod}`)} ${color.dim(`(${tally})`)}`;
  }

  readonly #interrupt = (): never => {
    const answers = `${counted(this.#answers, "answer")} ${this.#answers === 1 ? "was" : "were"}`;
    const loss = ` Your ${answers} discarded. To stop and keep what is accepted, answer q.`;
    console.error(`\nInterrupted. Nothing was written.${this.#answers > 0 ? loss : ""}`);
    process.exit(INTERRUPTED);
  };
}

/** A signal's handler waits for the event loop to poll, and one turn may begin after that phase. */
async function letSignalsIn(): Promise<void> {
  await setImmediate();
  await setImmediate();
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
