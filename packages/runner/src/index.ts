export { runBatchCommand, runCodemodCommand } from "./command.ts";
