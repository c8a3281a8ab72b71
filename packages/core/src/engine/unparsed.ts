import type { FileHistory } from "../rewrite/file-history.ts";
import { ENGINE_FINDINGS } from "../rewrite/findings.ts";
import { SwiftFile } from "../syntax/swift-file.ts";

/** Tells of each region of a file's last version that the parser had to leave out. */
export function reportUnparsed(history: FileHistory): void {
  const file = history.current;
  if (!(file instanceof SwiftFile)) return;
  const outcome =
    history.role === "read"
      ? "so an edit that it calls for may be missing."
      : "so it was neither read nor edited. Migrate it by hand.";
  for (const region of file.unparsed) {
    const [first = 0, last = 0] = [region.start, region.end].map((offset) => file.positionOf(offset).line);
    const lines = first === last ? "This line" : `The code in these ${last - first + 1} lines`;
    history.report(
      "syntax",
      region,
      `${lines} could not be parsed, ${outcome}`,
      ENGINE_FINDINGS["unparsed-code"],
    );
  }
}
