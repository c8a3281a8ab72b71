import { isNil, nominalOf } from "@swift-codemods/core";
import { freeNameOf, type Context, type DispatchCall } from "./context.ts";
import type { Piece } from "./templates.ts";

/** With the default destructor, the bytes were copied. */
export function createData(
  { values: [start, count, , destructor] }: DispatchCall,
  { project }: Context,
): Piece[] | undefined {
  const copies = isNil(destructor) || freeNameOf(destructor, project) === "DISPATCH_DATA_DESTRUCTOR_DEFAULT";
  // A pointer that is made from an array or with `&` lasts only for the call that it is passed to.
  const isPointer =
    start &&
    (/Pointer$/.test(nominalOf(project.typeOf(start))?.name ?? "") ||
      (start.kind === "member" && start.name.text === "baseAddress"));
  if (!start || !count || !copies || !isPointer) return undefined;
  return ["DispatchData(bytes: UnsafeRawBufferPointer(start: ", start, ", count: ", count, "))"];
}
