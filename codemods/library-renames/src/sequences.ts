/** Tells Sequence's `flatMap` from that of an optional, a promise or a signal. */
import {
  enclosing,
  fileOf,
  isBuiltIn,
  isDeclaredElsewhere,
  isOneOf,
  isOptionalChain,
  isShownOptional,
  nominalOf,
  ownMembersOf,
  receiverOf,
  unwrapped,
  withoutParentheses,
  type Call,
  type Closure,
  type Expression,
  type MemberAccess,
  type NameUse,
  type Project,
  type Type,
} from "@swift-codemods/core";

type Verdict = ReturnType<typeof isOneOf>;

/** Members that a sequence has and an optional lacks, whose result is no optional either. */
const MAKES_SEQUENCE = new Set(
  "components compactMap dropFirst dropLast enumerated filter lazy reversed sorted split".split(" "),
);
const READS_SEQUENCE = new Set([
  ...MAKES_SEQUENCE,
  ..."contains count first forEach isEmpty joined last max min reduce".split(" "),
]);

/** Whether it is one of Sequence's two. */
export function isSequences(node: NameUse, call: Call, project: Project): Verdict {
  const type = receiverOf(node, project);
  if ((type.kind === "optional" && !type.isImplicit) || isOnFailableCast(node)) return "no";
  const receiver = unwrapped(type);
  const verdict = isOneOf(receiver, ["Sequence"]);
  const own = ownMembersOf(receiver, "flatMap", project).filter((member) =>
    project.parametersFor(member, call),
  );
  if (verdict === "no" || (verdict === "yes" && own.length > 0)) return "no";
  if (verdict === "yes") return type.kind === "optional" ? isOfWrapped(node, call, receiver, project) : "yes";
  // Another module's type has a flatMap of its own.
  if (receiver.kind === "nominal" || isDeclaredElsewhere(receiver)) return "no";
  return own.length === 0 && isUsedAsSequence(node, call, project) ? "yes" : "maybe";
}

function isOnFailableCast(node: NameUse): boolean {
  const base = node.kind === "member" && node.base ? withoutParentheses(node.base) : undefined;
  return base?.kind === "cast" && base.operator.text === "as?";
}

/**
 * An implicitly unwrapped sequence has Optional's `flatMap` too. The model also gives that type to what the SDK
 * returns, which may be a plain optional.
 */
function isOfWrapped(node: NameUse, call: Call, sequence: Type, project: Project): Verdict {
  if (isShownOptional(call)) return "no";
  const transform = call.arguments[0]?.value;
  const takesElements = transform?.kind === "closure" && isWrittenForElements(transform, sequence, project);
  if (takesElements || isUsedAsSequence(node, call, project)) return "yes";
  return isBuiltIn(sequence, "String", "Data") ? "no" : "maybe";
}

/** Whether a closure does to its parameter what it could not do to the whole sequence. */
function isWrittenForElements(closure: Closure, sequence: Type, project: Project): boolean {
  if (!isBuiltIn(sequence, "Array", "Dictionary", "Set")) return false;
  const [parameter, second] = closure.parameters;
  if (second) return true;
  if (parameter?.type) return isOneOf(unwrapped(project.resolve(parameter.type)), ["Sequence"]) === "no";
  const uses: Expression[] = parameter
    ? project.usesOf(parameter)
    : fileOf(closure)
        .uses("$0", "identifier")
        .filter((use) => enclosing(use, "closure") === closure);
  return uses.some(({ parent }) => {
    if (parent?.kind === "member") return nominalOf(sequence)?.lookup(parent.name.text).length === 0;
    return parent?.kind === "cast" && isOneOf(project.resolve(parent.type), ["Sequence"]) !== "yes";
  });
}

/** What the code on either side shows, where the receiver's type is unknown. */
function isUsedAsSequence(node: NameUse, call: Call, project: Project): boolean {
  // The project may have given optionals a `filter` or an `isEmpty`.
  const isProof = (names: ReadonlySet<string>, { name }: MemberAccess) =>
    names.has(name.text) && !project.membersNamed(name.text).some(({ owner }) => owner?.name === "Optional");
  const base = node.kind === "member" ? node.base : undefined;
  const source = base?.kind === "call" ? base.callee : undefined;
  if (source?.kind === "member" && isProof(MAKES_SEQUENCE, source)) return true;
  const { parent } = call;
  if (parent?.kind === "member") return isProof(READS_SEQUENCE, parent);
  if (parent?.kind === "argument" && parent.label?.text === "contentsOf") return true;
  if (parent?.kind === "for") return parent.sequence === call;
  return !isOptionalChain(call) && isBuiltIn(project.expectedTypeOf(call), "Array");
}
