/** What `++` and `--` did to a value of each type. */
import {
  enclosing,
  fileOf,
  isKnown,
  isSameType,
  nominalOf,
  unwrapped,
  type Expression,
  type Project,
  type Type,
} from "@swift-codemods/core";
import { localOf, type Increment } from "../flow/variables.ts";

const NUMBER = /^(U?Int\d*|Float\d*|Double|CGFloat|Unsafe\w*Pointer)$/;

export function isNumber(type: Type): boolean {
  const nominal = nominalOf(type);
  return nominal !== undefined && nominal.isBuiltIn && NUMBER.test(nominal.name);
}

export function signOf({ operator }: Increment): 1 | -1 {
  return operator.text === "++" ? 1 : -1;
}

/** Whether the project's own operator takes the operand. Nothing, if that cannot be told. */
export function isOwnOperator(node: Increment, project: Project): boolean | undefined {
  const own = project
    .operatorsNamed(node.operator.text)
    .filter((member) => !member.isBuiltIn && member.hasModifier(node.kind))
    .filter(({ file }) => project.modules.sees(fileOf(node), file));
  if (own.length === 0) return false;
  const type = unwrapped(project.typeOf(node.operand));
  if (!isKnown(type)) return undefined;
  const nominal = nominalOf(type);
  return own.some(({ parameterTypes: [taken] }) => {
    if (!taken || isSameType(taken, type)) return true;
    const wanted = taken.kind === "generic" ? taken.bounds : [taken];
    return wanted.every((bound) => {
      const other = nominalOf(bound);
      return !other || !nominal || other === nominal || nominal.supertypes.includes(other);
    });
  });
}

/** An index that is no number has no `+=`. It gets `successor()`, for which legacy-library finds the collection. */
export function isIndex(operand: Expression, project: Project): boolean {
  const type = unwrapped(project.typeOf(operand));
  if (isNumber(type)) return false;
  if (type.kind === "nominal")
    return type.nominal.name.endsWith("Index") || type.nominal.lookup("successor").length > 0;
  if (type.kind === "generic" || type.kind === "unknown") {
    const bounds = type.kind === "generic" ? type.bounds : [];
    const names = [type, ...bounds].map((each) => nominalOf(each)?.name ?? ("name" in each ? each.name : ""));
    if (names.some((name) => /Index(Type)?$/.test(name ?? ""))) return true;
  }
  const local = localOf(operand, project);
  const value = local?.kind === "namePattern" ? enclosing(local, "binding")?.value : undefined;
  return (
    (value?.kind === "member" || value?.kind === "identifier") && /^(start|end)Index$/.test(value.name.text)
  );
}

/** The statement that moves a variable by some steps. */
export function stepStatement(operand: Expression, text: string, amount: number, project: Project): string {
  if (isIndex(operand, project)) return `${text} = ${advanced(text, amount)}`;
  return `${text} ${amount < 0 ? "-" : "+"}= ${Math.abs(amount)}`;
}

export function advanced(text: string, amount: number): string {
  if (Math.abs(amount) !== 1) return `${text}.advancedBy(${amount})`;
  return `${text}.${amount > 0 ? "successor" : "predecessor"}()`;
}
