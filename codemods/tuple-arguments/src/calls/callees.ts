/** What a call means when its arguments fit nothing. The model only finds callees that they do fit. */
import {
  fileOf,
  nominalOf,
  unwrapped,
  type Call,
  type Expression,
  type Member,
  type MemberAccess,
  type Nominal,
  type Project,
  type Type,
} from "@swift-codemods/core";
import type { Signature, TupleContext } from "../signatures.ts";

export interface Callee extends Signature {
  readonly labels: readonly (string | undefined)[];
  /** Whether a parameter of any type shows that a tuple is meant. If not, the call may be for an unknown overload. */
  readonly isOnlyCandidate: boolean;
  readonly isCase?: boolean;
}

/** The library's members that take one value of a generic type. */
export const GENERIC_IN_LIBRARY = new Set(["append", "insert", "contains", "some", "success"]);

/** Every function that a call may mean by its name, or nothing if some may be unknown. */
export function candidatesFor(call: Call, context: TupleContext): Callee[] {
  const { project, signatures } = context;
  const { callee } = call;
  if (isForeignMethod(callee, project)) return [];

  const isSome = callee.kind === "member" && !callee.base && callee.name.text === "some";
  const wanted = isSome ? project.expectedTypeOf(call) : undefined;
  if (wanted?.kind === "optional")
    return [{ parameters: [wanted.wrapped], labels: [], isOnlyCandidate: true, isCase: true }];
  // Without a context it is still Optional's, unless the project has the name too.
  const isOptionals = wanted && !nominalOf(wanted) && project.membersNamed("some").length === 0;
  if (isOptionals && project.versionOf(fileOf(call)) <= 3)
    return [{ parameters: [{ kind: "unknown" }], labels: [], isOnlyCandidate: true, isCase: true }];

  const members = membersNamedBy(call, project);
  if (members.length === 0 || members.some(({ kind }) => kind === "property")) {
    const signature = isValue(callee, project) ? signatures.of(project.typeOf(callee)) : undefined;
    if (!signature) return [];
    // A function value's generic parameter belongs to the code around it. Only `where T == Void` makes it a tuple.
    const isOpaque = signature.parameters[0]?.kind === "generic" && call.arguments.length > 0;
    return [{ ...signature, labels: [], isOnlyCandidate: !isOpaque }];
  }
  return members.map((member) => asCallee(member, call, project));
}

/** Spares resolving most calls. A name that the project does not declare may still label a tuple's element. */
function isForeignMethod(callee: Expression, project: Project): boolean {
  if (callee.kind !== "member") return false;
  const { base, name } = callee;
  if (!/^[a-z]/.test(name.text) || name.text === "init" || GENERIC_IN_LIBRARY.has(name.text)) return false;
  const isElement = () => base?.kind === "identifier" && unwrapped(project.typeOf(base)).kind === "tuple";
  return project.membersNamed(name.text).length === 0 && !isElement();
}

function isValue(callee: Expression, project: Project): boolean {
  if (callee.kind !== "identifier" && callee.kind !== "member") return true;
  const reference = project.referenceOf(callee);
  return reference?.kind !== "members" || reference.members.every(({ kind }) => kind === "property");
}

function asCallee(member: Member, call: Call, project: Project): Callee {
  const { node } = member;
  if (node.kind === "enumElement") {
    const parameters = node.payload.map((type) => project.resolve(type));
    return { parameters, labels: node.labels, isOnlyCandidate: true, isCase: true };
  }
  const base = call.callee.kind === "member" ? call.callee.base : undefined;
  const receiver = unwrapped(base ? project.typeOf(base) : project.selfTypeAt(call));
  return {
    parameters: member.parameterTypes.map((type) => boundOn(receiver, type, member, project)),
    labels: member.labels.map((label) => (label === "_" ? undefined : label)),
    isOnlyCandidate: !mayHaveUnknownOverloads(member, receiver, call, project),
  };
}

