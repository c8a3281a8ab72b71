import { defineCodemod, defineFindings, ENGINE_FINDINGS, migrateText } from "@swift-codemods/core";
import { migrateFiles, readFiles } from "@swift-codemods/testing";
import { describe, expect, test } from "vitest";
import { upgradeCodemods } from "../src/index.ts";
import { inRepository } from "./run.ts";

describe.each(upgradeCodemods)("$name", ({ name, findings = {} }) => {
  const sources = Object.entries(readFiles(inRepository(`codemods/${name}/src`)));
  const code = sources.flatMap(([path, text]) => (path === "findings.ts" ? [] : text)).join("\n");

  test("declares kinds of finding if and only if it reports", () => {
    expect(Object.keys(findings).length > 0).toBe(/\breport(Unreadable)?\(/.test(code));
  });

  test.each(Object.values(findings))("uses and describes $name", (kind) => {
    expect(kind.name).toMatch(/^[a-z\d]+(-[a-z\d]+)*$/);
    expect(code).toMatch(new RegExp(`"${kind.name}"|FINDINGS\\.${kind.name}\\b`));
    expect(kind.summary).toMatch(/^.+\.$/);
    expect(kind.help).not.toBe("");
  });
});

describe("the fixture harness", () => {
  const { listed, unlisted } = defineFindings({
    listed: { level: "advice", summary: "One.", help: "Do this." },
    unlisted: { level: "error", summary: "Another.", help: "Do that." },
  });
  const runWith = (kind, findings) =>
    migrateFiles(
      defineCodemod({
        name: "probe",
        summary: "Reports each file.",
        findings,
        run: ({ report }) => report({ start: 0, end: 0 }, "Look here.", kind),
      }),
      { "A.swift": "let a = 1\n" },
    );

  test("takes a listed kind, and any finding of a codemod that lists none", async () => {
    expect((await runWith(listed, { listed })).findings).toEqual(["A.swift:1:1 Look here."]);
    expect((await runWith(undefined, undefined)).findings).toEqual(["A.swift:1:1 Look here."]);
  });

  test("refuses a finding without a kind, or with one that is not listed", async () => {
    await expect(runWith(undefined, { listed })).rejects.toThrow("A.swift:1 has no kind");
    await expect(runWith(unlisted, { listed })).rejects.toThrow("probe/unlisted, which probe does not list");
  });
});

test("the engine's own findings have ids under syntax/, and name the codemod that was running", async () => {
  const clash = defineCodemod({
    name: "clash",
    summary: "Edits one place twice.",
    run({ edit }) {
      edit.replace({ start: 0, end: 5 }, "var a", "one");
      edit.replace({ start: 4, end: 9 }, "b = 2", "another");
    },
  });
  const { findings } = await migrateText("let a = 1\nfunc f() { let = = }\n", [clash]);
  expect(findings.at(0)).toMatchObject({ codemod: "clash", id: "syntax/overlapping-edits" });
  expect(findings.at(-1)).toMatchObject({
    codemod: "syntax",
    id: "syntax/unparsed-code",
    level: ENGINE_FINDINGS["unparsed-code"].level,
  });
});
