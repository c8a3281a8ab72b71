/** Types and constants. */
import { callOf, type NamedTypeNode } from "@swift-codemods/core";
import { freeNameOf, type Context } from "./context.ts";
import names from "./data/names.json" with { type: "json" };
import { qualified } from "./namesakes.ts";
import { sourceKindIn } from "./sources.ts";
import { isWallTime } from "./times.ts";
import { isTypeOfWorkItem, performWorkItems, workItemsIn, type Holder } from "./work-items.ts";

const TYPES = new Map(Object.entries(names.types));
const CONSTANTS = new Map(Object.entries(names.constants));
const ALL_TYPES = [...TYPES.keys(), "dispatch_block_t", "dispatch_source_t"];

export const RENAMED = new Set([...ALL_TYPES, ...CONSTANTS.keys()]);

export function renameTypesAndConstants(context: Context): void {
  const { file, project, edit, settled } = context;
  const items = workItemsIn(file, project);
  for (const node of file.uses(ALL_TYPES, "namedType", "identifier")) {
    const old = node.name.text;
    // A conversion such as `dispatch_time_t(5)` made a number.
    const isConversion = node.kind === "identifier" && callOf(node) !== undefined;
    if (isConversion || project.declaresType(old, node) || file.isUnreachable(node)) continue;
    const type =
      node.kind === "namedType" ? typeFor(node, items, context) : (TYPES.get(old) ?? "(() -> Void)");
    edit.replace(node.name, qualified(type, node, project), `${old} became ${type}`);
    if (node.kind === "identifier") settled.add(node);
  }
  for (const node of file.uses(CONSTANTS, "identifier")) {
    const constant = CONSTANTS.get(freeNameOf(node, project) ?? "");
    if (constant === undefined || file.isUnreachable(node)) continue;
    edit.replace(node, qualified(constant, node, project), `${node.name.text} became ${constant}`);
    settled.add(node);
  }
  performWorkItems(items, context);
}

function typeFor(node: NamedTypeNode, items: ReadonlySet<Holder>, { file, project }: Context): string {
  const holder = node.parent?.kind === "optionalType" ? node.parent.parent : node.parent;
  const binding = holder?.kind === "binding" ? holder : undefined;
  switch (node.name.text) {
    case "dispatch_source_t":
      return `DispatchSource${sourceKindIn(file, project) ?? "Protocol"}`;
    case "dispatch_block_t":
      if (isTypeOfWorkItem(node, items)) return "DispatchWorkItem";
      return node.parent?.kind === "optionalType" ? "(() -> Void)" : "() -> Void";
    default:
      return binding?.value && isWallTime(binding.value, project)
        ? "DispatchWallTime"
        : (TYPES.get(node.name.text) ?? "");
  }
}
