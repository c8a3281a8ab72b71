import type { Codemod, Example } from "@swift-codemods/core";
import { UsageError } from "../errors.ts";
import { unknownName } from "../names.ts";
import { ENGINE, findingKindsOf, LEVEL_TEXTS } from "../reporters/findings.ts";
import { hunksOf, linesOf } from "../reporters/hunks.ts";
import { wrapped } from "../reporters/terminal.ts";
import { codemodNamed } from "../selection.ts";

const WIDTH = 100;

export function listing(codemods: readonly Codemod[]): string {
  const width = Math.max(...codemods.map(({ name }) => name.length));
  return codemods
    .map(
      ({ name, summary, isOptIn, isUpgrade }) =>
        `${name.padEnd(width)}  ${summary}${isOptIn ? " (opt-in)" : isUpgrade ? " (with --to 5)" : ""}`,
    )
    .join("\n");
}

/** The topic is a codemod's name, a finding's id, or a Swift Evolution proposal. */
export function explain(topic: string, codemods: readonly Codemod[]): string {
  const owners = [...codemods, ENGINE];
  if (topic.includes("/")) return findingText(topic, owners);
  const number = /^SE-?(\d{1,4})$/i.exec(topic)?.[1];
  const named = owners.find(({ name }) => name === topic);
  if (named || !number) return codemodText(named ?? codemodNamed(topic, codemods));
  return followersOf(`SE-${number.padStart(4, "0")}`, codemods)
    .map(codemodText)
    .join("\n\n\n");
}

function followersOf(id: string, codemods: readonly Codemod[]): Codemod[] {
  const followers = codemods.filter(({ proposal }) => proposal?.includes(id));
  if (followers.length === 0) throw new UsageError(`no codemod follows ${id}; "list" shows them all`);
  return followers;
}

function findingText(id: string, owners: readonly Codemod[]): string {
  const kinds = owners.flatMap(findingKindsOf);
  const kind = kinds.find((each) => each.id === id);
  if (!kind) {
    const owner = codemodNamed(id.slice(0, id.indexOf("/")), owners);
    const known = findingKindsOf(owner).map((each) => each.id);
    throw new UsageError(unknownName("finding", id, known));
  }
  const { level, summary, help } = kind;
  const text = `${id}\n${summary}\n\nLevel: ${level} (${LEVEL_TEXTS[level].meaning})\n\nWhat to do:`;
  return `${wrapped(text, WIDTH)}\n${wrapped(help, WIDTH, "  ")}`;
}

function codemodText(codemod: Codemod): string {
  const { name, summary, proposal, description, isOptIn, isUpgrade, options = {}, examples = [] } = codemod;
  const findings = findingKindsOf(codemod).map(
    (kind) => `  ${kind.id} (${kind.level})\n${wrapped(kind.summary, WIDTH, "      ")}`,
  );
  const settings = Object.entries(options).map(
    ([option, { choices, description: effect }]) =>
      `  --set ${name}.${option}=${choices.join("|")}\n      ${effect} (default: ${choices[0]})`,
  );
  return [
    `${name}${proposal ? ` (${proposal})` : ""}\n${summary}`,
    description,
    isOptIn && "It is opt-in: the batch runs it with --all, or if it is named.",
    isUpgrade && "The batch runs it with --to 5, or if it is named.",
    settings.length > 0 && ["Options:", ...settings].join("\n"),
    ...examples.map(exampleText),
    findings.length > 0 && ['Findings ("explain <id>" says what to do):', ...findings].join("\n"),
  ]
    .filter(Boolean)
    .join("\n\n");
}

function exampleText({ before, after, options = {}, from }: Example): string {
  const settings = Object.entries(options).map(([option, value]) => ` with ${option}=${value}`);
  const lines = hunksOf(linesOf(before), linesOf(after), Infinity).flatMap((hunk) => hunk.lines);
  return [
    `Example${from === undefined ? "" : ` from Swift ${from}`}${settings.join(",")}:`,
    ...lines.map(({ sign, text }) => `  ${sign} ${text}`),
  ].join("\n");
}
