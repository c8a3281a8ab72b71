export { runBatchCommand, runCodemodCommand } from "./command/main.ts";
export type { FileError } from "./errors.ts";
export { jscodeshiftTransform, type Transform } from "./jscodeshift/transform.ts";
export { migratePaths, type PathResults, type PathSettings } from "./library.ts";
