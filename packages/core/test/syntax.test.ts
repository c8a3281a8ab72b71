import { swiftInterface } from "@swift-codemods/sdk";
import { describe, expect, test } from "vitest";
import { loadProject } from "../src/index.ts";

const parse = async (text) => (await loadProject([{ path: "A.swift", text }])).swiftFiles[0];

describe("parses", () => {
  test.each([
    'class A {\n#if DEBUG\nfunc f() {}\n#elseif os(iOS) &&\n  X\nvar a = 1\n#else\n#error("no")\n#endif\n}',
    "switch a {\n#if X\ncase .b: f()\n#endif\ndefault: ()\n}",
    "protocol P { associatedtype T: A, B }",
    "if let a = x, b: Int = y where a > b { f() }",
    "if let\n  a = x,\n  b = y\n{ f() }",
    "for var i = 0; i < n; i += 1 { f(i) }",
    "for (var i = 0; i < n; i++) { f(i) }",
    "for ;; { f() }",
    "func f(inout a: Int, var b c: Int, d: protocol<A, B>, e: protocol<>) {}",
    "protocol P {\n  typealias Element\n}",
    "func <<T>(a: T, b: T) -> Bool { return true }",
    "let f: (String!) -> [Int!] = g as Handler!",
    "func f() throws(E) -> sending T { do throws(E) { try g() } }",
    "class A { nonisolated(unsafe) var a = 1\n isolated deinit {} }",
    'let r = /[a-z"]+\\//; let s = #/a/b/#',
    "resolve(()); lock() ; defer { unlock() }",
    "switch a { \ncase .b where x, .c where y: f()\n}",
    "if let a = await b.c { f() }",
    "let a = .true",
    "enum Unit { case none, day(_: Int), span(_ : Int, _: Int) }",
    "for a in try await b() where await a.isOn { f() }",
    "switch a {\ncase (2 * b)..<(5 * b), .min..<0, (c)...: f()\n}",
    "switch a {\ncase .done():\n  f()\n  ()\n}",
    "if case .done() = a { f() }",
    "typealias Format = (Int!) -> String!",
    "f((try? g() as Int??) != nil)",
    "switch a {\ncase let .b(c)\nwhere c > 1: f()\n}",
    "switch a {\ncase .b:\n  f()\n  open(c, at: 1)\n}",
    "switch a {\ncase .b:\n  c = 1\n  prefix = 2\n}",
    "switch a {\ncase .b:\n  let prefix: C\n  if d <= 1 {\n    prefix = e\n  }\n  return prefix + f\n}",
    "let a = (any() >>- b) >>- c",
    "f(/,\\s*\\)/, 50%)",
    "typealias Visit = (_: Node, _ depth: Int) -> Void",
    "protocol P {\n  associatedtype A: Q = Int where A.B: R\n  associatedtype C\n  where\n    C.D == A,\n    C.E == A\n}",
    "typealias Span<T> = Range<T> where T: Strideable, T.Stride: SignedInteger",
    "f(a[1]!!, 24 /* hours */ * 60)",
    "switch a {\ncase .b:\n  f()\n  @MainActor func g() {}\n}",
    "switch a {\ncase .b:\n  f()\n  @inline(__always) func g() {}\ndefault: break\n}",
    "struct A {\n  init<B, C>(b: B, c: C)\n  where B: P,\n    C == B.D\n  {\n    f()\n  }\n}",
    "func f() {\n  a = 0\n  final = 0\n  b._$change()\n}",
    "let $ = Tools()\nself.$.run()",
    "func <<<(a: A, b: B) {}\nfunc +=< C: P>(a: A, b: C) {}",
    "func f(a: isolated (any Actor)? = #isolation) { g().nonisolated() }",
    "@_specialize(where T == Int) func f<T>(a: T) {}",
    "guard case 200..<300 = a.status else { return }",
    'if let a = b, case -1...1 = a, case "c" = d { f() }',
    "do { try f() } catch A.b,\n  C.d(_) { g() }",
    "let a = b\n  * c\n  / d\n  < e",
    "let a = b\n  is C",
    "f { [] (a: A) in g(a) }",
    "func f() {\n  g();;\n  indirect = 1\n  unowned(unsafe) let a = b\n}",
    "var a: Int { set.count }\nvar b: Int { get(c) }",
    "@objc protocol P { var on: Bool { @objc(isOn) get @objc(turn:) set } }",
    "infix operator <<<{ associativity left }\nprecedencegroup A { higherThan: B, C }\nf()",
    "let a = 1\n/* one\n two */ let b = 2",
    "func f() {\n  g()\n  /* a */ /* b */ if c { h() }\n  d = e /* f\n */ g()\n}",
    '@available(iOS 17, *) @MainActor\n#Preview("a", traits: .b) {\n  @Previewable @State var c = 1\n  D()\n}',
    "public #make(a)",
    "for a in b {\n  f(a)\n}\n\n// Now\n{ c = d }()",
    "typealias Job = (queue: dispatch_queue_t!, count: Int)",
    "switch a { case .b, .c where d < 2: f() }",
    "enum A { case b(Box<Int>), c(Int), d(Box<Int>) }\nfunc f(a: Box<Int>) { g(()) }",
    "\uFEFFlet a = 1\rlet b = 2\r",
  ])("%j", async (text) => {
    const file = await parse(text);
    expect(file.unparsed).toEqual([]);
    expect(file.root.statements).not.toHaveLength(0);
  });

  test("the declarations of the standard library and the overlays", async () => {
    expect((await parse(swiftInterface())).unparsed).toEqual([]);
  });

  test.each(["Task<Void> { f() }", "Task<[A.B]> { f() }.start()", "Task<[A: B?]> { f() }"])(
    "%s as a call",
    async (text) => {
      expect((await parse(`let a = ${text}`)).calls("Task")).toHaveLength(1);
    },
  );

  test("a managed method without a body", async () => {
    const file = await parse(
      "class Shelf {\n\t@objc(addBooksObject:)\n\t@NSManaged public func add(_ book: Book)\n\t@NSManaged func clear()\n}",
    );
    expect(file.unparsed).toEqual([]);
    expect(
      file
        .all("function")
        .map(({ keyword, name, parameters, body }) => [keyword, name.text, parameters.length, body]),
    ).toEqual([
      ["func", "add", 1, undefined],
      ["func", "clear", 0, undefined],
    ]);
  });

  test.each([
    ["pin(50%).top(7.5%, b%)", "postfix", (node) => node.operator.text, ["%", "%", "%"]],
    ["let a = 60.0° + f(b°).c * 5% * 3", "postfix", (node) => node.operator.text, ["°", "°", "%"]],
    [
      "f(a: Pair<B, C>.d, [Pair<B?, [C]>.E(g), Pair<B, Box<C>>.self])",
      "member",
      (node) => node.base.typeArguments.length,
      [2, 2, 2],
    ],
    ["func f(a: Pair<B, C>.Index) { g(A<b, c > .d) }", "binary", (node) => node.operator.text, ["<", ">"]],
    ["let a = b\n  | c // both\n  | d", "binary", (node) => node.operator.text, ["|", "|"]],
    ["let a = b\n  ^ (c)\n  & .d", "binary", (node) => node.operator.text, ["^", "&"]],
    ["let a = -(b + c).d * ~(e)", "prefix", (node) => node.operand.kind, ["member", "parenthesized"]],
    ["on { (self: Self, b: B) in self.f() }", "parameter", (node) => node.name.text, ["self", "b"]],
    ["switch self {\ncase let Failed(why): f(why)\n}", "namePattern", (node) => node.name.text, ["why"]],
    ["switch self {\ncase Failed(let why): f(why)\n}", "enumPattern", (node) => node.name.text, ["Failed"]],
    [
      "postfix operator ...\nprefix operator ..<\npostfix func ... <T>(a: T) {}\nfunc ... (a: A, b: A) {}",
      "function",
      (node) => node.name.text,
      ["...", "..."],
    ],
    ["f(^a, /B.c)", "prefix", (node) => node.operator.text, ["^", "/"]],
    ["if let a = try? b.c { f() }", "prefix", (node) => node.operator.text, ["try?"]],
    [
      "if let a = try? b() as? C {}\nswitch try? d() { default: () }",
      "prefix",
      (node) => node.operand.kind,
      ["cast", "call"],
    ],
    [
      "f((a as? A.B), (c as! C.D.E).g, h as? P.Type ?? i)",
      "cast",
      (node) => node.type.name.text,
      ["B", "E", "Type"],
    ],
    ["each { f($0) }", "call", (node) => node.callee.name.text, ["each", "f"]],
    ['print("\\(f(a: ())) (())")', "tuple", (node) => node.elements.length, [0]],
    ["f(a ?? _Node<B>.zero)", "member", (node) => node.base.typeArguments.length, [1]],
    ["@_specialize(Int) func f<T>(a: T) { g(()) }", "attribute", (node) => node.argumentText, ["Int"]],
    ["f(a ~ b)", "binary", (node) => node.operator.text, ["~"]],
    ["f([any, some])", "identifier", (node) => node.name.text, ["f", "any", "some"]],
    ["if case a...b = c {}", "identifier", (node) => node.name.text, ["a", "b", "c"]],
    ["for case (let a, let b as B) in c {}", "namePattern", (node) => node.name.text, ["a", "b"]],
    ["on { (_ a, _ b: B) in f() }", "parameter", (node) => node.name.text, ["a", "b"]],
    ["f\n/* then */ (a).g()", "call", (node) => node.callee.base.kind, ["parenthesized"]],
    ["func f() {\n  let a = 1\n  /* then */ g(a)\n}", "call", (node) => node.callee.name.text, ["g"]],
    ["@available(macOS 14, *)\n#Preview { A() }", "call", (node) => node.callee.name.text, ["A"]],
    [
      "switch a {\ncase .b, .c where (d < 2) && (d >= 1): f()\ncase .e, .g where !h: f()\n}",
      "clause",
      (node) => [node.patterns.length, node.where.operator.text],
      [
        [2, "&&"],
        [2, "!"],
      ],
    ],
    [
      "f(Array<Int>)\nf(a: Pair<Box<Int?>, [B]>)",
      "argument",
      (node) => node.value.typeArguments.map(({ kind }) => kind),
      [["namedType"], ["namedType", "arrayType"]],
    ],
    ["f(a, to: Swift.Pair<A, B>)", "argument", (node) => node.value.typeArguments.length, [0, 2]],
    ["a[k]!++\nb?.c--", "postfix", (node) => node.operator.text, ["++", "!", "--", "?"]],
    ["a[k]!![0]\nb[k]??.c\nd ?? [1]", "postfix", (node) => node.operator.text, ["!", "!", "?", "?"]],
    ["let f: A! -> B", "optionalType", (node) => node.isImplicit, [true]],
    ["infix operator <<<: AdditionPrecedence\nlet a = 1", "variable", (node) => node.keyword, ["let"]],
    [
      "let f: (A, _ b: B?...) -> C",
      "specifiedType",
      (node) => node.specifier + node.type.kind,
      ["...optionalType"],
    ],
    ["on { (a: A, b: B...) in f() }", "parameter", (node) => node.isVariadic, [false, true]],
    [
      "func f(a: @Sendable (K, L) throws -> K, b: @escaping @MainActor (K) async -> K) {}",
      "functionType",
      (node) => [node.parameters.length, node.throws, node.isAsync],
      [
        [2, true, false],
        [1, false, true],
      ],
    ],
    ["on { @MainActor (a) async -> B in a }", "parameter", (node) => node.name.text, ["a"]],
    ["on { final in\n  final\n}", "parameter", (node) => node.name.text, ["final"]],
    [
      "protocol P {\n  associatedtype A: Q, R = [Int] where A.B: S\n  associatedtype C = Int\n  where C: S,\n    A == C\n  associatedtype D: Q where D.B == A\n}",
      "typeAlias",
      (node) => [node.bound?.kind, node.type?.kind, node.constraints.length],
      [
        ["compositionType", "arrayType", 1],
        [undefined, "namedType", 2],
        ["namedType", undefined, 1],
      ],
    ],
    [
      '@_silgen_name("a") private func read<T>(_ a: T) -> Int\n@asmname("b")\nfunc stop()\nfunc go() {}',
      "function",
      (node) => [node.name.text, node.parameters.length, node.returns?.name.text],
      [
        ["read", 1, "Int"],
        ["stop", 0, undefined],
        ["go", 0, undefined],
      ],
    ],
    ["bind {\n}\nset: {\n}", "argument", (node) => node.label?.text, [undefined, "set"]],
  ])("%j with its real names", async (text, kind, nameOf, names) => {
    const file = await parse(text);
    expect(file.unparsed).toEqual([]);
    expect(file.all(kind).map(nameOf)).toEqual(names);
  });

  test.each([
    "a = b!/* c() */\nd()",
    "a[0] = b!//switch to c()\nd()",
    "func f() {\n  //* first, c()\n  if (a == b) { return }\n  d() {[weak self] in\n  }\n}",
  ])("no code in the comment of %j", async (text) => {
    const file = await parse(text);
    expect(file.unparsed).toEqual([]);
    expect(file.all("call").map(({ callee }) => file.textOf(callee))).toEqual(["d"]);
  });

  test("a comment opener in a string", async () => {
    expect((await parse('let a = "/*"; f(); let b = "*/"')).all("call")).toHaveLength(1);
  });
});

