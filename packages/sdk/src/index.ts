import fs from "node:fs";
import { decodeMember, decodeType, type SdkMember, type SdkType } from "./facts.ts";
import { InterfaceIndex } from "./interface-index.ts";
import { packIn } from "./packed.ts";
import type { SdkDeclaration, SdkTypeDeclaration } from "./table/declarations.ts";
import { Table } from "./table/table.ts";

export type { SdkMember, SdkType } from "./facts.ts";
export type { InterfaceIndex } from "./interface-index.ts";
export { isImportedAs, joinedSelector, wordsOf } from "./swift-names.ts";
export { swift2NamesOf } from "./table/swift-2.ts";
export {
  partsOf,
  platformOf,
  type FormerName,
  type SdkDeclaration,
  type SdkPlatform,
  type SdkTypeDeclaration,
} from "./table/declarations.ts";

const base = new URL("../", import.meta.url);

function read(path: string): string {
  return fs.readFileSync(new URL(path, base), "utf8");
}

/** A table that is read on first use. */
function table(path: string): () => Readonly<Record<string, string>> {
  let entries: Record<string, string> | undefined;
  return () => (entries ??= Object.setPrototypeOf(JSON.parse(read(path)), null) as Record<string, string>);
}

const types = packIn(base, "types") as () => Readonly<Record<string, string>>;
const members = packIn(base, "members") as () => Readonly<Record<string, string>>;
const decodedMembers = new Map<string, readonly SdkMember[]>();

/** The Foundation types that Swift 3 renamed: `NSFileManager` to `FileManager`, `NSDateFormatterStyle` to `DateFormatter.Style`. */
export const renamedFoundationTypes = table("data/foundation-names.json");

const sdk = new Table(base);

/** The types that have or had a name, in Objective-C or in Swift. UIKit and AppKit may each have one. */
export function sdkTypesNamed(name: string): readonly SdkTypeDeclaration[] {
  return sdk.typesNamed(name);
}

/** What is or was a member of a type, which is given by its Objective-C name. Inherited members are not among them. */
export function sdkDeclarationsOf(owner: string): readonly SdkDeclaration[] {
  return sdk.membersOf(owner);
}

/** What is or was a global of a name. */
export function sdkGlobalsNamed(name: string): readonly SdkDeclaration[] {
  return sdk.globalsNamed(name);
}

/** Whether a word was the name of a type, a member or a global in Swift 3 or 4, or an initializer's first label. */
export function isFormerSdkName(word: string): boolean {
  return sdk.isFormerName(word);
}

/** The types that had a member of a base name, under a signature that no member has today. */
export function formerSdkOwnersOf(name: string): string[] {
  return sdk.formerOwnersOf(name);
}

/** Whether a word was such a name in Swift 2 alone. */
export function isSwift2SdkName(word: string): boolean {
  return sdk.isSwift2Name(word);
}

/** The types that had a member of a base name in Swift 2 alone. */
export function swift2SdkOwnersOf(name: string): string[] {
  return sdk.swift2OwnersOf(name);
}

/** The frameworks in which an instance member has a signature today that Swift 2 had for another. `Swift` is the library. */
export function sdkFrameworksWith(signature: string): string[] {
  return sdk.frameworksWith(signature);
}

/** Whether a word names a type of typed constants, or something that takes or gives them. An initializer goes by its labels. */
export function mayInvolveTypedConstants(word: string): boolean {
  return sdk.isTypedName(word);
}

/** Looks up a type of the iOS or macOS SDK by its Objective-C name. */
export function sdkType(name: string): SdkType | undefined {
  const encoded = types()[name];
  return encoded === undefined ? undefined : decodeType(name, encoded);
}

/** The members that a type itself declares: all of a protocol's, and a class's if it is in a common framework. */
export function sdkMembers(name: string): readonly SdkMember[] {
  let list = decodedMembers.get(name);
  if (!list)
    decodedMembers.set(name, (list = (members()[name] ?? "").split("\n").filter(Boolean).map(decodeMember)));
  return list;
}

/** Whether any type has a member whose Objective-C name begins with these words. */
export function hasSdkMemberLike(name: string): boolean {
  const pattern = new RegExp(`^\\d+ ${name.replace(/\W/g, "")}(?![a-z])`, "m");
  return Object.values(members()).some((list) => pattern.test(list));
}

/** Modules that the typings do not describe, or not under this name. */
const OTHER_MODULES = new Set(
  `Swift Cocoa Combine Darwin Dispatch Glibc ObjectiveC SwiftUI XCTest Testing Observation os OSLog simd MobileCoreServices
  CommonCrypto CryptoKit PackageDescription FoundationNetworking FoundationXML Carbon CoreFoundation Security`.split(
    /\s+/,
  ),
);

const isFramework = new Map<string, boolean>();

/** Whether a module comes with the toolchain or with Apple's SDKs. */
export function isAppleModule(name: string): boolean {
  if (OTHER_MODULES.has(name)) return true;
  const answer =
    isFramework.get(name) ??
    Object.values(types()).some(
      (encoded) => encoded.includes(` ${name} `) && decodeType("", encoded).framework === name,
    );
  isFramework.set(name, answer);
  return answer;
}

/** The Objective-C names of all protocols. */
export function sdkProtocolNames(): string[] {
  return Object.entries(types()).flatMap(([name, encoded]) => (encoded.startsWith("protocol ") ? name : []));
}

/** Classes of widely used Objective-C libraries, for projects that do not check their dependencies in. */
export function libraryClassNames(): string[] {
  return Object.values(JSON.parse(read("data/library-classes.json")) as Record<string, string[]>).flat();
}

/** Ours come first, since the first declaration of a type's name stands. */
const INTERFACES = [
  ...["standard-library", "obsolete", "swift-2", "overlays", "hosts"].map((name) => `data/${name}.swift`),
  ...["Swift", "Dispatch", "Foundation", "XCTest"].map((name) => `library/${name}.swift`),
];
let interfaceText: string | undefined;
let interfaceIndex: InterfaceIndex | undefined;

/** Swift declarations of the standard library, and of the frameworks' Swift-only parts. */
export function swiftInterface(): string {
  return (interfaceText ??= INTERFACES.map(read).join("\n").replaceAll("\r", ""));
}

/** The declarations of `swiftInterface` by type and by name, for a reader that parses only what it needs. */
export function swiftInterfaceIndex(): InterfaceIndex {
  return (interfaceIndex ??= new InterfaceIndex(swiftInterface()));
}
