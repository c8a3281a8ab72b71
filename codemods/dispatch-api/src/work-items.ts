/** What `dispatch_block_create` made was a closure like any other. A `DispatchWorkItem` is an object. */
import {
  callOf,
  enclosing,
  withoutParentheses,
  type Expression,
  type FunctionDeclaration,
  type NamedTypeNode,
  type NamePattern,
  type Parameter,
  type Project,
  type SwiftFile,
  type TypeNode,
} from "@swift-codemods/core";
import { variableOf, type Context } from "./context.ts";

/** What has a work item as its value, or as its result. */
export type Holder = NamePattern | Parameter | FunctionDeclaration;

const MAKERS = ["dispatch_block_create", "dispatch_block_create_with_qos_class"];
const USERS = [
  "dispatch_block_cancel",
  "dispatch_block_notify",
  "dispatch_block_testcancel",
  "dispatch_block_wait",
];

/** Follows a file's work items from where they are made, and back from where they are cancelled or awaited. */
export function workItemsIn(file: SwiftFile, project: Project): Set<Holder> {
  const items = new Set([
    ...file.calls(MAKERS).flatMap((call) => holderGiven(call, project) ?? []),
    ...file
      .calls(USERS)
      .flatMap(({ arguments: [item] }) => (item?.value && holderNamed(item.value, project)) ?? []),
  ]);
  // A set goes on to what is added while it is read.
  for (const item of items) {
    const binding = item.kind === "namePattern" ? item.parent : undefined;
    const source =
      binding?.kind === "binding" && binding.value ? holderNamed(binding.value, project) : undefined;
    const takers = usesIn(file, item, project).map((use) => holderGiven(use, project));
    for (const holder of [source, ...takers]) if (holder) items.add(holder);
  }
  return items;
}

function holderNamed(expression: Expression, project: Project): Holder | undefined {
  const value = withoutParentheses(expression);
  if (value.kind === "postfix") return holderNamed(value.operand, project);
  const reference = value.kind === "identifier" ? project.referenceOf(value) : undefined;
  return reference?.kind === "local" && reference.local.kind === "parameter"
    ? reference.local
    : variableOf(value, project);
}

function holderGiven(value: Expression, project: Project): Holder | undefined {
  const { parent } = value;
  if (parent?.kind === "binding") return parent.pattern.kind === "namePattern" ? parent.pattern : undefined;
  if (parent?.kind === "binary" && parent.operator.text === "=" && parent.right === value)
    return variableOf(parent.left, project);
  const around = parent?.kind === "jump" ? enclosing(parent, "function", "closure") : undefined;
  return around?.kind === "function" ? around : undefined;
}

function usesIn(file: SwiftFile, item: Holder, project: Project): Expression[] {
  return file
    .uses(item.name.text, "identifier", "member")
    .filter((use) => holderNamed(use, project) === item);
}

function typeOf(holder: Holder): TypeNode | undefined {
  const typed = holder.kind === "namePattern" ? holder.parent : holder;
  const type =
    typed?.kind === "function"
      ? typed.returns
      : typed?.kind === "binding" || typed?.kind === "parameter"
        ? typed.type
        : undefined;
  return type?.kind === "optionalType" ? type.wrapped : type;
}

/** Whether a `dispatch_block_t` is the type of a holder, or what an alias that is one stands for. */
export function isTypeOfWorkItem(node: NamedTypeNode, items: ReadonlySet<Holder>): boolean {
  const alias = node.parent?.kind === "typeAlias" ? node.parent.name.text : undefined;
  return Array.from(items, typeOf).some(
    (type) => type === node || (type?.kind === "namedType" && type.name.text === alias),
  );
}

export function performWorkItems(items: ReadonlySet<Holder>, { file, project, edit }: Context): void {
  for (const use of [...items].flatMap((item) => usesIn(file, item, project))) {
    const callee = use.parent?.kind === "postfix" ? use.parent : use;
    if (callOf(callee)) edit.insertAfter(callee, ".perform", "a work item is not a function");
  }
}
