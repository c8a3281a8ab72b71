import { defineCodemod } from "@swift-codemods/core";
import { FINDINGS } from "./findings.ts";
import { reportPolyfills } from "./polyfills.ts";
import { reportLostWitnesses } from "./conformances.ts";
import { renameUses } from "./uses.ts";

export const sdkRenames = defineCodemod({
  name: "sdk-renames",
  summary: "Follow what UIKit, AppKit and Apple's other frameworks renamed in Swift 4 and 4.2.",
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

  rules: [renameUses, reportPolyfills, reportLostWitnesses],
});

export default sdkRenames;
