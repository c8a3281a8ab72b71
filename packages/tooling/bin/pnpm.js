/** The workspace's own pnpm, for a machine that has none. */
import { install, runTool } from "../lib/workspace.js";

install();
process.exitCode = runTool("pnpm", process.argv.slice(2)).status ?? 2;
