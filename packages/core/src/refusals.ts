import { tokenize } from "./syntax/tokens.ts";

/** In characters. The largest file in the measured projects has a fiftieth of that. */
const MAXIMUM_SWIFT_LENGTH = 10_000_000;
/** The compiler's own limit. */
const MAXIMUM_NESTING = 256;

/** Why a whole file is neither read nor edited, if it is not. It completes "could not be read:". */
export function refusalOf(path: string, text: string): string | undefined {
  const isSwift = path.endsWith(".swift");
  if (isSwift && text.length > MAXIMUM_SWIFT_LENGTH) return "it is larger than the limit of 10 MB";
  if (isBinary(text)) return "it is a binary file";
  const conflict = conflictIn(text, isSwift);
  if (conflict !== undefined)
    return `it has a merge conflict at line ${text.slice(0, conflict).split(/\r\n?|\n/).length}`;
  const isCode = isSwift || /\.(h|m|mm)$/.test(path);
  return isCode && isTooDeep(text)
    ? `its brackets nest deeper than the limit of ${MAXIMUM_NESTING}`
    : undefined;
}

/** A stray control character in a string does not make a file binary. */
function isBinary(text: string): boolean {
  const head = text.slice(0, 8000);
  // eslint-disable-next-line no-control-regex
  const controls = head.match(/[\0-\x08\x0e-\x1a\x1c-\x1f]/g)?.length ?? 0;
  return controls > 1 && controls > head.length / 50;
}

function conflictIn(text: string, isSwift: boolean): number | undefined {
  if (!text.includes("<<<<<<<") || !/^>{7}/m.test(text)) return undefined;
  // In Swift, a string or a comment may only show a conflict.
  if (isSwift) return tokenize(text).find((token) => token.startsLine && token.text === "<<<<<<<")?.start;
  return /^<{7}/m.exec(text)?.index;
}

function isTooDeep(text: string): boolean {
  const exceeds = (code: string) => {
    for (let at = 0, depth = 0; at < code.length; at++) {
      const character = code.charCodeAt(at);
      // ( [ { and ) ] }
      if (character === 40 || character === 91 || character === 123) depth++;
      else if (depth > 0 && (character === 41 || character === 93 || character === 125)) depth--;
      if (depth > MAXIMUM_NESTING) return true;
    }
    return false;
  };
  // The quick count includes the brackets in strings and comments.
  const brackets = () => tokenize(text).filter(({ kind }) => kind === "punctuation");
  return (
    exceeds(text) &&
    exceeds(
      brackets()
        .map((token) => token.text)
        .join(""),
    )
  );
}
