/** Swift 2 saw no generic parameters on Objective-C's classes. These arguments give the types that it did see. */
import type { Rule } from "@swift-codemods/core";

const ARGUMENTS = new Map([
  ["NSAsynchronousFetchRequest", "NSFetchRequestResult"],
  ["NSAsynchronousFetchResult", "NSFetchRequestResult"],
  ["NSCache", "AnyObject, AnyObject"],
  ["NSFetchRequest", "NSFetchRequestResult"],
  ["NSFetchedResultsController", "NSFetchRequestResult"],
  ["NSHashTable", "AnyObject"],
  ["NSMapTable", "AnyObject, AnyObject"],
  ["PHFetchResultChangeDetails", "PHObject"],
]);

export const addGenericArguments: Rule = ({ file, project, edit }) => {
  for (const node of file.uses(ARGUMENTS, "namedType", "identifier")) {
    const name = node.name.text;
    if (
      node.typeArguments.length > 0 ||
      project.declaresType(name, node) ||
      node.parent?.kind === "extension"
    )
      continue;
    edit.insertAfter(node.name, `<${ARGUMENTS.get(name) ?? ""}>`, `${name} is generic now`);
  }
};
