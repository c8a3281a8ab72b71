/** Writes generated/: the types of the iOS and macOS SDKs together, and their members. */
import fs from "node:fs";
import { Project } from "ts-morph";
import { decodeMember, encodeMember, encodeType, type SdkType } from "../src/facts.ts";
import { readFramework } from "./read-typings.ts";

const inPackage = (path: string) => new URL(`../${path}`, import.meta.url);

const TYPINGS = [
  inPackage("node_modules/@nativescript/types-ios/lib/ios/objc-x86_64/"),
  inPackage("node_modules/@nativescript/macos-node-api/types/"),
];

/** Not Apple's, not for apps, or so large and recent that old Swift cannot have used them. */
const SKIPPED =
  /^(NativeScript|TNS|NSCWinter|nsswift|index$|Matter|Kernel|DriverKit|Ruby|Tcl|Tk|ICU|Carbon|MetalPerformanceShaders|vecLib)/;

/** The members of classes are most of the data, so they are kept for the frameworks that apps lean on. */
const WITH_CLASS_MEMBERS = new Set(
  `AVFAudio AVFoundation AVKit AppKit CloudKit Contacts CoreBluetooth CoreData CoreImage CoreLocation CoreMotion
  EventKit Foundation GameplayKit MapKit MediaPlayer MessageUI ObjectiveC Photos QuartzCore Runtime SceneKit
  SpriteKit StoreKit UIKit UserNotifications WebKit _LocationEssentials`.split(/\s+/),
);

const project = new Project({ useInMemoryFileSystem: true, skipLoadingLibFiles: true });
const types = new Map<string, SdkType>();
const members = new Map<string, Set<string>>();

for (const folder of TYPINGS) {
  for (const name of fs.readdirSync(folder).sort()) {
    const framework = /^(?:objc!)?(\w+)\.d\.ts$/.exec(name)?.[1];
    if (!framework || SKIPPED.test(framework)) continue;
    const file = project.createSourceFile(name, fs.readFileSync(new URL(name, folder), "utf8"));
    for (const { type, members: read } of readFramework(file, framework)) {
      const known = types.get(type.name) ?? type;
      if (known.kind !== type.kind) continue;
      types.set(type.name, { ...known, protocols: [...new Set([...known.protocols, ...type.protocols])] });
      const isKept = type.kind === "enum" ? framework === "Foundation" : WITH_CLASS_MEMBERS.has(framework);
      if (type.kind !== "protocol" && !isKept) continue;
      members.set(type.name, new Set([...(members.get(type.name) ?? []), ...read().map(encodeMember)]));
    }
    project.removeSourceFile(file);
  }
}

/** The iOS typings show NSNumber as `number`, and the macOS ones tell the two apart. */
function isBoxedElsewhere(line: string, all: ReadonlySet<string>): boolean {
  const member = decodeMember(line);
  return member.type === "number" && all.has(encodeMember({ ...member, type: "NSNumber" }));
}

function write(name: string, entries: [string, string][]): void {
  fs.writeFileSync(inPackage(`generated/${name}.json`), JSON.stringify(Object.fromEntries(entries)));
}

fs.mkdirSync(inPackage("generated"), { recursive: true });
write(
  "types",
  Array.from(types, ([name, type]) => [name, encodeType(type)]),
);
write(
  "members",
  Array.from(members, ([name, list]) => [
    name,
    [...list].filter((line) => !isBoxedElsewhere(line, list)).join("\n"),
  ]),
);
