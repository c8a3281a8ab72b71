import { calleeName, labelsOf, libraryName, type Rule } from "@swift-codemods/core";
import { isGlobal } from "../members/owners.ts";
import { baseOf, commentsOf, isName, nameOf, restOf, variableOf } from "../values.ts";

const MEASURES = new Map([
  ["sizeof", "size"],
  ["strideof", "stride"],
  ["alignof", "alignment"],
]);

/** SE-0101: `sizeof(T)` is `MemoryLayout<T>.size`. */
export const useMemoryLayout: Rule = (context) => {
  const { file, project } = context;
  for (const call of file.calls(MEASURES)) {
    const { callee } = call;
    const argument = labelsOf(call).join() === "_" ? call.arguments[0]?.value : undefined;
    if (!argument || !isName(callee) || !isGlobal(callee, project)) continue;
    const measure = MEASURES.get(callee.name.text) ?? "";
    const layout = libraryName("MemoryLayout", call, project);
    const typeOf =
      argument.kind === "call" && calleeName(argument) === "type" ? argument.arguments[0]?.value : undefined;
    const value = nameOf(argument) === "dynamicType" ? baseOf(argument) : typeOf;
    const type = nameOf(argument) === "self" ? (baseOf(argument) ?? argument) : argument;
    const kept = value ?? type;
    const [before, after] = value ? [`${layout}.${measure}(ofValue: `, ")"] : [`${layout}<`, `>.${measure}`];
    const edit = context.edit.together(call);
    const reason = `${callee.name.text} became MemoryLayout's ${measure}`;
    const gaps = [{ start: call.start, end: kept.start }, restOf(call, kept)] as const;
    // A variable that holds a metatype is declared with the type to measure.
    const held = !value && variableOf(type, project) ? project.typeOf(type) : undefined;
    if (held?.kind === "metatype" && (held.instance.kind === "generic" || held.instance.kind === "nominal"))
      edit.replace(
        type,
        held.instance.kind === "generic" ? held.instance.name : held.instance.nominal.qualifiedName,
        reason,
      );
    edit.replace(gaps[0], gaps.map((gap) => commentsOf(gap, call)).join("") + before, reason);
    edit.replace(gaps[1], after, reason);
  }
};
