import type { Span } from "./syntax/ast/index.ts";

/** Both count from 1. Columns count UTF-16 code units. */
export interface Position {
  readonly line: number;
  readonly column: number;
}

/** Any file of a project. Its path is relative to the project's root, with forward slashes. */
export class TextFile {
  #lineStarts: number[] | undefined;

  constructor(
    readonly path: string,
    readonly text: string,
  ) {}

  textOf({ start, end }: Span): string {
    return this.text.slice(start, end);
  }

  positionOf(offset: number): Position {
    const starts = (this.#lineStarts ??= [
      this.text.startsWith("\uFEFF") ? 1 : 0,
      ...Array.from(this.text.matchAll(/\r\n?|\n/g), (match) => match.index + match[0].length),
    ]);
    let [low, high] = [0, starts.length - 1];
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if ((starts[middle] ?? 0) <= offset) low = middle;
      else high = middle - 1;
    }
    return { line: low + 1, column: Math.max(0, offset - (starts[low] ?? 0)) + 1 };
  }

  /** A place as reasons cite it: `Wall.swift:12`. */
  cite({ start }: Pick<Span, "start">): string {
    return `${this.path.slice(this.path.lastIndexOf("/") + 1)}:${this.positionOf(start).line}`;
  }
}
