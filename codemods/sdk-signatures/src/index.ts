import { defineCodemod, type Codemod, type Member } from "@swift-codemods/core";
import { FINDINGS } from "./findings.ts";
import { removeInheritedConformances } from "./gained-members.ts";
import { reportHiddenGlobals } from "./hidden-globals.ts";
import { qualifyHiddenTypes, resolveCollidingTypes } from "./nested-types.ts";
import { updateSignatures } from "./signatures.ts";

function mayDescendFromSdk({ owner }: Member): boolean {
  return (
    owner !== undefined &&
    (owner.unknownSuperclass !== undefined || owner.supertypes.some(({ origin }) => origin === "sdk"))
  );
}

export const sdkSignatures: Codemod = defineCodemod({
  name: "sdk-signatures",
  summary: "Give overrides and delegate methods the names and types that Apple's frameworks have today.",
  description:
    "A delegate method whose requirement has changed still compiles, and is never called. This gives overrides and " +
    "witnesses today's names, labels and types, and reports the methods that only look like one.",
  isUpgrade: true,
  findings: FINDINGS,
  examples: [
    {
      before: `class Player: UIViewController {
  override func prefersHomeIndicatorAutoHidden() -> Bool { return true }
}`,
      after: `class Player: UIViewController {
  override var prefersHomeIndicatorAutoHidden: Bool { return true }
}`,
    },
    {
      before: `class Album: NSObject, UIImagePickerControllerDelegate {
  func imagePickerController(_ picker: UIImagePickerController, didFinishPickingMediaWithInfo info: [String: Any]) {}
}`,
      after: `class Album: NSObject, UIImagePickerControllerDelegate {
  func imagePickerController(_ picker: UIImagePickerController, didFinishPickingMediaWithInfo info: [UIImagePickerController.InfoKey: Any]) {}
}`,
    },
    {
      before: `class Inspector: NSViewController {
  override func validateMenuItem(_ item: NSMenuItem) -> Bool { return true }
}`,
      after: `class Inspector: NSViewController, NSMenuItemValidation {
  func validateMenuItem(_ item: NSMenuItem) -> Bool { return true }
}`,
    },
  ],

  runOnProject(context) {
    const members = context.project
      .membersInFiles(context.files)
      .filter((member) => member.kind !== "case" && member.kind !== "subscript" && mayDescendFromSdk(member));
    updateSignatures(members, context);
    removeInheritedConformances(context);
    qualifyHiddenTypes(context);
    resolveCollidingTypes(context);
  },
  prepare: ({ project }) => [reportHiddenGlobals(project)],
});

export default sdkSignatures;
