import { hasCompiler, migrateFiles, runProgram } from "@swift-codemods/testing";
import { describe, expect, test } from "vitest";
import codemod from "../src/index.ts";

const VALUES = "0.1, 3.5, Int64.max, UInt64.max, Double.nan, true".split(", ");

/** A program that prints, for each expression, a line with its result for each value. */
const programOf = (expressions) => `import Foundation
let numbers: [NSNumber] = [${VALUES.map((value) => `NSNumber(value: ${value})`).join(", ")}]
func show(_ value: Any?) -> String { return value.map { "\\($0)" } ?? "nil" }
func row(_ result: (NSNumber) -> String) { print(numbers.map(result).joined(separator: " ")) }
${expressions
  .map(
    (expression, index) => `func case${index}(_ number: NSNumber) -> String {
    let maybe: NSNumber? = number
    let json: [String: Any] = ["one": number, "list": [number], "table": ["key": number]]
    return show(${expression})
}
row(case${index})`,
  )
  .join("\n")}
`;

async function resultsOf(expressions, options) {
  const { files } = await migrateFiles(codemod, { "main.swift": programOf(expressions) }, options);
  return runProgram(files).trimEnd().split("\n");
}

describe.skipIf(!hasCompiler())("with 0.1, 3.5, Int64.max, UInt64.max, NaN and true", () => {
  const FLOATS = "0.1 3.5 9.223372e+18 1.8446744e+19 nan 1.0";

  test("casts to Float fail today", () => {
    expect(runProgram({ "main.swift": programOf(['json["one"] as? Float']) })).toMatch(/^nil 3.5 /);
  });

  test("preserve rounds every boxed number to Float", async () => {
    const casts = [
      'json["one"] as? Float',
      'json["one"] as! Float',
      "number as! Float",
      "number as? Float",
      "maybe as? Float",
      '(json["list"] as? [Float])?[0]',
      '(json["table"] as! [String: Float])["key"]',
      "Float(number)",
      "number as Float",
    ];
    expect(await resultsOf(casts)).toEqual(casts.map(() => FLOATS));
  });

  test("preserve truncates as Swift 3 did, which called the number's own accessor", async () => {
    const pairs = [
      ["Int8(number)", "number.int8Value"],
      ["number as Int", "number.intValue"],
      ["[number].map(UInt64.init)[0]", "number.uint64Value"],
      ["maybe as Double?", "number.doubleValue"],
      ["Bool(number)", "number.boolValue"],
    ];
    const results = await resultsOf(pairs.flat());
    expect(results.filter((_, row) => row % 2 === 0)).toEqual(results.filter((_, row) => row % 2 === 1));
    expect(results[0]).toMatch(/^0 3 -1 -1 \S+ 1$/);
  });

  test("exact gives what the casts give today", async () => {
    const casts = [
      "number as? Int8",
      "maybe as? Int64",
      "number as? UInt64",
      "number is Int",
      "!(maybe is Bool)",
    ];
    const results = await resultsOf(casts, { strategy: "exact" });
    expect(results).toEqual(
      runProgram({ "main.swift": programOf(casts) })
        .trimEnd()
        .split("\n"),
    );
    expect(results[1]).toBe("nil nil 9223372036854775807 nil nil 1");
  });
});