/** `Int` for the `Element` of an `[Int]`. */
function boundOn(receiver: Type, type: Type, member: Member, project: Project): Type {
  if (type.kind !== "generic" || !member.owner || member.kind === "initializer") return type;
  const isMethodsOwn = member.function?.generics.some(({ name }) => name.text === type.name);
  const bound = isMethodsOwn ? type : project.memberTypeOf(receiver, type.name);
  return bound.kind === "nominal" || bound.kind === "tuple" ? bound : type;
}

/**
 * A framework's class has methods that the model lacks, such as a `close()` beside the project's `close(_ sender: Any)`.
 * Dependencies add overloads too, and from Swift 4 on those are the likelier reason for a call that fits nothing.
 */
function mayHaveUnknownOverloads(
  { owner, kind }: Member,
  receiver: Type,
  call: Call,
  project: Project,
): boolean {
  const nominal = kind === "initializer" ? owner : owner && (nominalOf(receiver) ?? owner);
  const isForeignClass = ({ kind, origin, name }: Nominal) =>
    kind === "class" && origin !== "swift" && name !== "NSObject";
  if (nominal?.unknownSuperclass !== undefined || nominal?.lineage.some(isForeignClass)) return true;
  const isOwnType =
    nominal?.origin === "swift" && !nominal.isBuiltIn && nominal.unknownSupertypes.length === 0;
  const file = fileOf(call);
  const isForeign = (module: string) =>
    module !== "Foundation" && !project.modules.all.some(({ name }) => name === module);
  return !isOwnType && project.versionOf(file) > 3 && file.imports.some(isForeign);
}

function membersNamedBy(call: Call, project: Project): readonly Member[] {
  const { callee } = call;
  const made = project.typeMadeBy(callee);
  if (made) return initializersOf(made);
  if (callee.kind === "member")
    return callee.base ? membersOn(callee, callee.base, project) : casesFor(call, callee, project);
  if (callee.kind !== "identifier") return [];
  const reference = project.lookup(callee.name.text, callee);
  if (reference?.kind === "local")
    return reference.local.kind === "function" ? project.membersOf(reference.local) : [];
  if (reference?.kind !== "members") return [];
  // In a type whose superclass is not known, a bare name may be a method of that.
  const isCertain = nominalOf(project.selfTypeAt(call))?.unknownSuperclass === undefined;
  return isCertain || reference.members.some(({ kind }) => kind === "property") ? reference.members : [];
}

function membersOn({ name }: MemberAccess, base: Expression, project: Project): readonly Member[] {
  const type = unwrapped(project.typeOf(base));
  const instance = type.kind === "metatype" ? type.instance : type;
  if (name.text === "init") return initializersOf(instance);
  const nominals = (instance.kind === "generic" ? instance.bounds : [instance]).flatMap(
    (each) => nominalOf(each) ?? [],
  );
  return nominals
    .flatMap((nominal) => nominal.lookup(name.text))
    .filter((member) => member.isStatic === (type.kind === "metatype"))
    .filter((member) => !member.isBuiltIn || GENERIC_IN_LIBRARY.has(member.name));
}

/** A type has initializers that nobody wrote, unless its own body declares a designated one. */
function initializersOf(type: Type): Member[] {
  const nominal = nominalOf(type);
  const initializers = nominal?.origin === "swift" ? nominal.lookup("init") : [];
  const isDesignated = (member: Member) =>
    member.container === nominal?.declaration && !member.hasModifier("convenience");
  return initializers.some(isDesignated) && !nominal?.superclass?.isBuiltIn ? initializers : [];
}

/** What `.success(…)` may mean. Without a context, that is any case or static member of the project's. */
function casesFor(call: Call, { name }: MemberAccess, project: Project): readonly Member[] {
  const expected = unwrapped(project.expectedTypeOf(call));
  if (expected.kind === "nominal")
    return expected.nominal.lookup(name.text).filter(({ isStatic }) => isStatic);
  if (project.versionOf(fileOf(call)) === 5) return [];
  const members = project.membersNamed(name.text).filter(({ isStatic }) => isStatic);
  // A dependency's case of this name may have a payload where the project's has none.
  const hasPayload = ({ node }: Member) => node.kind !== "enumElement" || node.payload.length > 0;
  return members.some(hasPayload) && members.every(({ kind }) => kind === "case")
    ? members.filter(hasPayload)
    : [];
}
