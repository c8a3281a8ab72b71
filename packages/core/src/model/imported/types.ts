import {
  renamedFoundationTypes,
  sdkType,
  sdkTypesNamed,
  type SdkPlatform,
  type SdkType,
  type SdkTypeDeclaration,
} from "@swift-codemods/sdk";
import { memoized } from "../../support/collections.ts";
import type { ObjcContainer, ObjcTypedef } from "../../objc/declarations.ts";
import type { ObjcFile } from "../../objc/objc-file.ts";
import { fileIndex, type FileIndex } from "../file-index.ts";
import { isOnPlatforms } from "./table-members.ts";
import { Nominal, type NominalContext } from "../nominal.ts";

type Part = ReturnType<NominalContext["objcPartsOf"]>[number];

export function lastNameOf(path: string): string {
  return path.slice(path.lastIndexOf(".") + 1);
}

let objcNames: Map<string, string> | undefined;

/** `Timer` is NSTimer, and `DateFormatter.Style` is NSDateFormatterStyle. */
function objcNameOf(swiftName: string): string | undefined {
  objcNames ??= new Map(Object.entries(renamedFoundationTypes()).map(([objc, swift]) => [swift, objc]));
  return objcNames.get(swiftName);
}

function factsOfRow(row: SdkTypeDeclaration, typed: SdkType | undefined): SdkType {
  const { objcName: name, kind, framework, superclass, protocols } = row;
  const kinds = { options: "enum", constants: "struct", namespace: "struct", alias: "struct" } as const;
  const known = kind in kinds ? kinds[kind as keyof typeof kinds] : (kind as SdkType["kind"]);
  return { name, kind: known, framework, superclass, protocols: typed?.protocols ?? protocols };
}

/** The types that come from Objective-C: Apple's, and those of the project's headers. */
export class ImportedTypes {
  readonly #objcNames = new Map<Nominal, string>();
  readonly #declaring: FileIndex<ObjcFile>;

