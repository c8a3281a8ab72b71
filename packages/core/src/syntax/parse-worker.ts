import type { MessagePort } from "node:worker_threads";
import { Grammar } from "./grammar.ts";
import { parse, type ParseResult } from "./parse.ts";

export interface Assignment {
  readonly codes: readonly string[];
  /** Shared memory, with a 1 for each text that the main thread has taken back. */
  readonly withdrawn: Uint8Array;
  readonly port: MessagePort;
}

/** Results by the indices of their texts. */
export type Delivery = [number, ParseResult][];

/** In characters. */
const DELIVERY_SIZE = 10_000;

/** Runs in a worker thread. It begins at the end, since the main thread mostly begins at the start. */
export default async function parseAll({ codes, withdrawn, port }: Assignment): Promise<void> {
  const grammar = await Grammar.load();
  const delivery: Delivery = [];
  let size = 0;
  for (let index = codes.length - 1; index >= 0; index--) {
    if (Atomics.load(withdrawn, index)) continue;
    const code = codes[index] ?? "";
    delivery.push([index, parse(grammar, code)]);
    if ((size += code.length) < DELIVERY_SIZE) continue;
    port.postMessage(delivery.splice(0));
    size = 0;
  }
  port.postMessage(delivery);
}
