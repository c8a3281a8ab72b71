/** What a project added to the old integers, and the standard library has now. */
import {
  descendantsOf,
  isSameType,
  removeDeclarations,
  sparing,
  type Member,
  type Node,
  type Project,
  type Rule,
  type SwiftFile,
} from "@swift-codemods/core";
import names from "./data/names.json" with { type: "json" };
import { FINDINGS } from "./findings.ts";
import { CONSTANTS } from "./members/constants.ts";
import { INTEGERS } from "./numbers.ts";
import { INTEGER_PROTOCOLS, integerBoundsOf, subjectsIn } from "./protocols/bounds.ts";

const NUMBERS = new Set([...INTEGERS, ...names.floats, ...INTEGER_PROTOCOLS]);
const OPERATORS = ["<<", ">>", "<<=", ">>=", "==", "!=", "<", "<=", ">", ">="];
const STATICS = new Map(Object.entries(names.statics));
const METHODS = new Map(
  Object.entries(names.overflow).map(([name, call]) => [name, call.replace(/\(.*/, "")]),
);

export interface Polyfills {
  /** Those that only forward to an old spelling. Migrated, they would call themselves. */
  readonly removed: readonly Member[];
  readonly rule: Rule;
}

export function findPolyfills(project: Project, files: readonly SwiftFile[]): Polyfills {
  const old = files.filter((file) => project.versionOf(file) <= 3);
  const members = files
    .filter((file) => file.mentions(["extension"]) && [...NUMBERS].some((name) => file.hasWord(name)))
    .flatMap((file) => file.all("extension"))
    .filter(({ extended }) => extended.kind === "namedType" && NUMBERS.has(extended.name.text))
    .filter((extension) => project.nominalOf(extension)?.isBuiltIn ?? true)
    .flatMap((extension) => project.membersIn(extension));
  const operators = old.some((file) => file.uses(INTEGER_PROTOCOLS, "namedType").length > 0)
    ? OPERATORS.flatMap((text) => project.operatorsNamed(text)).filter(
        (member) => old.includes(member.file) && isForAllIntegers(member, project),
      )
    : [];
  const conversions = members.filter((member) => isGenericConversion(member, project));
  const removed = [
    ...members.filter(callsItsSuccessor),
    ...[...operators, ...conversions].filter(onlyForwards),
  ];

  const rule: Rule = ({ file, edit, report }) => {
    const gone = removed.filter((member) => member.file === file).map(({ declaration }) => declaration);
    removeDeclarations(gone, edit, "the standard library has this now, and it would call itself");
    for (const member of new Set([...members, ...operators])) {
      const { fullName, name, nameSpan } = member;
      if (member.file !== file || removed.includes(member)) continue;
      if (operators.includes(member) || conversions.includes(member))
        report(
          nameSpan,
          `The standard library has this ${name} for all integers now. Remove this one, which may take its calls or call itself.`,
          FINDINGS["duplicate-operator"],
        );
      else if (
        names.newMembers.includes(fullName) &&
        old.includes(file) &&
        INTEGER_PROTOCOLS.has(extendedName(member))
      )
        report(
          nameSpan,
          `Integers have a ${fullName} of their own now, which hides this one. Remove it, or rename it if it means something else.`,
          FINDINGS["hidden-member"],
        );
    }
  };
  return { removed, rule };
}

function extendedName({ container }: Member): string {
  return container?.kind === "extension" && container.extended.kind === "namedType"
    ? container.extended.name.text
    : "";
}

function nameOf(node: Node): string {
  if (node.kind === "argument") return node.label?.text ?? "";
  return node.kind === "identifier" || node.kind === "member" ? node.name.text : "";
}

function callsItsSuccessor(member: Member): boolean {
  const qualified = `${extendedName(member).replace("CGFloat", "Double")}.${member.name}`;
  const isTruncating = member.fullName === "init(truncatingIfNeeded:)";
  // Of CGFloat's constants, only pi is written with CGFloat.
  const mayBeConstant = member.name === "pi" || extendedName(member) !== "CGFloat";
  const becomesMember = (name: string) =>
    member.isStatic
      ? STATICS.get(name) === member.name || (mayBeConstant && CONSTANTS.get(name) === qualified)
      : METHODS.get(name) === member.name || (isTruncating && names.truncatingLabels.includes(name));
  return [...descendantsOf(member.declaration)].map(nameOf).some(becomesMember);
}

/** Whether a parameter is generic over the standard integers, and over nothing narrower. */
function takesAnyInteger(member: Member, index: number, project: Project): boolean {
  const type = member.parameterTypes[index];
  const [subject] = type?.kind === "generic" ? subjectsIn(type) : [];
  return subject !== undefined && integerBoundsOf(subject, member.declaration, project).length > 0;
}

function isForAllIntegers(member: Member, project: Project): boolean {
  const [left, right] = member.parameterTypes;
  if (!member.function?.body || !left || !right || !takesAnyInteger(member, 0, project)) return false;
  if (takesAnyInteger(member, 1, project)) return true;
  // A shift by an Int still wins as it did, and is only a danger to itself.
  return /^(<<|>>)/.test(member.name) && usesItsOperator(member);
}

function isGenericConversion(member: Member, project: Project): boolean {
  const widens = () => [...descendantsOf(member.declaration)].some((node) => nameOf(node) in names.widest);
  return member.fullName === "init(_:)" && takesAnyInteger(member, 0, project) && widens();
}

function usesItsOperator({ name, declaration }: Member): boolean {
  return [...descendantsOf(declaration)].some(
    (node) => node.kind === "binary" && node.operator.text === name,
  );
}

/** One statement with no branch and no other arithmetic, that gives what the standard library's gives. */
function onlyForwards(member: Member): boolean {
  const { name, function: declaration, parameterTypes, type } = member;
  const [statement, ...others] = declaration?.body?.statements ?? [];
  if (!statement || others.length > 0 || declaration?.isFailable) return false;
  const nodes = [...descendantsOf(statement)];
  const operators = nodes.flatMap((node) =>
    node.kind === "binary" && node.operator.text !== "=" ? node.operator.text : [],
  );
  if (nodes.some(({ kind }) => ["if", "switch", "ternary", "literal"].includes(kind))) return false;
  if (member.kind === "initializer") return operators.length === 0;
  const keepsType =
    !["<<", ">>"].includes(name) || (parameterTypes[0] !== undefined && isSameType(type, parameterTypes[0]));
  const isSame = (operator: string) => operator === name || (name.length === 3 && `${operator}=` === name);
  return keepsType && operators.length === 1 && operators.every(isSame);
}

/** The same rule, but blind to the declarations that go. */
export function outside(removed: readonly Member[], rule: Rule): Rule {
  return (context) => {
    const gone = removed.filter(({ file }) => file === context.file).map(({ declaration }) => declaration);
    rule(sparing(gone, context));
  };
}
