import { defineCodemod, type Codemod, type Rule } from "@swift-codemods/core";
import { FINDINGS } from "./findings.ts";
import { reportPolyfills } from "./polyfills.ts";
import { reportLostWitnesses } from "./conformances.ts";
import { nameGetters } from "./selectors.ts";
import { mergeManagerStates } from "./swift-2/bluetooth.ts";
import { bridgeToClasses } from "./swift-2/class-members.ts";
import { reorderCoreGraphics, rewriteCoreGraphics } from "./swift-2/core-graphics.ts";
import { nameErrorCodes } from "./swift-2/error-codes.ts";
import { addGenericArguments } from "./swift-2/generics.ts";
import { reportIntegerMasks, rewriteLostCases } from "./swift-2/options.ts";
import { followOverlays } from "./swift-2/overlays.ts";
import { dropRefSuffixes } from "./swift-2/references.ts";
import { Spellings } from "./swift-2/spellings.ts";
import { renameUses, reorderFunctions } from "./uses.ts";

function inSwift2(...rules: Rule[]): Rule {
  return (context) => {
    if (context.project.versionOf(context.file) === 2) for (const rule of rules) rule(context);
  };
}

export const sdkRenames: Codemod = defineCodemod({
  name: "sdk-renames",
  summary: "Follow what UIKit, AppKit and Apple's other frameworks have renamed since Swift 2.",
  description:
    "One table has each API's name today and the names that it had: types that became nested, constants and notifications that became members, members and labels, methods that became properties, and C functions that became members or initializers. A namesake of the project's stays.",
  isUpgrade: true,
  findings: FINDINGS,
  examples: [
    {
      before:
        "func tap(_ button: UIButton, for state: UIControlState) { button.superview?.bringSubview(toFront: button) }",
      after:
        "func tap(_ button: UIButton, for state: UIControl.State) { button.superview?.bringSubviewToFront(button) }",
    },
    {
      before: "func check(_ box: NSButton) { box.state = NSOnState }",
      after: "func check(_ box: NSButton) { box.state = .on }",
    },
    {
      before: "let data = UIImageJPEGRepresentation(chosen ?? fallback, 0.8)",
      after: "let data = (chosen ?? fallback).jpegData(compressionQuality: 0.8)",
    },
  ],

  rules: [
    reportPolyfills,
    reportLostWitnesses,
    inSwift2(
      rewriteCoreGraphics,
      rewriteLostCases,
      reportIntegerMasks,
      dropRefSuffixes,
      bridgeToClasses,
      addGenericArguments,
      followOverlays,
      nameErrorCodes,
    ),
    mergeManagerStates,
    nameGetters,
  ],

  prepare({ project }) {
    const spellings = new Spellings(project);
    return [(context) => renameUses(context, spellings)];
  },

  laterRules: [inSwift2(reorderCoreGraphics, reorderFunctions)],
});

export default sdkRenames;
