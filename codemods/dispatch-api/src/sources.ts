/** Dispatch sources and work items. */
import {
  isBuiltIn,
  isNil,
  withoutParentheses,
  type Expression,
  type Project,
  type SwiftFile,
} from "@swift-codemods/core";
import { asCall, freeNameOf, type Context, type DispatchCall } from "./context.ts";
import names from "./data/names.json" with { type: "json" };
import { qosOf } from "./queues.ts";
import type { Piece } from "./templates.ts";
import { isWallTime, isZero, leewayOf, secondsOf, timePiece } from "./times.ts";

interface Source {
  /** As in `makeTimerSource` and `DispatchSourceTimer`. */
  readonly kind: string;
  /** The label and the type of the handle. */
  readonly handle?: string;
  readonly mask?: string;
}

const SOURCES = new Map<string, Source>(Object.entries(names.sources));
const OPTIONS = new Map(Object.entries(names.options));

/** The one kind of source that a file makes, or else the project. */
export function sourceKindIn(file: SwiftFile, project: Project): string | undefined {
  const kindsIn = (files: readonly SwiftFile[]) =>
    new Set(
      files
        .flatMap((each) => each.uses(SOURCES, "identifier"))
        .map(({ name }) => SOURCES.get(name.text)?.kind),
    );
  const own = kindsIn([file]);
  const [kind, ...others] = own.size > 0 ? own : kindsIn(project.swiftFiles);
  return others.length === 0 ? kind : undefined;
}

/** The members of an option set, for constants that are joined by `|`. */
function optionsOf(expression: Expression, project: Project): string[] | undefined {
  const value = withoutParentheses(expression);
  if (isZero(value)) return [];
  const [converted] = /^(UInt|dispatch_block_flags_t)$/.test(asCall(value, project)?.name ?? "")
    ? (asCall(value, project)?.values ?? [])
    : [];
  if (converted) return optionsOf(converted, project);
  if (value.kind === "binary" && value.operator.text === "|") {
    const [left, right] = [optionsOf(value.left, project), optionsOf(value.right, project)];
    return left && right && [...left, ...right];
  }
  const option = OPTIONS.get(freeNameOf(value, project) ?? "");
  return option === undefined ? undefined : [`.${option}`];
}

function setOf(options: readonly string[]): string {
  return options.length === 1 ? options.join("") : `[${options.join(", ")}]`;
}

export function createSource(
  { values: [type, handle, mask, queue] }: DispatchCall,
  { project }: Context,
): Piece[] | undefined {
  const source = SOURCES.get(freeNameOf(type, project) ?? "");
  const options = mask && optionsOf(mask, project);
  if (!source || !handle || !options || !queue) return undefined;
  const pieces: Piece[] = [`DispatchSource.make${source.kind}Source(`];
  if (source.handle) {
    const [label = "", wanted = ""] = source.handle.split(": ");
    const conversion = asCall(handle, project);
    const value = (conversion?.name === "UInt" ? conversion.values[0] : undefined) ?? handle;
    const fits =
      isBuiltIn(project.typeOf(value), wanted) || /^SIG[A-Z]/.test(freeNameOf(value, project) ?? "");
    pieces.push(`${label}: `, ...(fits ? [value] : [`${wanted}(`, value, ")"]), ", ");
  }
  if (source.mask && (options.length > 0 || source.mask !== "flags"))
    pieces.push(`${source.mask}: ${setOf(options)}, `);
  return [...pieces, "queue: ", queue, ")"];
}

export function setTimer(
  { values: [timer, start, interval, leeway] }: DispatchCall,
  context: Context,
): Piece[] | undefined {
  const { project } = context;
  if (!timer || !start || !interval || !leeway) return undefined;
  const isOnce = freeNameOf(interval, project) === "DISPATCH_TIME_FOREVER";
  return [
    timer,
    `.schedule(${isWallTime(start, project) ? "wallDeadline" : "deadline"}: `,
    timePiece(start, context),
    ...(isOnce ? [] : [", repeating: ", ...(isZero(interval) ? ["0"] : secondsOf(interval, project))]),
    ...(isZero(leeway) ? [] : [", leeway: ", ...leewayOf(leeway, project)]),
    ")",
  ];
}

export function mergeData(
  { values: [source, data] }: DispatchCall,
  { file, project }: Context,
): Piece[] | undefined {
  const method = { UserDataAdd: "add", UserDataOr: "or" }[sourceKindIn(file, project) ?? ""];
  return source && data && method ? [source, `.${method}(data: `, data, ")"] : undefined;
}

export function createWorkItem({ values }: DispatchCall, { project }: Context): Piece[] | undefined {
  const [flags, block] = [values[0], values.at(-1)];
  const options = flags && optionsOf(flags, project);
  const qos = values.length > 2 ? qosOf(values[1], values[2], project) : "";
  if (!options || !block || isNil(block) || qos === undefined) return undefined;
  const settings = (qos && `qos: ${qos}, `) + (options.length > 0 ? `flags: ${setOf(options)}, ` : "");
  return [`DispatchWorkItem(${settings}block: `, block, ")"];
}
