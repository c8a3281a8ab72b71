import { defineCodemod, type Codemod } from "@swift-codemods/core";
import { FINDINGS } from "./findings.ts";
import { Flows } from "./flows.ts";
import { checkOwnership } from "./ownership.ts";
import { rewrite } from "./rewrite.ts";
import { addSupportFiles, declaresSupport, rivalTypeFor } from "./support-files.ts";

const TRIGGER = /\bUnmanaged\b|\.(take|pass)(Retained|Unretained)/;

export const unsafeReference: Codemod = defineCodemod({
  name: "unsafe-reference",
  summary: "Move from Unmanaged to the proposed UnsafeReference, and add that type.",
  description:
    "UnsafeReference was proposed in 2015 and never shipped, so this adds the type to each module that needs it. Unmanaged still works, so no project needs this to compile.",
  isOptIn: true,
  findings: FINDINGS,
  triggers: [TRIGGER],
  examples: [
    {
      before:
        "let context = Unmanaged.passRetained(owner).toOpaque()\nlet same = Unmanaged<Owner>.fromOpaque(context).takeRetainedValue()",
      after:
        "let context = UnsafeReference(retaining: owner).toOpaque()\nlet same = UnsafeReference<Owner>(bitPattern: context).release()",
    },
    {
      before: "let name = ABRecordCopyCompositeName(person)?.takeRetainedValue()",
      after: "let name = UnsafeReference(ABRecordCopyCompositeName(person))?.release()",
    },
  ],

  runOnProject(context) {
    const files = context.files.filter((file) => {
      const start = declaresSupport(file) ? -1 : file.text.search(TRIGGER);
      const rival = start >= 0 && rivalTypeFor(file, context.project);
      if (rival)
        context
          .outputFor(file)
          .report(
            { start, end: start },
            `The project has another type named UnsafeReference, at ${rival}. Rename it and run again.`,
            FINDINGS["name-taken"],
          );
      return start >= 0 && !rival;
    });
    const flows = new Flows({ ...context, files });
    rewrite(flows, { ...context, files });
    for (const file of files) checkOwnership(file, context.project, context.outputFor(file));
  },

  finish: addSupportFiles,
});

export default unsafeReference;
