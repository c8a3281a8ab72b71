import { field, itemsOf, parsePlist, PlistError, textOf, type PlistValue } from "./plist.ts";
import { isXml, parseXmlPlist } from "./xml-plist.ts";

export type XcodeObject = PlistValue | undefined;

/** A project is read to find its files, and again for each model of it. Its tree is kept until memory is collected. */
const TREES = new Map<string, WeakRef<PlistValue>>();
const COLLECTED = new FinalizationRegistry<string>((text) => {
  if (!TREES.get(text)?.deref()) TREES.delete(text);
});

function parsed(text: string): PlistValue {
  let root = TREES.get(text)?.deref();
  if (!root) {
    root = isXml(text) ? parseXmlPlist(text) : parsePlist(text);
    TREES.set(text, new WeakRef(root));
    COLLECTED.register(root, text);
  }
  return root;
}

/** The objects of a `project.pbxproj`, which refer to each other by identifier. */
export class XcodeObjects {
  /** Holding it keeps the parse for the next reader. */
  readonly root: PlistValue;
  readonly table: PlistValue;
  readonly project: PlistValue;

  /** Throws a `PlistError` if the text is broken. */
  constructor(text: string) {
    const root = (this.root = parsed(text));
    const table = field(root, "objects");
    const project = field(table, textField(root, "rootObject"));
    if (!table || !project) throw new PlistError("it has no root object", 0);
    this.table = table;
    this.project = project;
  }

  one(owner: XcodeObject, key: string): XcodeObject {
    return field(this.table, textField(owner, key));
  }

  many(owner: XcodeObject, key: string): PlistValue[] {
    return textsField(owner, key).flatMap((id) => field(this.table, id) ?? []);
  }
}

/** Empty if there is none. */
export function textField(owner: XcodeObject, key: string): string {
  return textOf(field(owner, key)) ?? "";
}

export function textsField(owner: XcodeObject, key: string): string[] {
  return itemsOf(field(owner, key)).flatMap((item) => textOf(item) ?? []);
}
