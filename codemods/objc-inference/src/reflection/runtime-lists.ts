import { calleeName, fileOf } from "@swift-codemods/core";
import { FINDINGS } from "../findings.ts";
import { classesOf } from "../flow/classes.ts";
import { stringsOf } from "../flow/texts.ts";
import { swiftValues, type Value } from "../flow/values.ts";
import { at, type Evidence, type Needs, type Site } from "../needs.ts";
import { objcIndexOf } from "../runtime/objc-index.ts";
import { ANY_OBJECT } from "../runtime/receivers.ts";
import { followAccess, handed, isSweptBy } from "./keys.ts";
import { METHODS, PROPERTIES, sweep } from "./sweep.ts";

const FUNCTIONS = ["class_copyPropertyList", "class_copyMethodList", "class_getProperty"];

/** The runtime lists only the `@objc` members of a class. */
export const runtimeLists: Evidence = (needs) => {
  for (const file of needs.project.swiftFiles) {
    for (const call of file.calls(FUNCTIONS))
      noteList(
        calleeName(call) ?? "",
        swiftValues(...call.arguments.map(({ value }) => value)),
        { file, span: call },
        needs,
      );
  }
  for (const file of new Set(FUNCTIONS.flatMap((name) => objcIndexOf(needs).filesWith(name)))) {
    for (const use of file.uses)
      if (use.kind === "call" && FUNCTIONS.includes(use.name))
        noteList(
          use.name,
          use.arguments.map((node) => ({ file, node })),
          { file, span: use },
          needs,
        );
  }
};

function noteList(name: string, [object, key]: readonly Value[], site: Site, needs: Needs): void {
  if (!object) return;
  if (name === "class_getProperty") {
    const found = stringsOf(key, needs);
    // A library asks this about one key that it has from elsewhere, such as from a list of all properties.
    const keys = needs.project.modules.isDependency(site.file) ? { ...found, isComplete: true } : found;
    const what = "looked up by class_getProperty";
    followAccess(
      { what, site, object, keys, receiver: ANY_OBJECT, reach: PROPERTIES, takesPaths: false },
      needs,
    );
    return;
  }
  const listsMethods = name === "class_copyMethodList";
  // Libraries list methods to swizzle or to mock those that are there.
  if (listsMethods && needs.project.modules.isDependency(site.file)) return;
  const { classes, isRecursive, isOpen } = classesOf(object, needs);
  for (const found of classes.filter((each) => isSweptBy(site, each, needs)))
    sweep(
      { ...found, isRecursive },
      listsMethods ? METHODS : PROPERTIES,
      handed(at(`listed by ${name}`, site), found),
      needs,
    );

  // Objective-C is mostly given classes of its own.
  if (
    classes.length === 0 &&
    isOpen &&
    "node" in object &&
    !("file" in object) &&
    needs.isOld(fileOf(object.node))
  )
    needs.report(
      site,
      `${name} lists only @objc members, and the classes that it is given could not be found. Mark each Swift class that can come here @objcMembers.`,
      FINDINGS["unknown-keys"],
    );
}
