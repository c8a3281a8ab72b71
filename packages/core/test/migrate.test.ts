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
