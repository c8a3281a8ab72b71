import { renamedFoundationTypes, sdkType } from "@swift-codemods/sdk";
import { append, memoized } from "../collections.ts";
import type { ObjcContainer, ObjcTypedef } from "../objc/declarations.ts";
import type { ObjcFile } from "../objc/objc-file.ts";
import { Nominal, type NominalContext } from "./nominal.ts";

type Part = ReturnType<NominalContext["objcPartsOf"]>[number];

let objcNames: Map<string, string> | undefined;

/** `Timer` is NSTimer, and `DateFormatter.Style` is NSDateFormatterStyle. */
function objcNameOf(swiftName: string): string | undefined {
  objcNames ??= new Map(Object.entries(renamedFoundationTypes()).map(([objc, swift]) => [swift, objc]));
  return objcNames.get(swiftName);
}

/** The types that come from Objective-C: Apple's, and those of the project's headers. */
export class ImportedTypes {
  readonly #parts = new Map<string, Part[]>();
  readonly #typedefs = new Map<string, { file: ObjcFile; typedef: ObjcTypedef }>();
  readonly #swiftNames = new Map<string, string>();
  readonly #objcNames = new Map<Nominal, string>();

  constructor(
    files: readonly ObjcFile[],
    private readonly context: NominalContext,
  ) {
    for (const file of files.filter(({ isGenerated }) => !isGenerated)) {
      for (const typedef of file.typedefs) this.#typedefs.set(typedef.name, { file, typedef });
      for (const container of file.containers) {
        if (container.keyword !== "@implementation") append(this.#parts, container.name, { file, container });
        if (container.swiftName) this.#swiftNames.set(container.swiftName, container.name);
      }
    }
  }

  /** A type of the SDK by its Swift name, old or new. A nested one is named with dots. */
  sdkNamed(name: string): Nominal | undefined {
    const direct = this.#fromSdk(objcNameOf(name) ?? name);
    if (direct || !name.includes(".")) return direct;
    // Swift 4 nested many more: UIControlState became UIControl.State.
    const dot = name.lastIndexOf(".");
    const outer = this.sdkNamed(name.slice(0, dot))?.sdk;
    return outer && this.#fromSdk(outer.name + name.slice(dot + 1));
  }

  /** A class, protocol, enum or struct of the project's headers. */
  projectNamed(name: string): Nominal | undefined {
    const objcName = this.#swiftNames.get(name) ?? name;
    const renamedProtocol = name.endsWith("Protocol") ? this.#projectProtocol(name.slice(0, -8)) : undefined;
    return this.#projectType(objcName) ?? this.#projectProtocol(objcName) ?? renamedProtocol;
  }

  /** A protocol by its Objective-C name, which a class may have too. */
  protocolNamed(name: string): Nominal | undefined {
    const candidates = [this.#projectProtocol(name), this.#fromSdk(name), this.#fromSdk(`${name}Protocol`)];
    return candidates.find((nominal) => nominal?.kind === "protocol");
  }

  typedefNamed(name: string): ObjcTypedef | undefined {
    return this.#typedefs.get(name)?.typedef;
  }

  objcNameOf(nominal: Nominal): string | undefined {
    return nominal.sdk?.name ?? this.#objcNames.get(nominal);
  }

  partsNamed(objcName: string, kind: Nominal["kind"]): Part[] {
    const keyword: ObjcContainer["keyword"] = kind === "protocol" ? "@protocol" : "@interface";
    return (this.#parts.get(objcName) ?? []).filter(({ container }) => container.keyword === keyword);
  }

  readonly #fromSdk = memoized((objcName: string): Nominal | undefined => {
    const sdk = sdkType(objcName);
    const name = renamedFoundationTypes()[objcName] ?? objcName;
    return sdk && new Nominal({ name, kind: sdk.kind, origin: "sdk", sdk }, this.context);
  }, undefined);

  readonly #projectProtocol = memoized(
    (name: string) => this.#declared(name, "protocol", this.partsNamed(name, "protocol")[0]?.file),
    undefined,
  );

  readonly #projectType = memoized((name: string) => {
    const primary = this.partsNamed(name, "class").find(({ container }) => container.category === undefined);
    if (primary) return this.#declared(name, "class", primary.file);
    const { file, typedef } = this.#typedefs.get(name) ?? {};
    return typeof typedef?.target === "string" ? this.#declared(name, typedef.target, file) : undefined;
  }, undefined);

  #declared(name: string, kind: Nominal["kind"], file: ObjcFile | undefined): Nominal | undefined {
    if (!file) return undefined;
    const nominal = new Nominal({ name, kind, origin: "objc", file }, this.context);
    this.#objcNames.set(nominal, name);
    return nominal;
  }
}
