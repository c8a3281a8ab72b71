import {
  calleeName,
  conversionsIn,
  hasOwnInitializer,
  nominalOf,
  type Expression,
  type InitializerUse,
  type Project,
} from "@swift-codemods/core";
import { FINDINGS } from "./findings.ts";
import { isNSNumber, isNumberType, type Context } from "./numbers.ts";

/** `Int(number)` must now say what happens to a value that does not fit. */
export function migrateInitializers({ file, project, options, edit, report }: Context): void {
  for (const use of conversionsIn(file, project, isNumberType)) {
    if (isPlainArithmetic(use.argument, project) || !convertsNSNumber(use)) continue;
    const { name } = use.target.nominal;
    if (options.strategy === "exact" && takesOptional(use, project)) {
      use.addLabel(edit, "exactly", `the argument is an NSNumber, and an optional ${name} is accepted here`);
      continue;
    }
    use.addLabel(edit, "truncating", `the argument is an NSNumber, which ${name}(_:) truncated`);
    if (options.strategy === "exact")
      report(
        use.node,
        `No optional is accepted here, so this ${name} still truncates. Use exactly: and handle nil if no value may be lost.`,
        FINDINGS["still-truncates"],
      );
  }
}

const ARITHMETIC = new Set(["+", "-", "*", "/", "%", "<<", ">>", "&", "|"]);

/** Only an operator of the project's can give an NSNumber, so other sums need no type, which is slow to find. */
function isPlainArithmetic(value: Expression | undefined, project: Project): boolean {
  if (value?.kind !== "binary" || !ARITHMETIC.has(value.operator.text)) return false;
  return project
    .operatorsNamed(value.operator.text)
    .every(
      ({ type }) => type.kind === "nominal" && !type.nominal.lineage.some(({ name }) => name === "NSNumber"),
    );
}

function convertsNSNumber(use: InitializerUse): boolean {
  if (isNSNumber(use.argumentType)) return !hasOwnInitializer(use);
  // An implementation of Foundation declares the class and the new initializer itself.
  const lineage = nominalOf(use.argumentType)?.lineage ?? [];
  const own = lineage.find(({ name }) => name === "NSNumber");
  const initializers = own ? use.target.nominal.membersNamed("init") : [];
  return initializers.some(({ fullName }) => fullName === "init(truncating:)");
}

function takesOptional({ node, argument }: InitializerUse, project: Project): boolean {
  const { parent } = node;
  if (!argument)
    return parent?.parent?.kind === "call" && /^(flat|compact)Map$/.test(calleeName(parent.parent) ?? "");
  if (parent?.kind === "binary" && parent.operator.text !== "=")
    return parent.operator.text === "??" && parent.left === node;
  const expected = project.expectedTypeOf(node);
  return expected.kind === "optional" && !expected.isImplicit;
}
