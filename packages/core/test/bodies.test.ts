import { afterEach, describe, expect, test, vi } from "vitest";
import { descendantsOf, loadProject, memberHint, namesHint } from "../src/index.ts";

const parse = async (text) => (await loadProject([{ path: "A.swift", text }])).swiftFiles[0];
const callees = (file, calls) => calls.map(({ callee }) => file.textOf(callee));

/** Short bodies stay in the skeleton. */
const FILLER = "let padding = 1 + 2 + 3 + 4 + 5 + 6 + 7 + 8";

afterEach(() => vi.unstubAllEnvs());

function shapeOf(file) {
  const nodes = [...descendantsOf(file.root)].map(({ kind, start, end, parent }) => [
    kind,
    start,
    end,
    parent?.start,
  ]);
  return { nodes, unparsed: file.unparsed.map((span) => file.textOf(span)) };
}

test.each([
  ["braces in strings", `func f() {\n g("}", "\\(h("{"))", #"}"\\"#)\n ${FILLER}\n}\nlet after = 1`],
  ["braces in comments", `func f() {\n /* } /* } */ } */ g() // }\n ${FILLER}\n}\nlet after = 1`],
  ["a brace in a regex", `func f() {\n g(/\\}+/, 4 / 2)\n ${FILLER}\n}\nlet after = 1`],
  ["a comment opener in a long string", `func f() {\n g("""\n/* }\n""")\n ${FILLER}\n}\nlet after = 1`],
  ["a closure as a default", `func f(a: () -> Void = { g() }) {\n ${FILLER}\n}`],
  ["a getter", `var a: Int {\n ${FILLER}\n return padding\n}`],
  ["accessors", `var a: Int {\n // why\n get { ${FILLER}; return 1 }\n set { ${FILLER} }\n}`],
  ["observers after a value", `var a = 1 {\n didSet { ${FILLER} }\n}`],
  ["a closure as a value", `var a: Int = {\n ${FILLER}\n return 1\n}()`],
  ["a subscript", `struct A {\n subscript(i: Int) -> Int {\n ${FILLER}\n return i\n }\n}`],
  ["a class method", `class A {\n class func f() {\n ${FILLER}\n }\n}`],
  ["a statement after a variable", `var a: Int\nif ready {\n ${FILLER}\n}`],
  ["a signature for each clause", `#if A\nfunc f(a: Int) {\n#else\nfunc f() {\n#endif\n ${FILLER}\n}`],
  ["a broken statement", `func f() {\n let = = 1\n ${FILLER}\n}\nfunc g() {\n ${FILLER}\n}`],
  ["a body that is left open", `func f() {\n ${FILLER}\n`],
])("reads bodies apart as it reads the whole file: %s", async (_, text) => {
  const apart = shapeOf(await parse(text));
  vi.stubEnv("SWIFT_CODEMODS_NO_SHORTCUTS", "1");
  expect(apart).toEqual(shapeOf(await parse(text)));
  expect(apart.nodes.length + apart.unparsed.length).toBeGreaterThan(0);
});

const SHOP = `
let shared = open()
func sell() { till.ring(); ${FILLER} }
func restock() { shelf.fill(); ${FILLER} }
`;

describe("a hint", () => {
  test.each([[/ring/], [namesHint("till")], [memberHint((name) => name === "ring")]])(
    "spares the bodies that fail it (%#)",
    async (hint) => {
      const file = await parse(SHOP);
      expect(callees(file, file.all("call", hint))).toEqual(["open", "till.ring"]);
    },
  );

  test("does not narrow a later search", async () => {
    const file = await parse(SHOP);
    file.all("call", /fill/);
    expect(callees(file, file.all("call"))).toEqual(["open", "till.ring", "shelf.fill"]);
  });
});

test("finds calls by name", async () => {
  const file = await parse(SHOP);
  expect(callees(file, file.calls("fill", "open", "close"))).toEqual(["open", "shelf.fill"]);
});

test.each([
  "Ring()",
  "Ring {}",
  "Ring<Int>()",
  "Ring.init()",
  "till.Ring?()",
  "`Ring`()",
  "Ring /* now */ ()",
])("finds the call %s in a body", async (call) => {
  const file = await parse(`func sell() { _ = ${call}; ${FILLER} }`);
  expect(file.calls("Ring").map((node) => file.textOf(node))).toEqual([call]);
});

describe("a skim", () => {
  test("frees the bodies that it entered first, and no others", async () => {
    const file = await parse(SHOP);
    const [, ring] = file.all("call", /ring/);
    const [, , fill] = file.skim(() => file.all("call"));
    const again = file.all("call");
    expect(callees(file, again)).toEqual(["open", "till.ring", "shelf.fill"]);
    expect(again[1]).toBe(ring);
    expect(again[2]).not.toBe(fill);
  });

  test("keeps a body that declares a type", async () => {
    const file = await parse(`func f() { struct Local {}; ${FILLER} }`);
    const [local] = file.skim(() => file.all("typeDeclaration"));
    expect(file.all("typeDeclaration")[0]).toBe(local);
  });
});

test("a name in a body that was freed means a node of the new reading", async () => {
  const steps = Array.from({ length: 20 }, (_, step) => `step${step}()`).join("\n");
  const project = await loadProject([
    { path: "A.swift", text: `func f() {\nlet total = 1\n${steps}\nuse(total)\n}` },
  ]);
  const [file] = project.swiftFiles;
  const declarationOfUse = () => project.referenceOf(file.all("identifier").at(-1)).local;
  const first = file.skim(declarationOfUse);
  expect(declarationOfUse()).toBe(file.all("namePattern")[0]);
  expect(declarationOfUse()).not.toBe(first);
});
