/** For the tests of all packages in one run, which keeps every core busy and starts few processes. */
import os from "node:os";
import { defineConfig } from "vitest/config";
import { BaseSequencer } from "vitest/node";
import { root } from "./lib/workspace.js";
import base from "./vitest.config.js";

/** A long file that began last would end with the other cores idle. */
const LONGEST_FIRST = ["/release.", "/checkout.", "/shortcuts.", "/packages/", "/codemods/"];

class LongestFirst extends BaseSequencer {
  async sort(files) {
    const rank = ({ moduleId }) =>
      LONGEST_FIRST.findIndex((part) => moduleId.slice(root.length - 1).includes(part));
    return files.toSorted(
      (one, other) => rank(one) - rank(other) || one.moduleId.localeCompare(other.moduleId),
    );
  }
}

export default defineConfig({
  root,
  test: {
    ...base.test,
    include: ["{packages,codemods}/*/test/**/*.test.ts"],
    maxWorkers: Math.min(os.availableParallelism(), 6),
    sequence: { sequencer: LongestFirst },
  },
});
