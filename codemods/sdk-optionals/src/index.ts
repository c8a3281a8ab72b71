import { defineCodemod, Draft, type Codemod, type Rule } from "@swift-codemods/core";
import { isAppleModule } from "@swift-codemods/sdk";
import { reportOptionalArguments } from "./adding/arguments.ts";
import { candidatesIn, changedPropertiesOf } from "./adding/candidates.ts";
import { unwrapNewOptionals } from "./adding/values.ts";
import { FINDINGS } from "./findings.ts";
import { HeldFindings } from "./held-findings.ts";
import { removeUnwrapping } from "./removing/places.ts";
import { Sources } from "./sources.ts";

/** Code that imports only these may be built against another implementation than Apple's. */
const PORTABLE = new Set(
  "Swift Foundation FoundationNetworking FoundationXML CoreFoundation Dispatch Darwin Glibc XCTest Testing PackageDescription".split(
    " ",
  ),
);

export const sdkOptionals: Codemod = defineCodemod({
  name: "sdk-optionals",
  summary: "Add and remove unwrapping where Apple's frameworks changed what is optional.",
  description:
    "Removes the !, ?, ??, test for nil, cast or optional binding of a value that the SDK no longer gives as an optional, " +
    "and follows that value through variables. A value that became optional gets a ? where its result may be nil, " +
    "a ! where the old code trapped too, and otherwise a finding.",
  isUpgrade: true,
  findings: FINDINGS,
  examples: [
    {
      before: "import AppKit\nfunc length(of view: NSTextView) -> Int { return view.string?.count ?? 0 }",
      after: "import AppKit\nfunc length(of view: NSTextView) -> Int { return view.string.count }",
    },
    {
      before:
        "import AppKit\nfunc show(_ view: NSTextView) {\n  guard let text = view.string, !text.isEmpty else { return }\n  print(text)\n}",
      after:
        "import AppKit\nfunc show(_ view: NSTextView) {\n  let text = view.string\n  guard !text.isEmpty else { return }\n  print(text)\n}",
    },
    {
      before: "import Metal\nfunc flush(_ queue: MTLCommandQueue) { queue.makeCommandBuffer().commit() }",
      after: "import Metal\nfunc flush(_ queue: MTLCommandQueue) { queue.makeCommandBuffer()?.commit() }",
    },
  ],

  prepare({ project }) {
    const imported = new Set(project.swiftFiles.flatMap(({ imports }) => imports));
    const isForApple = [...imported].some((name) => !PORTABLE.has(name) && isAppleModule(name));
    const sources = new Sources(project, imported);
    const properties = changedPropertiesOf(project);
    const followOptionality: Rule = (context) => {
      // Swift 2 had hardly any other Foundation than Apple's.
      if (!isForApple && project.versionOf(context.file) !== 2) return;
      const draft = new Draft(context.file);
      const findings = new HeldFindings();
      const pass = { file: context.file, project, sources, draft, findings };
      unwrapNewOptionals(pass, candidatesIn(context.file, properties));
      reportOptionalArguments(pass);
      removeUnwrapping(pass);
      draft.commit(context.edit);
      findings.commit(context);
    };
    return [followOptionality];
  },
});

export default sdkOptionals;