function bracketed(file, node) {
  const show = (part) => bracketed(file, part);
  if (node.kind === "binary") return `(${show(node.left)} ${node.operator.text} ${show(node.right)})`;
  if (node.kind === "cast") return `(${show(node.value)} ${node.operator.text} ${file.textOf(node.type)})`;
  if (node.kind === "ternary")
    return `(${show(node.condition)} ? ${show(node.then)} : ${show(node.otherwise)})`;
  return node.kind === "prefix" ? `(${node.operator.text} ${show(node.operand)})` : file.textOf(node);
}

test.each([
  ["a + b.c() * d", "(a + (b.c() * d))"],
  ["a + b as? Int ?? -c.d", "(((a + b) as? Int) ?? (- c.d))"],
  ["a ?? b ?? c", "(a ?? (b ?? c))"],
  ["a.b*1000 + c*d", "((a.b * 1000) + (c * d))"],
  ["a*=b /* c*/", "(a *= b)"],
  ["a - b - c", "((a - b) - c)"],
  ["a < b && c as Int > d || e", "(((a < b) && ((c as Int) > d)) || e)"],
  ["x = a ? b : c ? d : e", "(x = (a ? b : (c ? d : e)))"],
  ["x = try? f() as? T", "(x = (try? (f() as? T)))"],
  ["a | b << 2 & c", "(a | ((b << 2) & c))"],
  ["Box<A.B>.make()", "Box<A.B>.make()"],
])("folds %s by Swift's precedence", async (text, expected) => {
  const file = await parse(text);
  expect(bracketed(file, file.root.statements[0])).toBe(expected);
});

test.each([
  ["class A {\n  func f() {\n    g()\n    let = = 1\n    h()\n  }\n}", ["let = = 1"], 2],
  ["class A {\n  func f() {\n    g(1,\n  }\n  func k() { h() }\n}", ["g(1,"], 1],
  ["func f<\n  T\n>(a: T) where\n  T: P {\n  g()\n  let = = 1\n}", ["let = = 1"], 1],
  ["while a.await(b) { g() }\nlet = = 1", ["let = = 1"], 2],
  ["g()\nclass : : {\n  func f() { h() }\n}", ["class : : {\n  func f() { h() }\n}"], 1],
])("leaves out only what is broken in %j", async (text, regions, calls) => {
  const file = await parse(text);
  expect(file.unparsed.map((span) => file.textOf(span))).toEqual(regions);
  expect(file.all("call")).toHaveLength(calls);
});
