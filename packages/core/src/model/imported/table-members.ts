/** The members that the SDK's table gives a type, under today's names and former ones. */
import {
  joinedSelector,
  partsOf,
  platformOf,
  sdkDeclarationsOf,
  swift2NamesOf,
  type FormerName,
  type SdkDeclaration,
  type SdkMember,
  type SdkPlatform,
  type SdkTypeDeclaration,
} from "@swift-codemods/sdk";
import { groupBy, memoized } from "../../support/collections.ts";

/** A declaration of the table, as one of its names finds it. */
export interface SdkMatch {
  readonly declaration: SdkDeclaration;
  /** Absent for today's name. */
  readonly former?: FormerName;
}

export interface Entry extends SdkMatch {
  readonly name: string;
  readonly labels?: readonly string[];
}

/** By base name. `owner` is a type's key in the table. */
export const entriesOf = memoized((owner: string): ReadonlyMap<string, readonly Entry[]> => {
  const entries = sdkDeclarationsOf(owner).flatMap((declaration): Entry[] => [
    ...(declaration.owner === owner ? [{ declaration, ...partsOf(declaration.signature) }] : []),
    ...declaration.formerNames.flatMap((former) =>
      former.owner === owner ? { declaration, former, ...partsOf(former.signature) } : [],
    ),
  ]);
  return groupBy(entries, ({ name }) => name);
}, new Map());

/** Likewise, under the names that only Swift 2 had. */
export const swift2EntriesOf = memoized((owner: string): ReadonlyMap<string, readonly Entry[]> => {
  const entries = sdkDeclarationsOf(owner)
    .filter((declaration) => declaration.owner === owner)
    .flatMap((declaration) =>
      swift2NamesOf(declaration).map((former) => ({ declaration, former, ...partsOf(former.signature) })),
    );
  return groupBy(entries, ({ name }) => name);
}, new Map());

/** What the importer adds to an enum, an option set or typed constants. */
export function rawValueEntriesOf(type: SdkTypeDeclaration, name: string): Entry[] {
  const { objcName: owner, framework, kind, isFrozen, underlying } = type;
  if (!underlying || kind === "alias" || (name !== "rawValue" && name !== "init")) return [];
  const entry = (signature: string, result: string): Entry => {
    const parts = partsOf(signature);
    const declaration: SdkDeclaration = {
      ...{ objcName: name, framework, owner, signature, type: result, formerNames: [], formerTypes: [] },
      ...{
        isStatic: false,
        isSettable: false,
        throws: false,
        isOptional: false,
        isDeprecated: false,
        isConfirmed: true,
      },
      kind: parts.labels ? "initializer" : "property",
      parameters: parts.labels?.map((label) => ({ label, type: underlying, hasDefault: false })) ?? [],
    };
    return { declaration, ...parts };
  };
  if (name === "rawValue") return [entry(name, underlying)];
  const unlabelled = kind === "constants" && !isFrozen ? [entry("init(_:)", "Self")] : [];
  return [entry("init(rawValue:)", kind === "enum" ? "Self?" : "Self"), ...unlabelled];
}

export function isOnPlatforms(
  { framework }: { framework: string },
  platforms: readonly SdkPlatform[],
): boolean {
  const platform = platformOf(framework);
  return platform === undefined || platforms.includes(platform);
}

/** The position of the parameter that takes each argument, or nothing if the labels do not fit. `*` is a trailing closure. */
export function positionsFor(
  { declaration: { parameters }, former }: SdkMatch,
  given: readonly string[],
): number[] | undefined {
  const labels = former ? (partsOf(former.signature).labels ?? []) : parameters.map(({ label }) => label);
  const positions: number[] = [];
  for (const [position, label] of labels.entries()) {
    const next = given[positions.length];
    const isLast = labels.length - position === given.length - positions.length;
    const type = parameters[position]?.type ?? "";
    // Swift 2's importer gave no defaults.
    const hasDefault = former?.swift !== 2 && parameters[position]?.hasDefault === true;
    const takesClosure = /->|^@escaping|(Block|Handler|Comparator|Callback)[?!]?$|^_$/.test(type);
    if (next === label || (next === "*" && takesClosure && (isLast || !hasDefault))) positions.push(position);
    else if (!hasDefault) return undefined;
  }
  return positions.length === given.length ? positions : undefined;
}

const VAGUE_TYPES: Record<string, string> = {
  Bool: "bool",
  Void: "void",
  String: "string",
  Any: "id",
  Self: "self",
};

function vagueType(type: string): string {
  if (type.includes("->") || type.startsWith("@escaping")) return "block";
  if (/^(U?Int\d*|Double|Float|CGFloat|TimeInterval)$/.test(type)) return "number";
  return type.replace("!", "").replace(/\w+/g, (name) => VAGUE_TYPES[name] ?? name);
}

/** A declaration in the terms that headers and typings share. */
export function factsOfDeclaration(declaration: SdkDeclaration): SdkMember {
  const { kind, objcName, isStatic, isOptional, parameters, type } = declaration;
  return {
    kind: kind === "constant" ? "case" : declaration.signature.endsWith(")") ? "method" : "property",
    name: joinedSelector(objcName),
    isStatic,
    isOptional,
    parameters: parameters.map((parameter) => vagueType(parameter.type).replace("?", "")),
    type: vagueType(type),
  };
}
