/**
 * In an AnyObject a number was an NSNumber, which can be cast to any type of number, and which spells true as 1. In an
 * Any it keeps its own type. So it is boxed where the code reads it in another way than it wrote it.
 */
import {
  append,
  describeType,
  fileOf,
  isBuiltIn,
  memoized,
  withFoundation,
  withoutParentheses,
  type Expression,
  type Project,
  type SwiftFile,
  type Type,
} from "@swift-codemods/core";
import type { Place } from "../places.ts";
import type { Mention } from "../retyping/mentions.ts";
import type { Retyping } from "../retyping/retyping.ts";
import { argumentsOf, isCollection, NUMBERS, valueOf } from "../types.ts";
import { addSuffix, editorFor, type CastContext } from "./context.ts";

interface Reading {
  /** A number's type. Absent for text. */
  readonly type?: string;
  readonly key?: string;
  readonly place: string;
}

/** Answers with a function that boxes the number at a place if it must, and tells whether it did. */
export function numberBoxer(files: readonly SwiftFile[], project: Project, retyping: Retyping) {
  const readings = new Map<Mention, Reading[]>();
  const note = (value: Expression, held: Type, type?: string) => {
    const mention = retyping.changeOf(elementOf(held));
    if (mention) append(readings, mention, { type, key: keyReadBy(value), place: fileOf(value).cite(value) });
  };
  for (const file of files) {
    for (const cast of file.casts(NUMBERS.concat("TimeInterval", "NSTimeInterval"))) {
      const type = elementOf(project.resolve(cast.type));
      const subject =
        cast.kind === "cast"
          ? cast.value
          : cast.parent?.parent?.kind === "switch"
            ? cast.parent.parent.subject
            : undefined;
      if (subject && isBuiltIn(type, ...NUMBERS)) note(subject, project.typeOf(subject), describeType(type));
    }
    for (const { value } of file.all("string").flatMap(({ interpolations }) => interpolations))
      if (value) note(value, project.typeOf(value));
  }
  const readingsAfter = memoized(
    (mention: Mention) =>
      [...retyping.graph.reachedFrom(mention)].flatMap((each) => readings.get(each) ?? []),
    [],
  );

  return ({ value, given, wanted }: Place, context: CastContext): boolean => {
    const mention = retyping.changeOf(valueOf(wanted));
    if (mention?.node.name.text !== "AnyObject" || !isBuiltIn(valueOf(given), ...NUMBERS)) return false;
    const [own, key] = [describeType(valueOf(given)), keyWrittenBy(value)];
    const reading = readingsAfter(mention).find(
      (each) =>
        (each.type ? each.type !== own : !own.includes("Int")) &&
        (key === undefined || each.key === undefined || each.key === key),
    );
    if (!reading) return false;
    const suffix = given.kind === "optional" && wanted.kind === "optional" ? " as NSNumber?" : " as NSNumber";
    const reason = `it is read as ${reading.type ?? "text"} at ${reading.place}, which took an NSNumber`;
    addSuffix(value, suffix, withFoundation(context.file, editorFor(context, wanted)), reason);
    return true;
  };
}

function elementOf(type: Type): Type {
  const value = valueOf(type);
  const element = isCollection(value) ? argumentsOf(value).at(-1) : undefined;
  return element ? elementOf(element) : value;
}

function keyReadBy(written: Expression): string | undefined {
  const value = withoutParentheses(written);
  if (value.kind === "postfix") return keyReadBy(value.operand);
  return value.kind === "subscript" ? spelledKey(value.arguments[0]?.value) : undefined;
}

function keyWrittenBy(value: Expression): string | undefined {
  const { parent } = value;
  if (parent?.kind === "dictionary") return spelledKey(parent.keys[parent.values.indexOf(value)]);
  return parent?.kind === "binary" && parent.operator.text === "=" ? keyReadBy(parent.left) : undefined;
}

function spelledKey(key: Expression | undefined): string | undefined {
  return key?.kind === "string" ? key.value : undefined;
}
