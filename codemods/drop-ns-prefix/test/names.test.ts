import { renamedFoundationTypes } from "@swift-codemods/sdk";
import { hasCompiler, typecheck } from "@swift-codemods/testing";
import { describe, expect, test } from "vitest";
import accessors from "../src/data/accessors.json";
import cases from "../src/data/cases.json";
import constants from "../src/data/constants.json";
import encodings from "../src/data/encodings.json";
import valueTypes from "../src/data/value-types.json";

const renamed = renamedFoundationTypes();

/** What Linux Foundation lacks, or has only as unavailable. */
const APPLE_ONLY = `
  DateComponentsFormatter DateFormatter.Behavior DistributedNotificationCenter FileWrapper MeasurementFormatter
  MessagePort NetService NetServiceBrowser NetServiceBrowserDelegate NetServiceDelegate NumberFormatter.Behavior
  ProcessInfo.ActivityOptions ProcessInfo.ThermalState UndoManager ValueTransformer
  NSAppleEventDescriptor NSBackgroundActivityScheduler NSFileCoordinator NSFileVersion NSItemProvider
  NSLinguisticTagger NSMachPort NSPointerFunctions NSPositionalSpecifier NSRelativeSpecifier NSSpecifierTest
  NSURL.BookmarkCreationOptions NSURL.BookmarkFileCreationOptions NSURL.BookmarkResolutionOptions NSURLHandle
  NSUserNotification NSWhoseSpecifier NSXPCConnection
  NSString.EnumerationOptions.byWords NSString.EnumerationOptions.bySentences
  URLSession.ResponseDisposition.becomeStream URLSessionConfiguration.background(withIdentifier:)
  IndexPath.init(row:section:) IndexPath.init(item:section:) IndexPath.row IndexPath.section IndexPath.item
`
  .trim()
  .split(/\s+/);

/** The names that the compiler refuses when each is put into a statement. */
function refused(names, statementOf) {
  const imports = "import Foundation; import FoundationNetworking; import FoundationXML";
  const lines = names.map((name, index) => `func check${index}() { ${statementOf(name)} }`);
  const { errors } = typecheck({ "Names.swift": [imports, ...lines].join("\n") });
  const refusedNames = errors.map((error) => names[Number(error.split(":")[1]) - 2] ?? error);
  return [...new Set(refusedNames)].filter(
    (name) => !APPLE_ONLY.some((absent) => name === absent || name.startsWith(`${absent}.`)),
  );
}

const membersOf = (table, typeOf) =>
  Object.entries(table).flatMap(([old, members]) =>
    Object.values(members).map((name) => `${typeOf(old)}.${name}`),
  );

describe.skipIf(!hasCompiler())("the compiler knows", () => {
  test("every new type name", () => {
    expect(refused(Object.values(renamed), (name) => `typealias Name = ${name}`)).toEqual([]);
  });

  test("every case, accessor, constant and encoding", () => {
    const names = [
      ...membersOf(cases, (old) => renamed[old]),
      ...membersOf(accessors, (old) => renamed[old]),
      ...Object.values(constants),
      ...Object.values(encodings).map((name) => `String.Encoding.${name}`),
    ];
    expect(refused(names, (name) => `_ = ${name}`)).toEqual([]);
  });

  test("every member of a value type", () => {
    const table = Object.fromEntries(Object.entries(valueTypes).map(([old, { members }]) => [old, members]));
    const statementOf = (name) => {
      const [type, member] = name.replace("Measurement", "Measurement<Unit>").split(".");
      // An overloaded member needs an argument of a definite type.
      const argument = (label) =>
        ({ charactersIn: '""', base64Encoded: '""' })[label] ?? (member === "appending(_:)" ? "0" : "any()");
      const use = member
        .replace(/(\w+):/g, (_, label) => `${label === "_" ? "" : `${label}: `}${argument(label)}, `)
        .replace(", )", ")");
      const receiver =
        /^(init|current|autoupdating|distant|preferred|available|known)/.test(member) ||
        (type === "CharacterSet" && member !== "inverted")
          ? type
          : `(any() as ${type})`;
      return `func any<T>() -> T { fatalError() }; _ = try? ${receiver}.${use}`;
    };
    expect(
      refused(
        membersOf(table, (old) => old.slice(2)),
        statementOf,
      ),
    ).toEqual([]);
  });
});
