import { defineCodemod, type Codemod } from "@swift-codemods/core";
import { openPublics } from "./open.ts";
import { widenPrivates } from "./private/widening.ts";

export const accessLevels: Codemod = defineCodemod({
  name: "access-levels",
  summary: "Keep what Swift 2's private and public meant, with fileprivate and open.",
  proposal: "SE-0025, SE-0117, SE-0169",
  isUpgrade: true,
  writtenIn: 2,
  examples: [
    {
      before: "struct Safe { private var code = 7 }\nfunc crack(_ safe: Safe) -> Int { return safe.code }",
      after: "struct Safe { fileprivate var code = 7 }\nfunc crack(_ safe: Safe) -> Int { return safe.code }",
      from: 2,
    },
    {
      before: "public class Door { public func knock() {} }",
      after: "open class Door { open func knock() {} }",
      from: 2,
    },
  ],
  prepare: (context) => [widenPrivates, openPublics(context)],
});

export default accessLevels;
