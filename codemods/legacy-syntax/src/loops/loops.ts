/** The C-style `for` is gone (SE-0007). */
import type { DraftRule } from "../context.ts";
import { headerOf } from "./header.ts";
import { forInHeaderOf } from "./ranges.ts";
import { rewriteAsWhile } from "./while-loops.ts";

export const cStyleLoops: DraftRule = (context) => {
  const { file, edit, draft } = context;
  if (!file.text.includes(";")) return;
  // Inner loops come first, since an outer one may indent them.
  const loops = file.all("if").toSorted((one, other) => one.end - other.end);
  for (const loop of loops) {
    const header = headerOf(loop);
    if (!header) continue;
    const comments = file.commentsIn(header).map((comment) => file.textOf(comment));
    const counted = comments.length === 0 ? forInHeaderOf(loop, header, context) : undefined;
    if (counted === undefined) rewriteAsWhile(loop, header, context);
    else {
      draft.take(header);
      const space = header.end === loop.body.start ? " " : "";
      edit.replace(
        header,
        counted + space,
        "the C-style for was removed, and this one counts to a fixed bound",
      );
    }
  }
};
