import { isRepresentable, loadProject, selectorsOf } from "@swift-codemods/core";
import { hasCompiler, typecheckWithObjc } from "@swift-codemods/testing";
import { describe, expect, test } from "vitest";

const DECLARATIONS = `import UIKit
struct Record {}
class Plain {}
class Derived: NSObject {}
class Box<T>: NSObject {}
class IntBox: Box<Int> {}
enum Suit { case hearts }
enum Raw: Int { case one }
@objc enum Level: Int { case low }
protocol Native {}
protocol Bound: AnyObject {}
@objc protocol Exposed {}
typealias Count = Int
typealias Handler = (String) -> Void
`;

const TYPES =
  `Int UInt8 Double Bool String Character Date URL NSRange CGPoint ComparisonResult Selector ObjCBool Any AnyObject
  AnyClass AnyHashable Error NSError NSNumber UIView UIScrollViewDelegate Record Plain Derived Box<Int> IntBox Suit Raw Level
  Native Bound Exposed Count Handler Derived.Type Plain.Type Int.Type UnsafeRawPointer OpaquePointer Range<Int> Void`.split(
    /\s+/,
  );

const SHAPES = [
  (type) => type,
  (type) => `${type}?`,
  (type) => `${type}??`,
  (type) => `[${type}]`,
  (type) => `[${type}]?`,
  (type) => `[${type}?]`,
  (type) => `[[${type}]]`,
  (type) => `[String: ${type}]`,
  (type) => `(${type}, Int)`,
  (type) => `() -> ${type}`,
  (type) => `((Int, ${type}) -> Void)?`,
  (type) => `UnsafeMutablePointer<${type}>`,
];

const MEMBERS = [
  ...TYPES.flatMap((type) => SHAPES.map((shape) => `var NAME: ${shape(type)} { fatalError() }`)),
  ...TYPES.flatMap((type) => [`func NAME() -> ${type} { fatalError() }`, `func NAME(a: Int, b: ${type}) {}`]),
  ...["Int", "Derived", "Level"].map((type) => `var NAME: Set<${type}> { fatalError() }`),
  ...["Exposed & UIScrollViewDelegate", "UIView & Exposed", "Native & Exposed"].map(
    (type) => `func NAME(_ a: ${type}) {}`,
  ),
  ...[
    "1",
    "-2.5",
    '"a" + "b"',
    "[1, 2.5]",
    "[Suit.hearts]",
    '["a": Derived()]',
    "Date()",
    "Level.low",
    "Plain()",
    'Int("1")',
    "1 < 2",
  ].map((value) => `let NAME = ${value}`),
  "func NAME(_ a: Int...) {}",
  "func NAME(_ a: inout Int) {}",
  "func NAME<T>(_ a: T) {}",
  "func NAME(_ a: (inout Int) -> Void) {}",
  "func NAME(_ a: () throws -> Void) {}",
  "func NAME(_ a: @escaping () -> Void) {}",
  "func NAME() -> Self { self }",
  "func NAME() -> Never { fatalError() }",
  "static var NAME: Int { 0 }",
];

const SIGNATURES =
  `a() a(_:) a(x:) a(_:y:) a(_:_:) post(amount:to:) move(from:) moveTo(point:) load(URL:) run(after:then:) send(toServer:)
  add(into:) fetch(upTo:) step(over:) walk(through:) pick(without:) lean(against:) sit(beside:) go(between:) look(under:)
  find(matching:) join(using:) wait(until:) stay(within:) say(about:) hop(across:) keep(during:) fly(toward:) trade(versus:)
  logIn(user:) init(name:) init(_:) init(from:) init(withName:age:) init(contentsOf:) rest(since:) land(onto:) cut(except:)`.split(
    /\s+/,
  );

const lineOf = (error) => Number(error.split(":")[1]);

describe.skipIf(!hasCompiler())("agrees with the compiler", () => {
  test(`on which of ${MEMBERS.length} members are representable`, async () => {
    const members = MEMBERS.map((member, index) => `@objc ${member.replace("NAME", `member${index}`)}`);
    const text = `${DECLARATIONS}class Subject: NSObject {\n${members.join("\n")}\n}\n`;
    const refused = new Set(typecheckWithObjc({ "Subject.swift": text }).errors.map(lineOf));
    const project = await loadProject([{ path: "Subject.swift", text }]);

    const disagreements = project.members.flatMap((member) => {
      if (member.owner.name !== "Subject") return [];
      const compiler = refused.has(member.file.positionOf(member.declaration.start).line) ? "no" : "yes";
      const ours = isRepresentable(member, project).answer;
      return ours === compiler
        ? []
        : `${member.file.textOf(member.declaration)}: ${ours}, but the compiler says ${compiler}`;
    });
    expect(disagreements).toEqual([]);
    expect(refused.size).toBeGreaterThan(200);
    expect(MEMBERS.length - refused.size).toBeGreaterThan(200);
  });

  test("on selectors", async () => {
    const declarations = [
      ...SIGNATURES.map((signature) => {
        const [name, ...labels] = signature.split(/[(:)]/).filter(Boolean);
        return `${name === "init" ? "" : "func "}${name}(${labels.map((label, index) => `${label} p${index}: Int`).join(", ")}) {}`;
      }),
      "var isOn = true",
      "var url = 0",
      "subscript(index: Int) -> NSObject { get { fatalError() } set {} }",
      "subscript(key: String) -> NSObject { get { fatalError() } set {} }",
    ];
    const classOf = (declaration, index, probe = "") =>
      `class C${index}: NSObject { @objc ${declaration}; ${probe} }`;
    const project = await loadProject([
      {
        path: "A.swift",
        text: declarations.map((declaration, index) => classOf(declaration, index)).join("\n"),
      },
    ]);

    // A second method that claims our selector must collide with the first.
    const probes = project.members.flatMap((member, index) =>
      selectorsOf(member).map((selector) => ({ selector, declaration: declarations[index] })),
    );
    const lines = probes.map(({ selector, declaration }, index) => {
      const parameters = [...selector.matchAll(/:/g)].map((_, position) => `p${position}: Int`);
      return classOf(declaration, index, `@objc(${selector}) func probe(${parameters.join(", ")}) {}`);
    });
    const { errors } = typecheckWithObjc({ "A.swift": `${lines.join("\n")}\nimport Foundation\n` });
    const colliding = new Set(errors.filter((error) => error.includes("conflicts with")).map(lineOf));
    expect(probes.filter((_, index) => !colliding.has(index + 1))).toEqual([]);
    expect(probes).toHaveLength(declarations.length + 4);
  });
});

// The Linux compiler crashes on these, so they follow the documented convention for NSError.
test.each([
  ["func save() throws {}", "saveAndReturnError:"],
  ["func save(to path: String) throws {}", "saveTo:error:"],
  ["func save(_ path: String, then: () -> Void) throws {}", "save:error:then:"],
  ["func run(block: () -> Void) throws {}", "runAndReturnError:block:"],
  ["init(path: String) throws {}", "initWithPath:error:"],
])("%s has the selector %s", async (declaration, selector) => {
  const project = await loadProject([{ path: "A.swift", text: `class A: NSObject { ${declaration} }` }]);
  expect(project.members.map(selectorsOf)).toEqual([[selector]]);
});
