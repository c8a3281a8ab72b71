import { defineFindings } from "@swift-codemods/core";

export const FINDINGS = defineFindings({
  "c-api": {
    level: "error",
    summary: "A function, type or constant of libdispatch has no counterpart that is sure to do the same.",
    help: "Swift no longer imports it. Rewrite the code with the Dispatch type that the message names.",
  },
  once: {
    level: "error",
    summary: "A dispatch_once cannot become a lazy constant.",
    help: "Swift runs the initializer of a static or global constant once, and safely across threads. Move the block into one and read it here. If the block needs local values, guard a Bool with a lock instead.",
  },
  "once-per-instance": {
    level: "behaviour",
    summary: "A dispatch_once with a token in each instance became a lazy property, which has no lock.",
    help: "Nothing is needed if one thread at a time gets here. Otherwise read the property under a lock, or on a serial queue.",
  },
});
