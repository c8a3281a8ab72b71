import { defineCodemod, swift2Files, type SwiftFile } from "@swift-codemods/core";
import { renameCases } from "./cases.ts";
import { encodingVariableNames, renameEncodings } from "./encodings.ts";
import { Names } from "./names.ts";
import { renameTypes } from "./renamed-types.ts";
import { Conversion } from "./value-types/conversion.ts";
import { convertValueTypes } from "./value-types/convert.ts";
import { convertIdenticalUses } from "./value-types/identical.ts";
import { MUTABLE_CLASSES } from "./value-types/table.ts";

export const dropNsPrefix = defineCodemod({
  name: "drop-ns-prefix",
  summary: "Give Foundation's types the names that Swift 3 shipped.",
  proposal: "SE-0086, SE-0069",
  options: {
    "value-types": {
      description:
        "whether NSURL and its kin become structs; auto converts Swift 2 code, and in later code only what is provably the same",
      choices: ["auto", "always", "never"],
    },
  },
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

  runOnProject({ project, options, isEditable, outputFor }) {
    const policy = options["value-types"];
    const files = project.swiftFiles.filter(isEditable);
    const names = new Names(project);
    const encodingVariables = encodingVariableNames(project);
    const eligible = policy === "auto" ? swift2Files(project) : new Set(policy === "always" ? files : []);
    const conversion = new Conversion(
      files.filter((file) => eligible.has(file)),
      names,
      project,
    );

    const migrate = (file: SwiftFile) => {
      const context = { file, project, options, ...outputFor(file) };
      renameTypes(context, names);
      renameCases(context);
      renameEncodings(context, names, encodingVariables);
      if (policy === "never") return;
      if (eligible.has(file)) convertValueTypes(context, conversion, names);
      else convertIdenticalUses(context, names);
      for (const mention of names.mentionsIn(file, (name) => MUTABLE_CLASSES.includes(name))) {
        const name = mention.name.text;
        context.report(
          mention,
          `${name} has a value counterpart. If nothing relies on a shared reference, use a variable of type ${name.slice("NSMutable".length)}.`,
        );
      }
    };
    for (const file of files) file.skim(() => migrate(file));
  },
});

export default dropNsPrefix;
