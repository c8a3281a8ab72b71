/** What only an object can do: have an identity, and go where a class is asked for. */
import {
  calleeName,
  enclosing,
  fileOf,
  isBuiltIn,
  labelsOf,
  nominalOf,
  unwrapped,
  type Call,
  type Expression,
  type Project,
  type SwiftFile,
} from "@swift-codemods/core";
import type { Mention } from "../names.ts";
import { holdsOnlyObjects, isClassBound, isDictatedBySdk } from "./class-uses.ts";
import type { Analysis } from "./conversion.ts";
import { immutableClassOf, VALUE_TYPES, valueClassOf } from "./table.ts";
import type { Reason } from "./verdicts.ts";

const TAKE_IDENTITY =
  /^(ObjectIdentifier|unsafeAddressOf|unsafeBitCast|encodeConditionalObject|pass(Retained|Unretained)|objc_(sync_\w+|[gs]etAssociatedObject))$/;

export function judgeOperators(file: SwiftFile, { origins, verdicts }: Analysis): void {
  for (const { left, operator, right } of file.all("binary")) {
    if (!/^([=!]==?|[<>]=?)$/.test(operator.text)) continue;
    const sides = [left, right].flatMap((side) => origins.ofValue(side));
    const place = file.cite(operator);
    if (operator.text.length === 3)
      verdicts.keep(sides, {
        why: `its identity is compared (${place})`,
        told: "asked",
        needsIdentity: true,
      });
    if (sides.some(isAutoupdating))
      verdicts.keep(sides, {
        why: `as a struct, an autoupdating one equals no fixed one (${place})`,
        told: "always",
      });
    if (sides.every(({ name }) => name.text === sides[0]?.name.text)) verdicts.join(sides);
  }
  // An operator on one class and one struct would be another operator, and a conformance needs its operators.
  const conforming = file.all("extension").filter(({ inherits }) => inherits.length > 0);
  for (const { name, parameters } of file.all("function"))
    for (const className of /^\W/.test(name.text) ? Object.keys(VALUE_TYPES) : []) {
      const operands = parameters.flatMap(({ type }) => origins.within(type, className));
      const extended = conforming.flatMap((extension) => origins.within(extension.extended, className));
      if (operands.length > 0) verdicts.join([...operands, ...extended]);
    }
}

function isAutoupdating({ parent }: Mention): boolean {
  return parent?.kind === "member" && /^(autoupdating|localTimeZone)/.test(parent.name.text);
}

/** A value in a place that takes any object, so that a cast will do. */
export interface ObjectUse {
  readonly value: Expression;
  readonly className: string;
  readonly origins: readonly Mention[];
}

/** None is such an object, and its type would take the whole call around it to tell. */
const LITERALS = new Set(["literal", "string", "array", "dictionary", "closure"]);

/** Judges the places that take only an object. A type that a property or another file declares is not kept for one that a cast serves. */
export function judgeObjectUses(file: SwiftFile, analysis: Analysis): ObjectUse[] {
  const { project, origins, verdicts } = analysis;
  const keep = (value: Expression | undefined, why: string, more?: Partial<Reason>) => {
    const kept = value && valueClassOf(project.typeOf(value)) ? origins.ofValue(value) : [];
    if (value && kept.length > 0)
      verdicts.keep(kept, { why: `${why} (${file.cite(value)})`, told: "declared", ...more });
  };
  for (const call of file.all("call")) {
    for (const value of objectsTakenBy(call, analysis))
      keep(value, `${calleeName(call) ?? ""} takes only objects`, { needsIdentity: true });
    const [first] = call.arguments;
    const isUnkeyed = /^encode(Object)?$/.test(calleeName(call) ?? "") && labelsOf(call).join() === "_";
    if (
      isUnkeyed &&
      first?.value &&
      valueClassOf(project.typeOf(first.value)) === "NSData" &&
      isOnCoder(call)
    )
      keep(
        first.value,
        "a coder's encode(_:) archives a Data in another form, which decodeObject() cannot read",
        { told: "always" },
      );
  }
  for (const { value, type } of file.all("cast"))
    if (immutableClassOf(project.resolve(type))) keep(value, `it is cast to ${file.textOf(type)}`);

  const holders = [...file.all("jump"), ...file.all("binding"), ...file.all("argument")];
  const values = [
    ...holders.flatMap(({ value }) => value ?? []),
    ...file.all("binary").flatMap(({ operator, right }) => (operator.text === "=" ? right : [])),
    ...file.all("dictionary").flatMap((node) => node.values),
    ...file.all("array").flatMap((node) => node.elements),
  ];
  const bridged: ObjectUse[] = [];
  for (const value of values.filter(
    (each) => !LITERALS.has(each.kind) && valueClassOf(project.typeOf(each)),
  )) {
    const expected = unwrapped(project.expectedTypeOf(value));
    const wanted = nominalOf(expected);
    const isObject =
      isBuiltIn(expected, "AnyObject", "NSObject") ||
      (wanted?.kind === "protocol" && isClassBound(wanted)) ||
      wanted?.kind === "opaque";
    if (!wanted || !isObject || (wanted.name === "AnyObject" && goesToObjc(value, project))) continue;
    const sources = origins.ofValue(value);
    const [first] = sources;
    if (
      first &&
      sources.every(
        (mention) => fileOf(mention) !== file || isOfProperty(mention) || isDictatedBySdk(mention, project),
      )
    )
      bridged.push({ value, className: first.name.text, origins: sources });
    else keep(value, `it is used as ${/^[AN]/.test(wanted.name) ? "an" : "a"} ${wanted.name}`);
  }
  return bridged;

  function isOnCoder({ callee }: Call): boolean {
    return (
      callee.kind === "member" && !!callee.base && !!nominalOf(project.typeOf(callee.base))?.isA("NSCoder")
    );
  }
}

function objectsTakenBy(call: Call, { project }: Analysis): (Expression | undefined)[] {
  const { callee } = call;
  const values = call.arguments.map(({ value }) => value);
  if (TAKE_IDENTITY.test(calleeName(call) ?? "")) return values.slice(0, 1);
  const container =
    callee.kind === "member" && /^(set|add)?[oO]bject|^add$/.test(callee.name.text) ? callee.base : undefined;
  return container && holdsOnlyObjects(nominalOf(project.typeOf(container))) ? values : [];
}

/** Objective-C's `id` was an AnyObject in Swift 2, and is an Any now, in overrides too. */
function goesToObjc({ parent }: Expression, project: Project): boolean {
  if (parent?.kind === "binary" && parent.left.kind === "member")
    return project.referenceOf(parent.left)?.kind === "imported";
  const call = parent?.kind === "argument" ? parent.parent : undefined;
  const callees = call?.kind === "call" ? project.calleesOf(call) : [];
  return callees.some(
    (callee) =>
      !("declaration" in callee) ||
      (callee.hasModifier("override") &&
        callee.owner?.lookup(callee.name).every((each) => each.isBuiltIn || each.hasModifier("override"))),
  );
}

function isOfProperty(mention: Mention): boolean {
  return enclosing(mention, "variable", "block")?.parent?.kind === "typeDeclaration";
}
