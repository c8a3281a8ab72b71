import { execFileSync } from "node:child_process";
import os from "node:os";
import { withFolder } from "@swift-codemods/testing";

/** Two codemods whose edits and findings no change to a real one disturbs. */
export const PLUGIN = {
  "marks.mjs": `
const kind = (name, level) => ({ name, level, summary: "It is " + name + ".", help: "Mend what is " + name + "." });
const findings = { risky: kind("risky", "behaviour"), broken: kind("broken", "error"), untidy: kind("untidy", "advice") };
const spans = (file, pattern) =>
  [...file.text.matchAll(pattern)].map((match) => ({ start: match.index, end: match.index + match[0].length, word: match[0] }));
export default [
  {
    name: "marks",
    summary: "Rename old names.",
    findings,
    run({ file, edit, report }) {
      for (const span of spans(file, /\\bold\\w+/g)) {
        const name = span.word.replace("old", "new");
        edit.replace(span, name, span.word + " became " + name);
      }
      for (const span of spans(file, /risky|broken|untidy|plain/g)) report(span, "Look at " + span.word + ".", findings[span.word]);
    },
  },
  {
    name: "wraps",
    summary: "Wrap slices.",
    run({ file, edit }) {
      for (const span of spans(file, /(?<!String\\()slice\\w*/g))
        edit.wrap(span, "String(", ")", span.word + " is used as a String at " + file.path + ":" + file.positionOf(span.start).line);
    },
  },
];
`,
};
export const MARKS = ["--plugin", "marks.mjs", "--only", "marks,wraps"];

/** Nothing of the user's own settings reaches git. */
export const GIT_ENV = {
  GIT_CONFIG_GLOBAL: os.platform() === "win32" ? "NUL" : "/dev/null",
  GIT_CONFIG_NOSYSTEM: "1",
  GIT_AUTHOR_NAME: "Ada",
  GIT_AUTHOR_EMAIL: "ada@example.com",
  GIT_COMMITTER_NAME: "Ada",
  GIT_COMMITTER_EMAIL: "ada@example.com",
};

export const git = (cwd, args, input) =>
  execFileSync("git", args, {
    cwd,
    input,
    encoding: "utf8",
    stdio: "pipe",
    env: { ...process.env, ...GIT_ENV },
  });

/** Calls `use` with a repository in which these files are committed. */
export const withRepository = (files, use) =>
  withFolder(files, (folder) => {
    git(folder, ["init", "--quiet"]);
    git(folder, ["add", "."]);
    git(folder, ["commit", "--quiet", "--message", "Start"]);
    return use(folder);
  });
