/** Apple's platforms have kept these generators of C from Swift since Swift 3. No other gives the same numbers. */
import { isOnlyOffApple, type Rule } from "@swift-codemods/core";
import { FINDINGS } from "./findings.ts";
import { isGlobal } from "./members/owners.ts";

const NON_NEGATIVE = "Write Int.random(in: 0...0x7fff_ffff), or give it the range that you need";
const ADVICE = new Map([
  ["rand", "Write Int32.random(in: 0...RAND_MAX), or give it the range that you need"],
  ["random", NON_NEGATIVE],
  ["lrand48", NON_NEGATIVE],
  ["mrand48", "Write Int(Int32.random(in: .min ... .max)), or give it the range that you need"],
  ["srand", "Remove it along with rand()"],
]);

export const reportRandomFunctions: Rule = ({ file, project, report }) => {
  for (const call of file.calls(ADVICE)) {
    const { callee } = call;
    if (callee.kind !== "identifier" || !isGlobal(callee, project)) continue;
    const name = callee.name.text;
    if (isOnlyOffApple(file, call.start) || call.arguments.length !== (name === "srand" ? 1 : 0)) continue;
    report(
      callee,
      `${name} is unavailable on Apple's platforms. ${ADVICE.get(name) ?? ""}. For numbers that repeat from a seed, use srand48 and drand48.`,
      FINDINGS["removed-api"],
    );
  }
};
