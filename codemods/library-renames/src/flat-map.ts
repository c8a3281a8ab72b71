import {
  callOf,
  isBuiltIn,
  isOneOf,
  meansOwnValue,
  receiverOf,
  unwrapped,
  type Call,
  type Project,
  type Rule,
} from "@swift-codemods/core";
import { FINDINGS } from "./findings.ts";
import { editorForRename } from "./polyfills.ts";
import { isSequences } from "./sequences.ts";
import { resultOfTransform, type Result } from "./transforms.ts";

/** SE-0187. Optional's `flatMap`, and the one that joins sequences, kept their name. */
export const renameFlatMap: Rule = (context) => {
  const { file, project, report } = context;
  const version = project.versionOf(file);
  for (const node of file.uses("flatMap", "identifier", "member")) {
    const call = callOf(node);
    const [argument, ...others] = call?.arguments ?? [];
    if (!call || !argument?.value || argument.label || others.length > 0 || meansOwnValue(node, project))
      continue;
    const isOfSequence = isSequences(node, call, project);
    if (isOfSequence === "no") continue;

    const result = settled(resultOfTransform(argument.value, project), call, version, project);
    if (result === "sequence") continue;
    const isOnSequence =
      isOfSequence === "yes" && isOneOf(unwrapped(receiverOf(node, project)), ["Sequence"]) === "yes";
    if (isOfSequence === "yes" && (result === "optional" || (result === "single" && isOnSequence))) {
      const edit = editorForRename(node, "compactMap(_:)", ["Sequence"], context);
      edit?.replace(node.name, "compactMap", "the flatMap that joins no sequences became compactMap");
    } else if (version < 5 && isOnSequence) {
      const note = version <= 3 ? " A String was no sequence in Swift 3." : "";
      report(
        node.name,
        `Unless this closure returns a sequence to be joined, write compactMap.${note}`,
        version <= 3 ? FINDINGS["flat-map-of-strings"] : FINDINGS["flat-map"],
      );
    } else if (version < 5 && result === "optional")
      report(
        node.name,
        "If this is called on a sequence and not on an optional, write compactMap.",
        FINDINGS["flat-map"],
      );
  }
};

/** A String became a sequence in Swift 4. Before, it was made an optional, as any other single value is. */
function settled(result: Result, call: Call, version: number, project: Project): Result {
  if (result === "substring") return version <= 3 ? "unknown" : "sequence";
  if (result !== "string" && result !== "implicitString") return result;
  const wanted = unwrapped(project.expectedTypeOf(call));
  const [element] = wanted.kind === "nominal" && isBuiltIn(wanted, "Array") ? wanted.typeArguments : [];
  if (element && isBuiltIn(element, "String", "Character"))
    return isBuiltIn(element, "String") ? "single" : "sequence";
  if (version <= 3) return "single";
  return result === "string" ? "sequence" : "unknown";
}
