/** Each of Core Bluetooth's managers had an enum for its `state`. Both still exist, but the property has a third. */
import type { Rule } from "@swift-codemods/core";

const STATES = ["CBCentralManagerState", "CBPeripheralManagerState"];

export const mergeManagerStates: Rule = ({ file, project, edit }) => {
  for (const node of file.uses(STATES, "namedType", "identifier")) {
    // The third came with Swift 3 on iOS, and with Swift 4 on macOS.
    const last = project.sdk.platformsAt(node).includes("ios") ? 2 : 3;
    const name = node.name.text;
    if (project.versionOf(file) <= last && !file.isUnreachable(node) && !project.declaresType(name, node))
      edit.replace(node.name, "CBManagerState", `a manager's state is a CBManagerState now, and no ${name}`);
  }
};
