import { asCall, type Context, type DispatchCall } from "./context.ts";
import { createData } from "./bytes.ts";
import functions from "./data/functions.json" with { type: "json" };
import { apply, createQueue, globalQueue, queueLabel } from "./queues.ts";
import { testCancel, wait } from "./results.ts";
import { createSource, createWorkItem, mergeData, setTimer } from "./sources.ts";
import { specific } from "./specifics.ts";
import { piecesOf, rewriteCall, type Piece } from "./templates.ts";
import { after, time } from "./times.ts";

/** Answers with nothing where no spelling is sure to do the same. */
type Speller = (call: DispatchCall, context: Context) => Piece[] | undefined;

export const SPELLERS = new Map<string, Speller>([
  ...Object.entries(functions).map(([name, template]): [string, Speller] => [
    name,
    (call) => piecesOf(template, call),
  ]),
  ["dispatch_after", after],
  ["dispatch_apply", apply],
  ["dispatch_block_create", createWorkItem],
  ["dispatch_block_create_with_qos_class", createWorkItem],
  ["dispatch_block_testcancel", testCancel],
  ["dispatch_block_wait", wait],
  ["dispatch_data_create", createData],
  ["dispatch_get_global_queue", globalQueue],
  ["dispatch_get_specific", specific],
  ["dispatch_group_wait", wait],
  ["dispatch_queue_create", createQueue],
  ["dispatch_queue_create_with_target", createQueue],
  ["dispatch_queue_get_label", queueLabel],
  ["dispatch_queue_get_specific", specific],
  ["dispatch_queue_set_specific", specific],
  ["dispatch_semaphore_wait", wait],
  ["dispatch_source_create", createSource],
  ["dispatch_source_merge_data", mergeData],
  ["dispatch_source_set_timer", setTimer],
  ["dispatch_source_testcancel", testCancel],
  ["dispatch_time", time],
  ["dispatch_walltime", time],
]);

/** Inner calls come first, since the call around them may move them. */
export function rewriteCalls(context: Context): void {
  const { file, project } = context;
  const calls = file.calls(SPELLERS).toSorted((one, other) => one.end - other.end || other.start - one.start);
  for (const call of calls.flatMap((node) => asCall(node, project) ?? [])) {
    if (file.isUnreachable(call.node)) continue;
    const pieces = SPELLERS.get(call.name)?.(call, context);
    if (pieces) rewriteCall(call, pieces, context);
  }
}
