import { expect, test } from "vitest";
import { defineCodemod, migrate, OptionError } from "../src/index.ts";

const step = (run, name = "probe") => ({ codemod: defineCodemod({ name, summary: "", run }) });
const migrateText = async (text, ...steps) => (await migrate([{ path: "A.swift", text }], steps))[0];

test("nests insertions at one offset", async () => {
  const wrap = step(({ file, edit }) => {
    for (const node of [...file.all("identifier"), ...file.all("member")]) {
      edit.insertBefore(node, node.kind === "member" ? "[" : "(", "wrap");
      edit.insertAfter(node, node.kind === "member" ? "]" : ")", "wrap");
    }
  });
  expect((await migrateText("a.b", wrap)).text).toBe("[(a).b]");
});

test("makes neither of two overlapping edits, and the others still", async () => {
  const result = await migrateText(
    "f(a.b)",
    step(({ file, edit }) => {
      edit.replace(file.all("member")[0], "x", "first");
      edit.replace(file.all("member")[0].name, "y", "second");
      edit.replace(file.all("call")[0].callee, "g", "third");
    }),
  );
  expect(result.text).toBe("g(a.b)");
  expect(result.findings.map(({ message }) => message)).toEqual([
    expect.stringContaining("overlap"),
    expect.stringContaining("overlap"),
  ]);
});

test("leaves a file as it was if the edits would break it", async () => {
  const result = await migrateText(
    "f(a)\ng(b)",
    step(({ file, edit }) => edit.replace(file.all("identifier")[3], "= =", "break")),
  );
  expect(result).toMatchObject({
    text: "f(a)\ng(b)",
    edits: [],
    findings: [{ line: 2, message: expect.stringContaining("broken its syntax") }],
  });
});

test("gives later codemods the edited text, and reports positions in the original", async () => {
  const rename = (from, to) =>
    step(
      ({ file, edit }) =>
        file.all("identifier").forEach((node) => node.name.text === from && edit.replace(node, to, "rename")),
      from,
    );
  const result = await migrateText("f(a, b)", rename("a", "long"), rename("b", "c"), rename("long", "d"));
  expect(result.text).toBe("f(d, c)");
  expect(result.edits.map(({ column, before }) => `${column} ${before}`)).toEqual(["3 a", "3 long", "6 b"]);
});

test("edits no file that is only to be read", async () => {
  const blank = step(({ file, edit }) => edit.remove(file.root, "blank"));
  expect(await migrate([{ path: "A.swift", text: "a", isEditable: false }], [blank])).toEqual([]);
});

test("refuses an unknown option", async () => {
  await expect(migrate([], [{ ...step(() => {}), options: { mode: "x" } }])).rejects.toThrow(OptionError);
});

test("reports a broken project file", async () => {
  const [result] = await migrate([{ path: "A.xcodeproj/project.pbxproj", text: "{\n a = (b c); }" }], []);
  expect(result.findings).toMatchObject([{ line: 2, message: expect.stringContaining('expected ","') }]);
});

const renameAll = step(({ file, edit }) =>
  file.all("identifier").forEach((node) => edit.replace(node, node.name.text.toUpperCase(), "rename")),
);

test.each([
  ["a\n// swift-codemods:disable-next-line\nb\nc", "A b C"],
  ["a\n// swift-codemods:disable-next-line other, probe - a reason\nb\nc", "A b C"],
  ["a\n// swift-codemods:disable-next-line other - not probe\nb\nc", "A B C"],
  ["a\nb /* swift-codemods:disable-line */\nc", "A b C"],
  ["a\n// swift-codemods:disable\nb\n// swift-codemods:enable probe\nc", "A b C"],
  ["a\n// swift-codemods:disable probe\nb\n// swift-codemods:enable other\nc", "A b c"],
  ["a\nb\nc\n// swift-codemods:disable-file", "a b c"],
  ['a\n"// swift-codemods:disable"\nb\nc', "A B C"],
])("opts out as %j says", async (text, names) => {
  const { text: after = text } = (await migrateText(text, renameAll)) ?? {};
  expect(after.match(/^[a-c]\b/gim).join(" ")).toBe(names);
});

test("holds back a change across files if one of them is read-only", async () => {
  const linked = step(({ file, edit }) =>
    edit.together("all").replace(file.all("identifier")[0], "z", "rename"),
  );
  const results = await migrate(
    [
      { path: "A.swift", text: "a" },
      { path: "B.swift", text: "b", isReadOnly: true },
    ],
    [linked],
  );
  expect(results).toMatchObject([
    { path: "B.swift", text: "b", error: "could not be written: it is read-only" },
  ]);
});

test("makes none of the edits of a codemod that fails on a file, and goes on", async () => {
  const failing = step(({ file, edit }) => {
    edit.replace(file.root, "z", "replace");
    if (file.text === "a") throw new Error("oops");
  });
  expect(
    await migrate(
      [
        { path: "A.swift", text: "a" },
        { path: "B.swift", text: "b" },
      ],
      [failing],
    ),
  ).toMatchObject([
    { text: "a", error: "could not be migrated: probe failed with Error: oops" },
    { text: "z" },
  ]);
});

test("reports a project file whose XML is broken", async () => {
  const text = '<?xml version="1.0"?>\n<plist><dict></plist>\n';
  const [result] = await migrate([{ path: "A.xcodeproj/project.pbxproj", text }], []);
  expect(result.findings).toMatchObject([{ line: 2, message: expect.stringContaining("could not be read") }]);
});

test.each([
  ["left out where its codemod runs on code of its version", true, 2, 0],
  ["given where that codemod does not run", false, 2, 1],
  ["given in code of another version", true, 3, 1],
])("a finding that another codemod settles is %s", async (_, isPlanned, from, count) => {
  const settledBy = { codemod: "mender", writtenIn: 2 };
  const kind = { name: "leak", level: "error", summary: "", help: "", settledBy };
  const teller = step(({ file, report }) => report(file.root, "It leaks.", kind));
  const steps = isPlanned ? [teller, step(() => undefined, "mender")] : [teller];
  const results = await migrate([{ path: "A.swift", text: "f()" }], steps, { from });
  expect(results.flatMap(({ findings }) => findings)).toHaveLength(count);
});
