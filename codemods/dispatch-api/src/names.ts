/** Types and constants. */
import {
  callOf,
  type Expression,
  type NamedTypeNode,
  type NamePattern,
  type Project,
  type SwiftFile,
} from "@swift-codemods/core";
import { freeNameOf, variableOf, type Context } from "./context.ts";
import names from "./data/names.json" with { type: "json" };
import { sourceKindIn } from "./sources.ts";
import { isWallTime } from "./times.ts";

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
    edit.replace(node.name, type, `${old} became ${type}`);
    if (node.kind === "identifier") settled.add(node);
  }
  for (const node of file.uses(CONSTANTS, "identifier")) {
    const constant = CONSTANTS.get(freeNameOf(node, project) ?? "");
    if (constant === undefined || file.isUnreachable(node)) continue;
    edit.replace(node, constant, `${node.name.text} became ${constant}`);
    settled.add(node);
  }
  for (const item of items) {
    for (const use of file.uses(item.name.text, "identifier", "member")) {
      const callee = use.parent?.kind === "postfix" ? use.parent : use;
      if (callOf(callee) && variableOf(use, project) === item)
        edit.insertAfter(callee, ".perform", "a work item is not a function");
    }
  }
}

function typeFor(node: NamedTypeNode, items: ReadonlySet<NamePattern>, { file, project }: Context): string {
  const holder = node.parent?.kind === "optionalType" ? node.parent.parent : node.parent;
  const binding = holder?.kind === "binding" ? holder : undefined;
  switch (node.name.text) {
    case "dispatch_source_t":
      return `DispatchSource${sourceKindIn(file, project) ?? "Protocol"}`;
    case "dispatch_block_t":
      if (binding?.pattern.kind === "namePattern" && items.has(binding.pattern)) return "DispatchWorkItem";
      return node.parent?.kind === "optionalType" ? "(() -> Void)" : "() -> Void";
    default:
      return binding?.value && isWallTime(binding.value, project)
        ? "DispatchWallTime"
        : (TYPES.get(node.name.text) ?? "");
  }
}

/** The variables that get a block from `dispatch_block_create`, which was a closure and is now an object. */
function workItemsIn(file: SwiftFile, project: Project): Set<NamePattern> {
  const made = file.calls("dispatch_block_create", "dispatch_block_create_with_qos_class");
  const holderOf = (value: Expression): NamePattern | undefined => {
    const { parent } = value;
    if (parent?.kind === "binding") return parent.pattern.kind === "namePattern" ? parent.pattern : undefined;
    return parent?.kind === "binary" && parent.right === value ? variableOf(parent.left, project) : undefined;
  };
  const items = new Set(made.flatMap((call) => holderOf(call) ?? []));
  // A set goes on to what is added while it is read.
  for (const item of items) {
    const uses = file
      .uses(item.name.text, "identifier", "member")
      .filter((use) => variableOf(use, project) === item);
    for (const holder of uses.flatMap((use) => holderOf(use) ?? [])) items.add(holder);
  }
  return items;
}
