import { defineCodemod, type Codemod } from "@swift-codemods/core";
import { markDynamic, markEach, markGroups } from "./attributes.ts";
import { removeInferenceSetting } from "./build-setting.ts";
import { SelectorIndex } from "./collisions.ts";
import { EVIDENCE } from "./evidence/index.ts";
import { swift3Inference } from "./evidence/swift-3-inference.ts";
import { Exposure } from "./exposure.ts";
import { FINDINGS } from "./findings.ts";
import { Needs } from "./needs.ts";
import { plan } from "./plan.ts";
import { reportUnseenClients } from "./unedited.ts";

const OPTIONS = {
  mode: {
    description: "minimal adds what some use needs; complete adds all that Swift 3 inferred",
    choices: ["minimal", "complete"],
  },
  style: {
    description: "grouped writes @objcMembers or @objc extension where that exposes the same members",
    choices: ["each", "grouped"],
  },
} as const;

export const objcInference: Codemod<typeof OPTIONS> = defineCodemod({
  name: "objc-inference",
  summary: "Add the @objc attributes that Swift 4 stopped inferring.",
  proposal: "SE-0160",
  options: OPTIONS,

  findings: FINDINGS,
  examples: [
    {
      before:
        "class Wall: UIView {\n    let action = #selector(paint)\n    func paint() {}\n    func wash() {}\n}",
      after:
        "class Wall: UIView {\n    let action = #selector(paint)\n    @objc func paint() {}\n    func wash() {}\n}",
    },
    {
      options: { mode: "complete" },
      before: "class Wall: UIView {\n    var height = 2.5\n    var doors: Int?\n}",
      after: "class Wall: UIView {\n    @objc var height = 2.5\n    var doors: Int?\n}",
    },
  ],

  runOnProject(given) {
    const context = { ...given, project: given.project.withAbsentClasses() };
    const { project, options } = context;
    const exposure = new Exposure(project);
    const needs = new Needs(project, exposure, new SelectorIndex(project), context);
    for (const gather of EVIDENCE) gather(needs);
    if (options.mode === "complete") swift3Inference(needs);

    const accepted = plan(needs);
    const ungrouped = new Set(
      options.style === "grouped" ? markGroups(accepted, exposure, context) : accepted,
    );
    const alone = accepted.filter((need) => ungrouped.has(need) || needs.customSelectors.has(need.member));
    markEach(alone, needs.customSelectors, context);
    markDynamic(needs.dynamic, exposure, context);
    if (options.mode === "minimal") reportUnseenClients(needs);
  },

  finish: removeInferenceSetting,
});

export default objcInference;
