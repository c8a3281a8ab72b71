import {
  describeFixtures,
  hasCompiler,
  migrateFiles,
  readFiles,
  typecheckWithObjc,
} from "@swift-codemods/testing";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";
import codemod from "../src/index.ts";

const fixtures = new URL("../../../fixtures/nsstring-member-lookup/", import.meta.url);

describeFixtures(codemod, fixtures, typecheckWithObjc);

test.skipIf(!hasCompiler())(
  "the output needs no implicit lookup, which Foundation's own members never get",
  async () => {
    const input = readFiles(fileURLToPath(new URL("categories/input", fixtures)));
    const foundationAdditions = input["Bridging-Header.h"].replace(/^#import.*/, "");
    const errorsOf = (files) =>
      typecheckWithObjc({ "Uses.swift": files["Uses.swift"] }, { foundationAdditions }).errors;

    expect(typecheckWithObjc(input).errors).toEqual([]);
    expect(errorsOf(input).length).toBeGreaterThan(10);
    expect(errorsOf((await migrateFiles(codemod, input)).files)).toEqual([]);
  },
);
