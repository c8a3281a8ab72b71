import { callOf, defineCodemod, isBuiltIn, unwrapped, type Node } from "@swift-codemods/core";
import { removeBaseClass } from "./base-class.ts";

const FUNCTIONS = ["isUniquelyReferenced", "isUniquelyReferencedNonObjC", "isUniquelyReferencedUnsafe"];

export const uniqueReference = defineCodemod({
  name: "unique-reference",
  summary: "Replace isUniquelyReferenced and NonObjectiveCBase with what Swift 3 shipped.",
  proposal: "SE-0125",
  triggers: ["isUniquelyReferenced", "holdsUnique", "NonObjectiveCBase"],
  examples: [
    {
      before: "if !isUniquelyReferencedNonObjC(&storage) { copy() }",
      after: "if !isKnownUniquelyReferenced(&storage) { copy() }",
    },
    {
      before: "class Storage: NonObjectiveCBase {\n    override init() {\n        super.init()\n    }\n}",
      after: "class Storage {\n    init() {\n    }\n}",
    },
  ],

  run(context) {
    const { file, project, edit, report } = context;
    const rename = "isKnownUniquelyReferenced";
    const isHidden = (place: Node) => project.lookup(rename, place) !== undefined;
    for (const node of file.all("identifier")) {
      // The project's own function of that name hides the standard library's.
      if (FUNCTIONS.includes(node.name.text) && !project.referenceOf(node))
        edit.replace(
          node.name,
          isHidden(node) ? `Swift.${rename}` : rename,
          `${node.name.text} became ${rename}`,
        );
    }
    for (const node of [...file.all("member"), ...file.all("identifier")]) {
      const { name } = node;
      const base = node.kind === "member" ? node.base : undefined;
      if (FUNCTIONS.includes(name.text) && base && file.textOf(base) === "Swift")
        edit.replace(name, rename, `${name.text} became ${rename}`);
      if (!name.text.startsWith("holdsUnique") || !callOf(node) || project.referenceOf(node)) continue;

      const receiver = unwrapped(base ? project.typeOf(base) : project.selfTypeAt(node));
      if (receiver.kind !== "unknown" && !isBuiltIn(receiver, "ManagedBufferPointer")) continue;
      if (name.text === "holdsUniqueOrPinnedReference")
        report(name, "Pinning is gone from Swift. Use isUniqueReference().");
      if (name.text !== "holdsUniqueReference") continue;
      if (receiver.kind === "unknown" && project.membersNamed(name.text).length > 0)
        report(
          name,
          "The project declares this name too. If the receiver is a ManagedBufferPointer, use isUniqueReference().",
        );
      else edit.replace(name, "isUniqueReference", "holdsUniqueReference became isUniqueReference");
    }
    removeBaseClass(context);
  },
});

export default uniqueReference;
