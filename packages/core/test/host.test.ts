import { createRequire } from "node:module";
import { expect, test } from "vitest";
import * as imported from "web-tree-sitter";
import { defineCodemod, migrateText } from "../src/index.ts";

const require = createRequire(import.meta.url);

test("a program that has started web-tree-sitter itself can migrate, and keeps its copy", async () => {
  const required = require("web-tree-sitter");
  await Promise.all([imported.Parser.init(), required.Parser.init()]);
  const calls = [];
  const reader = defineCodemod({
    name: "reader",
    summary: "",
    run: ({ file }) =>
      void calls.push(...file.all("call").map(({ start, end }) => file.text.slice(start, end))),
  });
  await migrateText("ring(twice: true)\n", [reader]);
  expect(calls).toEqual(["ring(twice: true)"]);
  expect(require("web-tree-sitter")).toBe(required);
});
