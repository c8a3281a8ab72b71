import { groupBy } from "../collections.ts";
import { TextFile } from "../text-file.ts";
import { readDeclarations, type ObjcContainer, type ObjcTypedef } from "./declarations.ts";
import { tokenizeObjc, type ObjcToken } from "./tokens.ts";
import { readUses, type ObjcUse } from "./uses.ts";
import { readVariables, type ObjcVariable } from "./variables.ts";

/** A `.h`, `.m` or `.mm` file. It is scanned, not preprocessed, so an unknown macro only hides itself. */
export class ObjcFile extends TextFile {
  readonly code: readonly ObjcToken[];
  /** The tokens after each `#define`, beginning with the macro's name. */
  readonly macros: readonly (readonly ObjcToken[])[];
  readonly containers: readonly ObjcContainer[];
  readonly typedefs: readonly ObjcTypedef[];
  #uses?: ObjcUse[];
  #variables?: Map<string, ObjcVariable[]>;

  constructor(path: string, text: string) {
    super(path, text);
    ({ code: this.code, macros: this.macros } = tokenizeObjc(text));
    ({ containers: this.containers, typedefs: this.typedefs } = readDeclarations(this.code));
  }

  /** Every message, property access and `@selector`, and every call of a function or macro, macros' bodies included. */
  get uses(): readonly ObjcUse[] {
    return (this.#uses ??= [this.code, ...this.macros.map((macro) => macro.slice(1))].flatMap(readUses));
  }

  /** The variables, parameters and instance variables of a name, in source order. */
  variablesNamed(name: string): readonly ObjcVariable[] {
    return (
      (this.#variables ??= groupBy(
        readVariables(this.code, this.containers),
        (variable) => variable.name,
      )).get(name) ?? []
    );
  }

  get isHeader(): boolean {
    return this.path.endsWith(".h");
  }

  /** Whether the Swift compiler wrote this header. It describes Swift classes, and calls none. */
  get isGenerated(): boolean {
    return this.path.endsWith("-Swift.h") && this.text.includes("SWIFT_CLASS");
  }
}
