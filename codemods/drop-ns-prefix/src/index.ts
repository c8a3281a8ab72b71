import {
  defineCodemod,
  swift2Files,
  type Codemod,
  type Project,
  type Rule,
  type SwiftFile,
} from "@swift-codemods/core";
import { renameCases } from "./cases.ts";
import { encodingVariableNames } from "./encoding-values.ts";
import { renameEncodings } from "./encodings.ts";
import { FINDINGS } from "./findings.ts";
import { Names } from "./names.ts";
import { renameTypes } from "./renamed-types.ts";
import { Conversion } from "./value-types/conversion.ts";
import { convertValueTypes } from "./value-types/convert.ts";
import { reportKeptClasses } from "./value-types/findings.ts";
import { convertIdenticalUses } from "./value-types/identical.ts";
import { reportMutableClasses, reportMutableClassesThatMeet } from "./value-types/mutable-classes.ts";

/** In an upgrade, earlier codemods have removed the signs of Swift 2. */
function writtenInSwift2(project: Project): Set<SwiftFile> {
  return project.hasSettledVersions
    ? new Set(project.swiftFiles.filter((file) => project.versionOf(file) === 2))
    : swift2Files(project);
}

const OPTIONS = {
  "value-types": {
    description:
      "whether NSURL and its kin become structs; auto converts Swift 2 code, and in later code only what is provably the same",
    choices: ["auto", "always", "never"],
  },
} as const;

export const dropNsPrefix: Codemod<typeof OPTIONS> = defineCodemod({
  name: "drop-ns-prefix",
  summary: "Give Foundation's types the names that Swift 3 shipped.",
  proposal: "SE-0086, SE-0069",
  options: OPTIONS,
  findings: FINDINGS,
  examples: [
    {
      before: "let defaults = NSUserDefaults.standardUserDefaults()",
      after: "let defaults = UserDefaults.standard",
    },
    { before: "class Timer { var inner: NSTimer? }", after: "class Timer { var inner: Foundation.Timer? }" },
    { before: "let id = NSUUID().uuidString", after: "let id = UUID().uuidString" },
    {
      options: { "value-types": "always" },
      before: "func size(data: NSData) -> Int { return data.length }",
      after: "func size(data: Data) -> Int { return data.count }",
    },
  ],

  prepare({ project, options, files }) {
    const policy = options["value-types"];
    const names = new Names(project);
    const encodingVariablesIn = encodingVariableNames(project, names);
    const isForAll = policy === "always" || (policy === "auto" && project.givenVersion === 2);
    const isJudged = policy === "auto" && project.givenVersion === undefined;
    const eligible = isJudged ? writtenInSwift2(project) : new Set(isForAll ? files : []);

    const renames: Rule[] = [
      (context) => renameTypes(context, names),
      renameCases,
      (context) => renameEncodings(context, names, encodingVariablesIn(context.file)),
    ];
    if (policy === "never") return renames;

    const conversion = new Conversion(new Set(files.filter((file) => eligible.has(file))), names, project);
    return [
      ...renames,
      (context) =>
        eligible.has(context.file)
          ? convertValueTypes(context, conversion, names)
          : convertIdenticalUses(context, names),
      reportKeptClasses(conversion, policy),
      policy === "always"
        ? reportMutableClasses(conversion, names)
        : reportMutableClassesThatMeet(conversion),
    ];
  },
});

export default dropNsPrefix;
