import { calleeName, descendantsOf, enclosing, type Closure, type Identifier } from "@swift-codemods/core";
import { FINDINGS } from "../findings.ts";
import { editorFor, tupleTakenBy, type TupleContext } from "../signatures.ts";
import { elementAccess, unlabelled } from "../spreading.ts";
import { argumentAround, expectedSignature, ORDERING } from "./expected-signature.ts";
import { gatherParameters } from "./gathered.ts";
import { dropParameter, spreadParameter, spreadShorthand } from "./spread.ts";

/** A closure must have as many parameters as its type. */
export function closureParameters(context: TupleContext): void {
  const { file, project, report } = context;
  for (const closure of file.all("closure")) {
    const [parameter] = closure.parameters;
    const shorthands = parameter ? [] : shorthandsOf(closure, context);
    const count = parameter
      ? closure.parameters.length
      : Math.max(0, ...shorthands.map(({ name }) => Number(name.text.slice(1)) + 1));
    // For an argument, the compiler still takes several parameters or none as one tuple.
    if (count !== 1 && argumentAround(closure)) continue;

    const signature = expectedSignature(closure, context);
    if (!signature) {
      if (parameter?.name.text === "Void" && project.versionOf(file) <= 3)
        report(
          parameter,
          "Void is a parameter's name here. Remove it if this closure takes no parameters.",
          FINDINGS["closure-parameters"],
        );
      continue;
    }
    const wanted = signature.parameters.length;
    if (wanted === 2 && count === 1 && mayGiveKey(closure, shorthands, context)) continue;
    const fitting = { ...context, edit: editorFor(context.edit, closure, signature) };
    if (count !== 1) {
      if (tupleTakenBy(signature)?.length === count)
        gatherParameters(closure, shorthands, signature, fitting);
    } else if (wanted === 0) dropParameter(closure, fitting);
    else if (wanted > 1 && parameter) spreadParameter(closure, parameter, wanted, fitting);
    else if (wanted > 1) spreadShorthand(closure, shorthands, wanted, fitting);
  }
}

/** Many libraries add a `sorted` or a `min` whose closure gives one element's key. A comparison reads two. */
function mayGiveKey(closure: Closure, shorthands: readonly Identifier[], { project }: TupleContext): boolean {
  const call = argumentAround(closure)?.parent;
  if (call?.kind !== "call" || !ORDERING.includes(calleeName(call) ?? "")) return false;
  const [parameter] = closure.parameters;
  if (parameter?.type) return false;
  const uses = parameter ? project.usesOf(parameter) : shorthands;
  const read = new Set(uses.map((use) => elementAccess(use, unlabelled(2))?.position));
  return uses.length > 0 && !(read.has(0) && read.has(1));
}

/** The uses of a closure's own `$0`, `$1` and so on. */
function shorthandsOf(closure: Closure, { file }: TupleContext): Identifier[] {
  if (!file.textOf(closure).includes("$")) return [];
  return [...descendantsOf(closure.body)]
    .filter((node) => node.kind === "identifier")
    .filter((node) => /^\$\d+$/.test(node.name.text) && enclosing(node, "closure") === closure);
}
