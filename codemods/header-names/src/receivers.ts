/** The types in which a use looks for its member. */
import {
  callOf,
  nominalsOf,
  receiverOf,
  unwrapped,
  type EnumPattern,
  type Expression,
  type NameUse,
  type Nominal,
  type Project,
  type Type,
} from "@swift-codemods/core";

export interface Receiver {
  /** Empty where the type is not known, or is AnyObject. */
  readonly nominals: readonly Nominal[];
  /** Absent where either kind of member may be meant. */
  readonly isStatic?: boolean;
}

const SET_METHODS =
  /^(contains|insert|remove|union|intersection|subtract(ing)?|form\w+|is\w+(set|Disjoint))$/;

function knownNominalsOf(type: Type): Nominal[] {
  return nominalsOf(unwrapped(type)).filter(
    ({ isBuiltIn, name }) => !isBuiltIn || !/^Any(Object)?$/.test(name),
  );
}

/** The model does not know that a header's enum may be an option set, with array literals and the methods of sets. */
function optionSetAround(node: Expression, project: Project): Type | undefined {
  const { parent } = node;
  if (parent?.kind === "array") return optionSetAround(parent, project) ?? project.expectedTypeOf(parent);
  const call = parent?.kind === "argument" ? parent.parent : undefined;
  const callee = call?.kind === "call" ? call.callee : undefined;
  if (callee?.kind !== "member" || !callee.base || !SET_METHODS.test(callee.name.text)) return undefined;
  const type = project.typeOf(callee.base);
  return knownNominalsOf(type).some(isHeaderEnum) ? type : undefined;
}

const isHeaderEnum = ({ origin, kind }: Nominal) => origin === "objc" && kind === "enum";

/** Whether it is what a `#selector` names. There a type stands for its instances. */
export function isInSelector(node: NameUse): boolean {
  const { parent } = callOf(node) ?? node;
  const named = parent?.kind === "cast" ? parent.parent : parent;
  return named?.kind === "argument" && named.parent?.kind === "pound";
}

/** Absent where the name is no member. */
export function receiverAt(node: NameUse | EnumPattern, project: Project): Receiver | undefined {
  if (node.kind === "enumPattern") {
    const type = node.type ? project.resolve(node.type) : project.typeMatchedBy(node);
    return { nominals: knownNominalsOf(type), isStatic: true };
  }
  if (node.kind === "identifier") return implicitSelfAt(node, project);
  if (project.referenceOf(node)?.kind === "type") return undefined;
  const type = receiverOf(node, project);
  const nominals = knownNominalsOf(type);
  if (!node.base) {
    const options = nominals.length > 0 ? [] : knownNominalsOf(optionSetAround(node, project) ?? type);
    return { nominals: nominals.length > 0 ? nominals : options.filter(isHeaderEnum), isStatic: true };
  }
  if (["tuple", "module", "function"].includes(unwrapped(type).kind)) return undefined;
  const isStatic = project.typeOf(node.base).kind === "metatype";
  return { nominals, isStatic: isInSelector(node) || nominals.length === 0 ? undefined : isStatic };
}

function implicitSelfAt(node: NameUse, project: Project): Receiver | undefined {
  const reference = project.referenceOf(node);
  if (reference?.kind === "local" || (reference?.kind === "type" && isUsedAsType(node, project)))
    return undefined;
  const self =
    (reference && "receiver" in reference ? reference.receiver : undefined) ?? project.selfTypeAt(node);
  const nominals = knownNominalsOf(self.kind === "metatype" ? self.instance : self);
  const isStatic = isInSelector(node) ? undefined : self.kind === "metatype";
  return nominals.length > 0 ? { nominals, isStatic } : undefined;
}

/** `URL` is a type today, and in Swift 2 was the name of many a property. */
function isUsedAsType(node: Expression, project: Project): boolean {
  const { parent } = node;
  if (callOf(node)) return true;
  if (parent?.kind === "array" || parent?.kind === "dictionary") return isUsedAsType(parent, project);
  return (
    parent?.kind === "member" &&
    (/^(self|init)$/.test(parent.name.text) ||
      (node.kind === "identifier" && project.referenceOf(parent) !== undefined))
  );
}
