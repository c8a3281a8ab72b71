import type { ObjcExpression, ObjcFile } from "@swift-codemods/core";
import { at, type Evidence, type Needs } from "../needs.ts";
import { followKeyPath, followUnknownKey, readPredicate } from "../runtime/key-paths.ts";
import { ObjcReceivers } from "../runtime/objc-receivers.ts";
import { ANY_ELEMENT, ANY_OBJECT, send } from "../runtime/receivers.ts";
import { checkClassName } from "./class-lookups.ts";
import { callingFiles } from "./objc-callers.ts";

/** Selectors' pieces that take a key, a key path, or a list of them. */
const KEY_PIECE =
  /^((mutable\w+V|v)alueForKey(Path)?|dictionaryWithValuesForKeys|setValuesForKeysWithDictionary|(sortDescriptor|init)WithKey|(for|with)KeyPath)$/;

/** Keys, selectors and class names that Objective-C spells as strings. */
export const objcStrings: Evidence = (needs) => {
  const files = callingFiles(needs.project);
  for (const file of files) {
    const receivers = new ObjcReceivers(file, needs);
    for (const use of file.uses) {
      const site = { file, span: use };
      if (use.kind === "call" && /^NS(Selector|Class|Protocol)FromString$/.test(use.name)) {
        for (const text of stringsOf(use.arguments[0], files) ?? []) {
          if (use.name === "NSSelectorFromString")
            send(text, ANY_OBJECT, at("named by NSSelectorFromString", site), needs);
          else checkClassName(use.name, text, site, needs);
        }
      }
      if (use.kind !== "message") continue;
      if (use.selector.startsWith("predicateWithFormat:")) readFormat(use.arguments, file, files, needs);
      const pieces = use.selector.split(":");
      const position =
        use.selector === "setValue:forKey:" ? 1 : pieces.findIndex((piece) => KEY_PIECE.test(piece));
      if (
        position < 0 ||
        use.selector.startsWith("removeObserver") ||
        (pieces[0] === "initWithKey" && pieces[1] !== "ascending")
      )
        continue;

      const isSort = pieces[1] === "ascending";
      const owner = pieces[0] === "bind" ? use.arguments[1] : use.receiver;
      const receiver = isSort ? ANY_ELEMENT : owner ? receivers.of(owner) : ANY_OBJECT;
      const isCollection = ["NSArray", "NSSet", "NSOrderedSet", "Array", "Set"].some((name) =>
        receiver.type?.isA(name),
      );
      const keyUse = { what: "used by key-value coding", site, observes: pieces[0] === "addObserver" };
      const keys = stringsOf(use.arguments[position], files);
      for (const key of keys ?? []) followKeyPath(key, isCollection ? ANY_OBJECT : receiver, keyUse, needs);
      if (!keys) followUnknownKey(receiver, keyUse, needs);
    }
  }
};

function readFormat(
  [format, ...values]: readonly ObjcExpression[],
  file: ObjcFile,
  files: readonly ObjcFile[],
  needs: Needs,
): void {
  if (format?.kind !== "string") return;
  const { keyPaths, keyArguments } = readPredicate(format.value);
  for (const path of [
    ...keyPaths,
    ...keyArguments.flatMap((position) => stringsOf(values[position], files) ?? []),
  ]) {
    followKeyPath(path, ANY_ELEMENT, { what: "used by NSPredicate", site: { file, span: format } }, needs);
  }
}

/** The strings of a literal, a constant or an array. Nothing if they cannot be known. */
function stringsOf(expression: ObjcExpression | undefined, files: readonly ObjcFile[]): string[] | undefined {
  switch (expression?.kind) {
    case "string":
      return [expression.value];
    case "array":
      return expression.elements.flatMap((element) => stringsOf(element, files) ?? []);
    case "call": {
      const [argument] = expression.arguments;
      return expression.name === "NSStringFromSelector" && argument?.kind === "selector"
        ? [argument.selector]
        : undefined;
    }
    case "name": {
      const values = files.flatMap((file) =>
        file.text.includes(expression.name) ? constantsIn(file, expression.name) : [],
      );
      return values.length > 0 ? values : undefined;
    }
    default:
      return undefined;
  }
}

function constantsIn(file: ObjcFile, name: string): string[] {
  const defined = file.macros.flatMap(([macro, value]) =>
    macro?.text === name && value?.kind === "string" ? value.text : [],
  );
  return [...defined, ...file.variablesNamed(name).flatMap(({ value }) => value ?? [])];
}
