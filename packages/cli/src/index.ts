import type { Codemod } from "@swift-codemods/core";
import dropNsPrefix from "@swift-codemods/drop-ns-prefix";
import objcInference from "@swift-codemods/objc-inference";

/** The codemods of the batch command, in the order in which they run. */
export const codemods: readonly Codemod[] = [dropNsPrefix, objcInference];
