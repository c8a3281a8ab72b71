import {
  descendantsOf,
  enclosing,
  fileOf,
  isNil,
  withoutParentheses,
  type Expression,
  type Project,
} from "@swift-codemods/core";
import {
  asCall,
  callTaking,
  freeNameOf,
  originOf,
  usesOf,
  valueOf,
  variableOf,
  type Context,
  type DispatchCall,
} from "./context.ts";
import names from "./data/names.json" with { type: "json" };
import type { Piece } from "./templates.ts";

const CLASSES = new Map(Object.entries(names.classes));

/** The class of service that a priority or a `qos_class_t` stands for, also as `Int(QOS_CLASS_UTILITY.rawValue)`. */
export function classOf(expression: Expression, project: Project): string | undefined {
  const value = withoutParentheses(expression);
  const call = asCall(value, project);
  if (call?.name === "Int" && call.values[0]) return classOf(call.values[0], project);
  if (value.kind === "member" && value.base && ["rawValue", "value"].includes(value.name.text))
    return classOf(value.base, project);
  return CLASSES.get(
    value.kind === "identifier" ? (freeNameOf(value, project) ?? "") : fileOf(value).textOf(value),
  );
}

export function globalQueue(
  { node, values: [priority] }: DispatchCall,
  context: Context,
): Piece[] | undefined {
  const { file, project, edit, draft } = context;
  if (!priority) return undefined;
  const known = classOf(priority, project);
  if (known) return [known === "default" ? "DispatchQueue.global()" : `DispatchQueue.global(qos: .${known})`];

  const pieces = ["DispatchQueue.global(qos: ", priority, ")"];
  const declared = declaredTypeOf(priority, project);
  if (declared === "dispatch_queue_priority_t") return pieces;
  if (declared === "qos_class_t")
    return ["DispatchQueue.global(qos: DispatchQoS.QoSClass(rawValue: ", priority, ") ?? .default)"];
  const variable = variableOf(priority, project);
  const origin = originOf(priority, project);
  const held = variable && declared === undefined ? classOf(origin, project) : undefined;
  if (!variable || !held) return undefined;
  // That constant changes its type wherever it stands.
  if (freeNameOf(origin, project)?.startsWith("DISPATCH_")) return pieces;
  const isOnlyPriority = usesOf(variable, project).every(
    (use) => callTaking(use, project)?.name === "dispatch_get_global_queue",
  );
  if (!isOnlyPriority || fileOf(origin) !== file) return undefined;
  draft.take(origin);
  edit
    .together(node, origin)
    .replace(origin, `DispatchQoS.QoSClass.${held}`, "a global queue is chosen by a QoSClass");
  return pieces;
}

function declaredTypeOf(value: Expression, project: Project): string | undefined {
  const reference = value.kind === "identifier" ? project.referenceOf(value) : undefined;
  const holder =
    reference?.kind === "local" && reference.local.kind === "parameter"
      ? reference.local
      : variableOf(value, project)?.parent;
  const type = holder?.kind === "parameter" || holder?.kind === "binding" ? holder.type : undefined;
  return type && fileOf(type).textOf(type);
}

/** Such as `.utility`, for a `DispatchQoS`. */
export function qosOf(
  qos: Expression | undefined,
  priority: Expression | undefined,
  project: Project,
): string | undefined {
  const name = qos && classOf(valueOf(qos, project), project);
  const offset = priority && Number(fileOf(priority).textOf(priority));
  if (name === undefined || offset === undefined || Number.isNaN(offset)) return undefined;
  return offset === 0 ? `.${name}` : `DispatchQoS(qosClass: .${name}, relativePriority: ${offset})`;
}

export function createQueue(call: DispatchCall, context: Context): Piece[] | undefined {
  const [label, attribute, target] = call.values;
  const attributes = attribute && attributesOf(attribute, call, context);
  if (!label || !attributes) return undefined;
  const name = isNil(label) ? '""' : withoutCString(label);
  return ["DispatchQueue(label: ", name, ...attributes, ...(target ? [", target: ", target] : []), ")"];
}

/** The label was a C string, which some code made by hand. */
function withoutCString(label: Expression): Expression {
  if (label.kind !== "member" || label.name.text !== "UTF8String" || !label.base) return label;
  const text = withoutParentheses(label.base);
  return text.kind === "cast" ? text.value : label;
}

function attributesOf(attribute: Expression, call: DispatchCall, context: Context): Piece[] | undefined {
  const { project } = context;
  const name = freeNameOf(attribute, project);
  if (isNil(attribute) || name === "DISPATCH_QUEUE_SERIAL") return [];
  if (name === "DISPATCH_QUEUE_CONCURRENT") return [", attributes: .concurrent"];
  const made = asCall(valueOf(attribute, project), project);
  if (made?.name !== "dispatch_queue_attr_make_with_qos_class") return [", attributes: ", attribute];

  const [base, qosClass, priority] = made.values;
  const qos = qosOf(qosClass, priority, project);
  const rest = base && attributesOf(base, call, context);
  if (qos === undefined || !rest) return undefined;
  const isInPlace = made.node === withoutParentheses(attribute);
  const isFree =
    isInPlace || (rest.every((piece) => typeof piece === "string") && removeAttribute(made, call, context));
  return isFree ? [`, qos: ${qos}`, ...rest] : undefined;
}

/** No value holds both a class of service and attributes, so a constant that only makes queues is written into them. */
function removeAttribute(
  made: DispatchCall,
  call: DispatchCall,
  { file, project, edit, draft, settled }: Context,
): boolean {
  const declaration = enclosing(made.node, "variable");
  const pattern = declaration?.bindings.length === 1 ? declaration.bindings[0]?.pattern : undefined;
  if (!declaration || pattern?.kind !== "namePattern" || fileOf(declaration) !== file) return false;
  const makesQueue = (use: Expression) =>
    fileOf(use) === file && callTaking(use, project)?.name === "dispatch_queue_create";
  if (!usesOf(pattern, project).every(makesQueue)) return false;
  draft.take(declaration);
  edit
    .together(call.node, declaration)
    .remove(file.asStatement(declaration), "a queue's initializer takes its class of service");
  for (const node of descendantsOf(declaration)) if (node.kind === "identifier") settled.add(node);
  return true;
}

/** `concurrentPerform` takes no queue, so it stands only for a global one. */
export function apply(
  { values: [count, queue, block] }: DispatchCall,
  { project }: Context,
): Piece[] | undefined {
  if (!count || !queue || !block) return undefined;
  const made = asCall(valueOf(queue, project), project);
  const isConcurrent = made?.name === "dispatch_get_global_queue";
  return isConcurrent
    ? ["DispatchQueue.concurrentPerform(iterations: ", count, ", execute: ", block, ")"]
    : undefined;
}

/** A `String` stands for a C string only as an argument. */
export function queueLabel(
  { node, values: [queue] }: DispatchCall,
  { project }: Context,
): Piece[] | undefined {
  const isCurrent = isNil(queue) || freeNameOf(queue, project) === "DISPATCH_CURRENT_QUEUE_LABEL";
  return queue && !isCurrent && node.parent?.kind === "argument" ? [queue, ".label"] : undefined;
}
