import {
  calleeName,
  enclosing,
  isBuiltIn,
  nominalOf,
  unwrapped,
  type Call,
  type Expression,
  type Node,
  type Project,
  type SwiftFile,
} from "@swift-codemods/core";
import { mentionsWithin, type Mention } from "../names.ts";
import { holdsOnlyObjects } from "./class-uses.ts";
import { originsOf } from "./origins.ts";
import { MUTABLE_CLASSES, VALUE_TYPES, valueClassOf } from "./table.ts";

/** What the places that values go to and come from mean for their types. */
export interface Judge {
  /** These mentions must stay a class. `why` completes "stays a class, because". */
  keep(mentions: readonly Mention[], why: string): void;
  /** These mentions must all have one type. */
  join(mentions: readonly Mention[]): void;
}

const TAKE_IDENTITY =
  /^(ObjectIdentifier|unsafeAddressOf|pass(Retained|Unretained)|objc_(sync_\w+|[gs]etAssociatedObject))$/;

export function judgeFlows(file: SwiftFile, project: Project, judge: Judge): void {
  const originsOfValue = (value: Expression | undefined) => {
    const className = value && valueClassOf(project.typeOf(value));
    return className ? originsOf(value, className, project) : [];
  };
  const passTo = (targets: (className: string) => Mention[], value: Expression | undefined) => {
    const origins = originsOfValue(value);
    if (origins[0]) judge.join([...origins, ...targets(origins[0].name.text)]);
    const given = value && nominalOf(project.typeOf(value))?.name;
    if (value && given && MUTABLE_CLASSES.includes(given))
      judge.keep(targets(given.replace("Mutable", "")), `it holds an ${given} (${file.cite(value)})`);
  };
  const passToType = (type: Node | undefined, value: Expression | undefined) => {
    if (type && file.textOf(type).includes("NS")) passTo((name) => mentionsWithin(type, name), value);
  };

  for (const { left, operator, right } of file.all("binary")) {
    if (["===", "!=="].includes(operator.text))
      judge.keep([left, right].flatMap(originsOfValue), `its identity is compared (${file.cite(operator)})`);
    if (operator.text === "=") passTo(() => originsOfValue(left), right);
  }
  for (const { type, value } of file.all("binding")) passToType(type, value);
  for (const jump of file.all("jump")) {
    const scope = enclosing(jump, "function", "closure", "accessor");
    passToType(scope?.kind === "accessor" ? enclosing(scope, "binding")?.type : scope?.returns, jump.value);
  }
  // An operator on one class and one struct would be another operator.
  for (const { name, parameters } of file.all("function"))
    for (const className of /^\W/.test(name.text) ? Object.keys(VALUE_TYPES) : [])
      judge.join(parameters.flatMap(({ type }) => mentionsWithin(type, className)));

  for (const call of file.all("call")) {
    const held = objectsTakenBy(call, project).flatMap(originsOfValue);
    if (held.length > 0)
      judge.keep(held, `${calleeName(call) ?? ""} takes only objects (${file.cite(call)})`);
  }
  const values = [...file.all("jump"), ...file.all("binding"), ...file.all("argument")].flatMap(
    ({ value }) => value ?? [],
  );
  for (const value of [
    ...values,
    ...file.all("dictionary").flatMap((node) => node.values),
    ...file.all("array").flatMap((node) => node.elements),
  ]) {
    const origins = originsOfValue(value);
    if (origins.length > 0 && isBuiltIn(unwrapped(project.expectedTypeOf(value)), "AnyObject"))
      judge.keep(origins, `it is used as an AnyObject (${file.cite(value)})`);
  }
}

function objectsTakenBy(call: Call, project: Project): (Expression | undefined)[] {
  const { callee } = call;
  const values = call.arguments.map(({ value }) => value);
  if (TAKE_IDENTITY.test(calleeName(call) ?? "")) return values.slice(0, 1);
  const container =
    callee.kind === "member" && /^(set|add)?[oO]bject|^add$/.test(callee.name.text) ? callee.base : undefined;
  return container && holdsOnlyObjects(nominalOf(project.typeOf(container))) ? values : [];
}
