import { afterEach, describe, expect, test, vi } from "vitest";
import { defineCodemod, loadProject, migrateText } from "../src/index.ts";

const parse = async (text) => (await loadProject([{ path: "A.swift", text }])).swiftFiles[0];

/** Short bodies stay in the skeleton. */
const FILLER = "let padding = 1 + 2 + 3 + 4 + 5 + 6 + 7 + 8";
const inBody = (code) => `func work() {\n${code}\n${FILLER}\n}`;

afterEach(() => vi.unstubAllEnvs());

describe.each([
  ["with shortcuts", ""],
  ["without shortcuts", "1"],
])("%s", (_, noShortcuts) => {
  test.each([
    ["uses", ["bell"], "bell; door.bell; var x: bell // bell", ["bell", "door.bell", "bell"]],
    ["uses", ["bell", "identifier"], "bell; door.bell; bells", ["bell"]],
    ["uses", ["bell"], 'say("\\(f("\\(bell)")) bell", #"\\#(a.bell) \\(bell)"#)', ["bell", "a.bell"]],
    ["uses", ["bell"], "_ = `bell`", ["`bell`"]],
    ["uses", ["größe"], "_ = größe + größer", ["größe"]],
    ["uses", ["on", "enumPattern"], "if case .on(let x) = state {}", [".on(let x)"]],
    ["uses", ["+"], "_ = sizes.reduce(0, +)", []],
    [
      "members",
      [new Set(["bell", "1"])],
      "door?.bell; pair.1; bell; f(.bell)",
      ["door?.bell", "pair.1", ".bell"],
    ],
    ["members", [["bell"]], "door\n  // ring it\n  .bell", ["door\n  // ring it\n  .bell"]],
    [
      "calls",
      [(name) => name.startsWith("ring")],
      "ring(); a.ringTwice { }; _ = ringer",
      ["ring()", "a.ringTwice { }"],
    ],
    ["calls", [new Map([["init", 1]])], "self.init(a: 1); Bell.init()", ["self.init(a: 1)"]],
    [
      "declarations",
      ["bell"],
      "let (a, bell) = f(); g { [bell] in }; h { bell in }; bell",
      ["bell", "bell", "bell"],
    ],
    ["declarations", ["Bell", "typeDeclaration"], "struct Bell {}; Bell()", ["struct Bell {}"]],
    ["arguments", ["tone"], "ring(tone: 1, tone)", ["tone: 1"]],
    ["casts", ["Float"], "_ = a as? [String:\n Float]; _ = b as Int; Float(c)", ["a as? [String:\n Float]"]],
    ["casts", ["Float"], "switch a { case is Float: break }", ["is Float"]],
    ["pounds", ["#selector"], "f(#selector(ring), #file, selector)", ["#selector(ring)"]],
    ["strings", [["ring:", "a b"]], 'f("ring:", "ring", "a b", "\\(g("ring:"))")', ['"ring:"', '"ring:"']],
  ])("%s %j in %j", async (query, args, code, expected) => {
    vi.stubEnv("SWIFT_CODEMODS_NO_SHORTCUTS", noShortcuts);
    const file = await parse(inBody(code));
    expect(file.unparsed).toEqual([]);
    expect(file[query](...args).map((node) => file.textOf(node))).toEqual(expected);
  });

  test("finds the unparsed code that has a name", async () => {
    vi.stubEnv("SWIFT_CODEMODS_NO_SHORTCUTS", noShortcuts);
    const file = await parse(`${inBody("let = = bell")}\n${inBody("let = = door")}`);
    expect(file.unparsedUsing("bell").map((span) => file.textOf(span))).toEqual(["let = = bell"]);
  });
});

test("a query reads only the bodies that have the name in its role", async () => {
  const file = await parse(
    [inBody("door.bell()"), inBody("bell // door.bell"), inBody('"door.bell"')].join("\n"),
  );
  file.members("bell");
  expect(file.root.statements.map(({ body }) => body.isRead)).toEqual([true, false, false]);
});

test("a large table is not gone through", async () => {
  const table = new Set(Array.from({ length: 5000 }, (_, number) => `name${number}`));
  const asked = vi.spyOn(table, "has");
  const listed = vi.spyOn(table, "keys");
  const file = await parse(inBody("name42(); other()"));
  expect(file.calls(table).map((call) => file.textOf(call))).toEqual(["name42()"]);
  expect(asked.mock.calls.length).toBeLessThan(10);
  expect(listed).not.toHaveBeenCalled();
});

test("in a large project, the engine frees the bodies that rules read, and keeps those that `run` read", async () => {
  const seen = {};
  const note = (key) => (context) => void (seen[key] = context.file.calls(key)[0]);
  const codemod = defineCodemod({
    name: "look",
    summary: "",
    run: note("kept"),
    rules: [note("first")],
    prepare: () => [({ file }) => void (seen.again = file.calls("first")[0])],
    finish({ files: [file] }) {
      seen.later = ["kept", "first"].map((name) => file.calls(name)[0]);
    },
  });
  await migrateText(`${inBody("kept()")}\n${inBody("first()")}\n// ${"-".repeat(8_000_000)}`, [codemod]);
  expect(seen.again).toBe(seen.first);
  expect(seen.later[0]).toBe(seen.kept);
  expect(seen.later[1]).not.toBe(seen.first);
  expect(seen.later[1].start).toBe(seen.first.start);
});
