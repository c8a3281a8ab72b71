/** Runs a command's real `bin` file once for each request, with its packages loaded only once. See `warm-command.ts`. */
import { pathToFileURL } from "node:url";
import { workerData } from "node:worker_threads";

const { port, answered } = workerData;
let runs = 0;

function answer(result) {
  port.postMessage(result);
  Atomics.store(answered, 0, 1);
  Atomics.notify(answered, 0);
}

function capture(stream) {
  const chunks = [];
  stream.removeAllListeners("error");
  stream.write = (chunk) => chunks.push(Buffer.from(chunk)) > 0;
  return () => Buffer.concat(chunks);
}

port.on("message", async ({ bin, args, env }) => {
  const stdout = capture(process.stdout);
  const stderr = capture(process.stderr);
  Object.assign(process, { argv: [process.execPath, bin, ...args], env, exitCode: undefined });
  await import(`${pathToFileURL(bin)}?run=${++runs}`);
  answer({ status: process.exitCode ?? 0, stdout: stdout(), stderr: stderr() });
});

// The test's thread is blocked, so it gets no event when this one ends.
let failure = "it called process.exit";
process.on("uncaughtExceptionMonitor", (error) => (failure = error.stack));
process.on("exit", () => answer({ failure }));
