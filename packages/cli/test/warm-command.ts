import { MessageChannel, receiveMessageOnPort, Worker } from "node:worker_threads";

const PATIENCE_MS = 300_000;
/** Vitest loads this module anew for each test file, and the thread serves them all. */
const THREAD = Symbol.for("swift-codemods.command-thread");

function startThread() {
  const { port1: port, port2 } = new MessageChannel();
  const answered = new Int32Array(new SharedArrayBuffer(4));
  const worker = new Worker(new URL("command-thread.js", import.meta.url), {
    execArgv: [],
    workerData: { port: port2, answered },
    transferList: [port2],
  });
  // `runWarm` throws the error.
  worker.on("error", () => {}).unref();
  return { worker, port, answered };
}

/** Like `spawnSync` of a `bin` file, in a thread that lasts. Starting up is nearly all of a small run's time. */
export function runWarm(bin, args, { cwd, env, encoding }) {
  const { worker, port, answered } = (globalThis[THREAD] ??= startThread());
  const previous = process.cwd();
  // All threads have one current directory.
  process.chdir(cwd);
  try {
    Atomics.store(answered, 0, 0);
    port.postMessage({ bin, args, env });
    Atomics.wait(answered, 0, 0, PATIENCE_MS);
  } finally {
    process.chdir(previous);
  }
  const { failure, status, stdout, stderr } = receiveMessageOnPort(port)?.message ?? { failure: "it hung" };
  if (failure) {
    globalThis[THREAD] = undefined;
    void worker.terminate();
    throw new Error(`The command did not finish: ${failure}`);
  }
  const decoded = (bytes) => (encoding === "buffer" ? Buffer.from(bytes) : Buffer.from(bytes).toString());
  return { status, stdout: decoded(stdout), stderr: decoded(stderr) };
}
