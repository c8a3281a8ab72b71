import { fileURLToPath } from "node:url";
import { migrateFiles, readFiles } from "@swift-codemods/testing";
import { expect, test } from "vitest";
import codemod from "../src/index.ts";

/** The Swift 3 sources of a plugin on npm, and the names that each file's new attributes are on. */
async function migratePlugin(folder) {
  const before = readFiles(fileURLToPath(new URL(`../node_modules/${folder}`, import.meta.url)));
  const { files, findings } = await migrateFiles(codemod, before);
  const marked = Object.entries(files).flatMap(([name, text]) => {
    expect(text.replaceAll("@objc ", "")).toBe(before[name].replaceAll("@objc ", ""));
    const old = before[name].split("\n");
    return text
      .split("\n")
      .flatMap((line, index) => (line === old[index] ? [] : /(?:func|var) (\w+)/.exec(line)[1]));
  });
  expect((await migrateFiles(codemod, files)).files).toEqual(files);
  return { before, marked, findings };
}

test("cordova-plugin-photo-library: exactly the actions are exposed", async () => {
  const { before, marked, findings } = await migratePlugin("cordova-plugin-photo-library/src/ios");
  const actions = [
    ...before["PhotoLibrary.swift"].matchAll(/func (\w+)\(_ command: CDVInvokedUrlCommand\)/g),
  ].map((match) => match[1]);
  expect(actions.length).toBeGreaterThan(5);
  expect(marked).toEqual(actions);
  expect(findings).toEqual([]);
});

test("react-native-charts-wrapper: exactly the setters of exported view properties are exposed", async () => {
  const { before, marked } = await migratePlugin("react-native-charts-wrapper/ios/ReactNativeCharts");
  const all = Object.values(before).join("\n");
  const exported = [...all.matchAll(/RCT_EXPORT_VIEW_PROPERTY\((\w)(\w*)/g)].flatMap(([, first, rest]) => [
    first + rest,
    `set${first.toUpperCase()}${rest}`,
  ]);
  const declared = [...all.matchAll(/^\s*(?:open )?(?:func (set\w+)\(_|var (on[A-Z]\w+))/gm)].map(
    (match) => match[1] ?? match[2],
  );
  const wanted = new Set(declared.filter((name) => exported.includes(name)));
  expect(wanted.size).toBeGreaterThan(25);
  expect(new Set(marked)).toEqual(wanted);
});
