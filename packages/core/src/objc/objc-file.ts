import { TextFile } from "../text-file.ts";
import { readDeclarations, type ObjcContainer, type ObjcTypedef } from "./declarations.ts";
import { tokenizeObjc, type ObjcToken } from "./tokens.ts";

/** A `.h`, `.m` or `.mm` file. It is scanned, not preprocessed, so an unknown macro only hides itself. */
export class ObjcFile extends TextFile {
  readonly code: readonly ObjcToken[];
  /** The tokens after each `#define`, beginning with the macro's name. */
  readonly macros: readonly (readonly ObjcToken[])[];
  readonly containers: readonly ObjcContainer[];
  readonly typedefs: readonly ObjcTypedef[];

  constructor(path: string, text: string) {
    super(path, text);
    ({ code: this.code, macros: this.macros } = tokenizeObjc(text));
    ({ containers: this.containers, typedefs: this.typedefs } = readDeclarations(this.code));
  }

  get isHeader(): boolean {
    return this.path.endsWith(".h");
  }

  /** Whether the Swift compiler wrote this header. It describes Swift classes, and calls none. */
  get isGenerated(): boolean {
    return this.path.endsWith("-Swift.h") && this.text.includes("SWIFT_CLASS");
  }
}