  constructor(
    files: readonly ObjcFile[],
    private readonly context: NominalContext,
    hasShortcuts: boolean,
    /** Those of the whole project. They choose among the namesakes of UIKit and AppKit. */
    private readonly platforms: () => readonly SdkPlatform[],
  ) {
    this.#declaring = fileIndex(
      files.filter(({ isGenerated }) => !isGenerated),
      ({ outline }) => outline,
      hasShortcuts,
    );
  }

  /** The names that a type which Swift code spells like this may have in the model. */
  otherNamesOf(path: string): string[] {
    const name = lastNameOf(path);
    const sdkNames = [path, path.replace(/^\w+\./, ""), name.replace(/Ref$/, "")].flatMap(
      (each) => this.sdkNamed(each)?.name ?? [],
    );
    return [
      ...sdkNames,
      renamedFoundationTypes()[name] ?? name,
      name.replace(/Protocol$/, ""),
      this.#renamedTo(name) ?? name,
    ];
  }

  readonly #renamedTo = memoized((swiftName: string) => {
    const files = this.#declaring(swiftName).filter(({ text }) =>
      text.includes(`NS_SWIFT_NAME(${swiftName})`),
    );
    return files
      .flatMap(({ containers }) => containers)
      .findLast((container) => container.swiftName === swiftName)?.name;
  }, undefined);

  readonly #parts = memoized(
    (name: string): Part[] =>
      this.#declaring(name).flatMap((file) =>
        file.containers.flatMap((container) => (container.name === name ? { file, container } : [])),
      ),
    [],
  );

  readonly #typedef = memoized(
    (name: string) =>
      this.#declaring(name)
        .flatMap((file) =>
          file.typedefs.flatMap((typedef) => (typedef.name === name ? { file, typedef } : [])),
        )
        .at(-1),
    undefined,
  );

  /** A type of the SDK by its Swift name, old or new. A nested one is named with dots. */
  sdkNamed(name: string): Nominal | undefined {
    const row = this.rowNamed(name);
    return row?.kind === "alias" ? undefined : this.#fromSdk(row?.objcName ?? objcNameOf(name) ?? name);
  }

  /** Today's name goes before another type's former one. A plain word such as `EdgeInsets` is more likely a library's. */
  readonly rowNamed = memoized((name: string): SdkTypeDeclaration | undefined => {
    const rows = sdkTypesNamed(name).filter(
      ({ framework, formerNames }) =>
        /^[A-Z]{2}/.test(name) ||
        (framework === "Foundation" &&
          !formerNames.some(({ swift, signature }) => swift === 3 && signature === name)),
    );
    const row = rows.find((each) => each.name === name) ?? rows[0];
    return row && this.rowOf(row.objcName);
  }, undefined);

  readonly rowOf = memoized((key: string): SdkTypeDeclaration | undefined => {
    const rows = sdkTypesNamed(key).filter(({ objcName }) => objcName === key);
    return (
      (rows.length > 1 ? rows.find((row) => isOnPlatforms(row, this.platforms())) : undefined) ?? rows[0]
    );
  }, undefined);

  /** What the table lists a type's members under. */
  tableKeyOf({ sdk, origin, qualifiedName }: Nominal): string | undefined {
    if (origin !== "library") return sdk?.name;
    return sdkTypesNamed(qualifiedName).find(({ name }) => name === qualifiedName)?.objcName ?? qualifiedName;
  }

  /** A class, protocol, enum or struct of the project's headers. */
  projectNamed(name: string): Nominal | undefined {
    const objcName = this.#renamedTo(name) ?? name;
    const renamedProtocol = name.endsWith("Protocol") ? this.#projectProtocol(name.slice(0, -8)) : undefined;
    return this.#projectType(objcName) ?? this.#projectProtocol(objcName) ?? renamedProtocol;
  }

  /** A protocol by its Objective-C name, which a class may have too. */
  protocolNamed(name: string): Nominal | undefined {
    const candidates = [this.#projectProtocol(name), this.#fromSdk(name), this.#fromSdk(`${name}Protocol`)];
    return candidates.find((nominal) => nominal?.kind === "protocol");
  }

  typedefNamed(name: string): ObjcTypedef | undefined {
    return this.#typedef(name)?.typedef;
  }

  objcNameOf(nominal: Nominal): string | undefined {
    return nominal.sdk?.name ?? this.#objcNames.get(nominal);
  }

  partsNamed(objcName: string, kind: Nominal["kind"]): Part[] {
    const keyword: ObjcContainer["keyword"] = kind === "protocol" ? "@protocol" : "@interface";
    return this.#parts(objcName).filter(({ container }) => container.keyword === keyword);
  }

  readonly #fromSdk = memoized((objcName: string): Nominal | undefined => {
    const row = this.rowOf(objcName);
    const typed = sdkType(objcName);
    // The typings have iOS's superclass where the platforms differ, and the table has macOS's.
    const isOfMac =
      row?.superclass && typed?.superclass !== row.superclass && !this.platforms().includes("ios");
    const sdk = typed && !isOfMac ? withAppKitsProtocols(typed, row) : row && factsOfRow(row, typed);
    const name = renamedFoundationTypes()[objcName] ?? objcName;
    return sdk && new Nominal({ name, kind: sdk.kind, origin: "sdk", sdk, row }, this.context);
  }, undefined);

  readonly #projectProtocol = memoized(
    (name: string) => this.#declared(name, "protocol", this.partsNamed(name, "protocol")[0]?.file),
    undefined,
  );

  readonly #projectType = memoized((name: string) => {
    const primary = this.partsNamed(name, "class").find(({ container }) => container.category === undefined);
    if (primary) return this.#declared(name, "class", primary.file);
    const { file, typedef } = this.#typedef(name) ?? {};
    return typeof typedef?.target === "string" ? this.#declared(name, typedef.target, file) : undefined;
  }, undefined);

  #declared(name: string, kind: Nominal["kind"], file: ObjcFile | undefined): Nominal | undefined {
    if (!file) return undefined;
    const nominal = new Nominal({ name, kind, origin: "objc", file }, this.context);
    this.#objcNames.set(nominal, name);
    return nominal;
  }
}

/** The typings of macOS leave out the protocols that a class adopts in a category. */
function withAppKitsProtocols(type: SdkType, row: SdkTypeDeclaration | undefined): SdkType {
  return row?.framework === "AppKit" && row.kind === "class"
    ? { ...type, protocols: [...new Set([...type.protocols, ...row.protocols])] }
    : type;
}
