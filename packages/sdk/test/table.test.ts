import fs from "node:fs";
import { expect, test } from "vitest";
import {
  isFormerSdkName,
  sdkDeclarationsOf,
  sdkGlobalsNamed,
  sdkTypesNamed,
  swift2NamesOf,
} from "../src/index.ts";
import { decodeRow, decodeTypeRow, encodeRow, encodeTypeRow, rowsIn } from "../src/table/rows.ts";

const folder = new URL("../table/", import.meta.url);
const frameworks = fs
  .readdirSync(folder)
  .filter((name) => name.endsWith(".tsv"))
  .map((name) => rowsIn(fs.readFileSync(new URL(name, folder), "utf8")));

test("every row survives decoding", () => {
  const changed = frameworks.flatMap(({ types, declarations }) => [
    ...types.filter((row) => encodeTypeRow(decodeTypeRow(row, "")) !== row),
    ...declarations.filter((row) => encodeRow(decodeRow(row, "")) !== row),
  ]);
  expect(frameworks.length).toBeGreaterThan(150);
  expect(changed).toEqual([]);
});

test("a signature has one label for each parameter", () => {
  const misfits = frameworks
    .flatMap(({ declarations }) => declarations.map((row) => decodeRow(row, "")))
    .filter(({ signature, parameters }) => signature.split(":").length - 1 !== parameters.length);
  expect(misfits.map(({ objcName }) => objcName)).toEqual([]);
});

test("finds a type by any of its names", () => {
  for (const name of ["UIControlState", "UIControl.State"])
    expect(sdkTypesNamed(name)).toMatchObject([
      { name: "UIControl.State", kind: "options", underlying: "UInt" },
    ]);
});

test("keeps UIKit's and AppKit's namesakes apart", () => {
  expect(sdkTypesNamed("NSTextStorageEditActions").map(({ framework, name }) => [framework, name])).toEqual([
    ["AppKit", "NSTextStorageEditActions"],
    ["UIKit", "NSTextStorage.EditActions"],
  ]);
});

test("gives a method's labels, types and defaults", () => {
  const present = sdkDeclarationsOf("UIViewController").find(
    ({ objcName }) => objcName === "presentViewController:animated:completion:",
  );
  expect(present?.signature).toBe("present(_:animated:completion:)");
  expect(present?.parameters).toEqual([
    { label: "_", type: "UIViewController", hasDefault: false },
    { label: "animated", type: "Bool", hasDefault: false },
    { label: "completion", type: "(() -> Void)?", hasDefault: true },
  ]);
});

test("leads from a former global to today's member", () => {
  expect(sdkGlobalsNamed("NSOnState")).toMatchObject([{ signature: "on", type: "NSControl.StateValue" }]);
  expect(sdkGlobalsNamed("UIImagePNGRepresentation")[0]?.formerNames).toMatchObject([
    { template: "$0.pngData()" },
  ]);
});

test.each(["Nonesuch", "constructor", "__proto__"])("does not know %s", (name) => {
  expect([...sdkTypesNamed(name), ...sdkDeclarationsOf(name), ...sdkGlobalsNamed(name)]).toEqual([]);
  expect(isFormerSdkName(name)).toBe(false);
});

test.each([
  ["UITableView", "cellForRowAtIndexPath:", "cellForRowAtIndexPath(_:)"],
  ["NSFileManager", "moveItemAtURL:toURL:error:", "moveItemAtURL(_:toURL:)"],
  ["NSIndexPath", "indexPathForRow:inSection:", "init(forRow:inSection:)"],
  ["UIImage", "initWithCGImage:", "init(CGImage:)"],
  ["UIView", "isHidden", "hidden"],
  ["UIColor", "whiteColor", "whiteColor()"],
  ["UIControlEvents", "UIControlEventTouchUpInside", "TouchUpInside"],
  ["NSStringCompareOptions", "NSCaseInsensitiveSearch", "CaseInsensitiveSearch"],
  ["NSEventModifierFlags", "NSEventModifierFlagOption", "AlternateKeyMask"],
])("%s's %s was %s in Swift 2", (owner, objcName, signature) => {
  const declaration = sdkDeclarationsOf(owner).find((each) => each.objcName === objcName);
  expect(swift2NamesOf(declaration).map((name) => name.signature)).toContain(signature);
});
