import {
  descendantsOf,
  enclosing,
  memoized,
  unwrapped,
  type Cast,
  type CastPattern,
  type Node,
  type Project,
  type Rule,
} from "@swift-codemods/core";
import { sourceOf, subjectOf } from "./boxes.ts";
import { FINDINGS } from "./findings.ts";
import { FloatArguments } from "./float-arguments.ts";
import { layersOf } from "./numbers.ts";

/** `value as? T` fails for a boxed 0.1 where `T` is Float, just as `value as? Float` does. */
export function reportGenericCasts(project: Project): Rule {
  const floats = new FloatArguments(project);
  const mayBeGeneric = memoized((name: string) => project.builtIn(name).kind !== "nominal", false);
  return ({ file, report }) => {
    for (const cast of file.casts(mayBeGeneric)) {
      if (cast.kind === "cast" && cast.operator.text === "as") continue;
      const target = unwrapped(layersOf(unwrapped(project.resolve(cast.type))).element);
      const subject = target.kind === "generic" ? subjectOf(cast) : undefined;
      const source = subject ? sourceOf(subject, project) : "native";
      if (target.kind !== "generic" || source === "native" || takesFloatsApart(cast)) continue;
      const why =
        floats.whyFloat(target.name, cast) ??
        (source !== "unknown" && floats.whyOpenToFloat(target.name, cast));
      if (why)
        report(
          cast,
          `${why}, and a boxed number such as 0.1 is no longer a Float. If this value can be one, take the NSNumber's floatValue when ${target.name} is Float.`,
          FINDINGS["generic-float"],
        );
    }
  };
}

/** Whether the function around a cast has a way of its own for Float already. */
function takesFloatsApart(cast: Cast | CastPattern): boolean {
  const scope: Node | undefined = enclosing(cast, "function", "accessor");
  return [...(scope ? descendantsOf(scope) : [])].some(
    (node) => node.kind === "member" && node.name.text === "floatValue",
  );
}
