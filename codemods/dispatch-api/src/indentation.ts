import type { Span, SwiftFile } from "@swift-codemods/core";

/** Code that moves from the line of one place to that of another. */
export function reindented(text: string, from: Span, to: Span, file: SwiftFile): string {
  const [old, wanted] = [file.indentationAt(from.start), file.indentationAt(to.start)];
  return text.replace(/(?<=[\r\n])[^\r\n]+/g, (line) =>
    line.startsWith(old) ? wanted + line.slice(old.length) : line,
  );
}
