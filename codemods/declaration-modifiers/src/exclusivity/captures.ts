import {
  descendantsOf,
  groupBy,
  isOptionalChain,
  isUnwrapping,
  type Closure,
  type Expression,
  type FileContext,
  type Node,
} from "@swift-codemods/core";

/** A value that a closure reads, such as `data.count`. */
export interface Read {
  readonly node: Expression;
  /** `count` */
  readonly name: string;
}

const REASON = "the call has exclusive access while its closure runs, so this is read before";

/** A capture list is evaluated before the access begins, and can stand wherever the call does. */
export function capture(
  reads: readonly Read[],
  closure: Closure,
  { file, edit }: FileContext<unknown>,
): void {
  const together = edit.together(closure);
  // `data.count` and `self.data.count` are one value, but `data?.count` has another type.
  const keyOf = ({ node, name }: Read) => `${name} ${String(isOptionalChain(node))}`;
  const taken = new Set([...descendantsOf(closure)].flatMap(bareNameOf));
  const captures = [...groupBy(reads, keyOf).values()].flatMap((same) => {
    const [first] = same;
    if (!first) return [];
    const text = file.textOf(first.node);
    const name = nameFor(first, taken);
    taken.add(name);
    for (const { node } of same) together.replace(node, name, REASON);
    return name === text ? name : `${name} = ${text}`;
  });

  const last = closure.captures.at(-1);
  if (last) {
    together.insertAfter(last, `, ${captures.join(", ")}`, REASON);
    return;
  }
  const brace = { start: closure.start, end: closure.start + 1 };
  const hasSignature = closure.parameters.length > 0 || closure.returns !== undefined;
  const space = /\s/.test(file.text.charAt(brace.end)) ? "" : " ";
  together.insertAfter(brace, ` [${captures.join(", ")}]${hasSignature ? "" : " in"}${space}`, REASON);
}

/** Calls that lend two buffers are often nested, so each count is named for its buffer: `dataCount`. */
function nameFor({ node, name }: Read, taken: ReadonlySet<string>): string {
  if (node.kind === "identifier") return name;
  const written =
    node.kind === "member" ? node.base : node.kind === "call" ? node.arguments[0]?.value : undefined;
  const subject = isUnwrapping(written) ? written.operand : written;
  const owner = subject?.kind === "identifier" || subject?.kind === "member" ? subject.name.text : "self";
  let chosen = (owner === "self" ? "own" : owner) + name.charAt(0).toUpperCase() + name.slice(1);
  while (taken.has(chosen)) chosen += "Before";
  return chosen;
}

function bareNameOf(node: Node): string[] {
  return node.kind !== "member" && "name" in node && node.name ? [node.name.text] : [];
}
