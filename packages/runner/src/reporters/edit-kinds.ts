/** Sorts thousands of edits into the few dozen kinds that a reviewer has to judge. */
import type { Edit } from "@swift-codemods/core";
import type { FileReport, Report } from "../report.ts";
import { counted } from "./terminal.ts";

export interface EditKind {
  readonly codemod: string;
  readonly label: string;
  /** One name took the place of another, which is routine. */
  readonly isRename: boolean;
  readonly edits: readonly { readonly file: FileReport; readonly edit: Edit }[];
  /** The places. One place may take several edits, such as the two ends of `String(…)`. */
  readonly times: number;
}

const RENAME = /^(\S+) became ((?:\S|(?<=[:,]) )+)$/;
/** A file's name may have spaces. */
const PLACE = /(?:, as declared)? (?:at|in) (?:(?! at | in )[^:])+\.\w+:\d+/g;
const QUOTED_NAME = / as "[^"]*"/g;

/** A word that is code, or a name: a reason's own words are in lower case. `#selector` and `@objc` are its own too. */
const NAME = String.raw`(?<!\S)(?![#@]|(?:Swift|Objective-C|AppleScript|Interface|Builder|Core|Xcode)\b)\S*[A-Z_("]\S*(?<![,;])`;
const NAME_LIST = String.raw`${NAME}(?:(?:,| and)? (?:${NAME}|\d+ more))*`;
/** A name in lower case shows only by its place in the sentence. */
const SUBJECT = String.raw`^(?!it |this |there )\S+(?= (?:is|was|has|had|gives|takes|lost|cannot) )`;
const MEMBER = String.raw`(?<=[A-Z]\S*'s )\S+`;
const LAST_WORD = String.raw`(?<= (?:became|becomes|is of) )\S+$`;
const NAMES = new RegExp(`${NAME_LIST}|${SUBJECT}|${MEMBER}|${LAST_WORD}`, "g");

/** A reason without what ties it to one place. */
function generalReason(reason: string): string {
  return reason.replace(PLACE, "").replace(QUOTED_NAME, "");
}

/** Each rename is a kind. Other reasons are of one kind if they differ only in names. */
export function kindKeyOf(codemod: string, reason: string): string {
  const general = generalReason(reason);
  return `${codemod} ${RENAME.test(general) ? general : general.replace(NAMES, "…").replace(/…(?: …)+/g, "…")}`;
}

/** In the order of their codemods. Of one codemod the renames come last, and the frequent before the rare. */
export function editKindsOf({ files, codemods }: Report): EditKind[] {
  const keys = new Map<string, string>();
  const groups = new Map<string, { file: FileReport; edit: Edit }[]>();
  for (const file of files) {
    for (const edit of file.edits) {
      const cause = `${edit.codemod} ${edit.reason}`;
      const key = keys.get(cause) ?? kindKeyOf(edit.codemod, edit.reason);
      keys.set(cause, key);
      if (!groups.get(key)?.push({ file, edit })) groups.set(key, [{ file, edit }]);
    }
  }
  const rank = ({ codemod }: EditKind) => codemods.findIndex(({ name }) => name === codemod);
  return Array.from(groups.values(), kindOf).sort(
    (a, b) => rank(a) - rank(b) || Number(a.isRename) - Number(b.isRename) || b.times - a.times,
  );
}

function kindOf(members: EditKind["edits"]): EditKind {
  const edits = members.map(({ edit }) => edit);
  const [reason = "", ...others] = reasonsOf(edits);
  const [, from, to] = RENAME.exec(reason) ?? [];
  const variety = others.length > 0 ? ` (and ${others.length} like it)` : "";
  return {
    codemod: edits[0]?.codemod ?? "",
    label: from && to ? `${from} → ${to}` : effectOf(edits, reason) + reason + variety,
    isRename: from !== undefined,
    edits: members,
    times: timesOf(members),
  };
}

/** The distinct general reasons, from the most frequent. */
function reasonsOf(edits: readonly Edit[]): string[] {
  const counts = new Map<string, number>();
  for (const reason of edits.map((edit) => generalReason(edit.reason)))
    counts.set(reason, (counts.get(reason) ?? 0) + 1);
  return [...counts].sort((a, b) => b[1] - a[1]).map(([reason]) => reason);
}

/** What the edits do, if that is short, and one thing or two replacements. A reason alone often says only why. */
function effectOf(edits: readonly Edit[], reason: string): string {
  const effects = new Set(
    edits.map((edit) => {
      const [before, after] = [edit.before.trim(), edit.after.trim()];
      if (before && after)
        return after === "," || reason.split(" ").includes(after) ? "" : `${before} → ${after}`;
      return after ? `add ${after}` : before && `remove ${before}`;
    }),
  );
  const isPair = effects.size === 2 && [...effects].every((each) => each.includes(" → "));
  const effect = [...effects].sort().join(", ");
  return (effects.size === 1 || isPair) && /^.{1,40}$/.test(effect) ? `${effect}: ` : "";
}

/** A reason on a line counts as often as its most frequent piece, and a piece that only closes a bracket not at all. */
function timesOf(members: EditKind["edits"]): number {
  const pieces = new Map<string, number>();
  const lines = new Map<string, number>();
  for (const { file, edit } of members) {
    if (/^\s*[)\]}][\s)\]}]*$/.test(edit.before + edit.after)) continue;
    const line = `${file.path}:${edit.line} ${edit.reason}`;
    const piece = `${line} ${edit.before || `+${edit.after}`}`;
    const count = (pieces.get(piece) ?? 0) + 1;
    pieces.set(piece, count);
    lines.set(line, Math.max(lines.get(line) ?? 0, count));
  }
  return [...lines.values()].reduce((sum, count) => sum + count, 0) || members.length;
}

/** Such as `41 times in 12 files`. */
export function extentOf(kinds: readonly EditKind[]): string {
  const times = kinds.reduce((sum, kind) => sum + kind.times, 0);
  return times === 1 ? "once" : `${times} times in ${counted(fileCountOf(kinds), "file")}`;
}

function fileCountOf(kinds: readonly EditKind[]): number {
  return new Set(kinds.flatMap(({ edits }) => edits.map(({ file }) => file))).size;
}

/** Such as `120 edits in 30 files`. */
export function sizeOf(kinds: readonly EditKind[]): string {
  const edits = kinds.reduce((sum, kind) => sum + kind.edits.length, 0);
  return `${counted(edits, "edit")} in ${counted(fileCountOf(kinds), "file")}`;
}

/** How many of a codemod's kinds get a line each. */
export interface Limits {
  readonly renames: number;
  readonly others: number;
}

export const UNLIMITED: Limits = { renames: Infinity, others: Infinity };

/** A line for each of one codemod's kinds, and one for all that are beyond a limit. */
export function kindLines(kinds: readonly EditKind[], limits: Limits): string[] {
  const lines = (some: readonly EditKind[], limit: number, noun: string) => {
    // A line that stands for one kind saves nothing.
    const rest = some.length > limit + 1 ? some.slice(limit) : [];
    return [
      ...some.slice(0, some.length - rest.length).map((kind) => `${kind.label}, ${extentOf([kind])}`),
      ...(rest.length > 0 ? [`${rest.length} more ${noun}, ${extentOf(rest)}`] : []),
    ];
  };
  const [renames, others] = [kinds.filter((kind) => kind.isRename), kinds.filter((kind) => !kind.isRename)];
  return [...lines(others, limits.others, "kinds"), ...lines(renames, limits.renames, "renames")];
}
