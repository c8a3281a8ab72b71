/** The rows of apis.json. */
import {
  argumentLabelled,
  enclosing,
  labelsOf,
  nominalOf,
  receiverOf,
  type FileContext,
  type Node,
  type Rule,
  type Span,
} from "@swift-codemods/core";
import { partsOf } from "@swift-codemods/sdk";
import rows from "./apis.json" with { type: "json" };
import { FINDINGS } from "./findings.ts";

interface Row {
  readonly modules?: readonly string[];
  readonly types?: readonly string[];
  /** The class of the `methods`, and of the first parts of key paths in `keys`. */
  readonly on?: string;
  readonly methods?: readonly string[];
  readonly keys?: readonly string[];
  /** Each spelling of a delegate method that iOS no longer lets Swift implement. `on` is its protocol. */
  readonly callbacks?: readonly string[];
  readonly kind: keyof typeof FINDINGS;
  readonly message: string;
}

const ROWS = rows as readonly Row[];

export const API_WORDS = ROWS.flatMap(
  ({ modules = [], types = [], methods = [], keys = [], callbacks = [] }) => [
    ...modules,
    ...types,
    ...[...methods, ...callbacks].map((signature) => partsOf(signature).name),
    ...keys,
  ],
);

export const listedApis: Rule = (context) => {
  for (const row of ROWS) {
    const places = [
      ...imports(row, context),
      ...firstTypeUse(row, context),
      ...calls(row, context),
      ...keyUses(row, context),
      ...witnesses(row, context),
    ];
    for (const place of places) context.report(place, row.message, FINDINGS[row.kind]);
  }
};

type Context = FileContext<unknown>;

function imports({ modules = [] }: Row, { file }: Context): Node[] {
  if (!file.imports.some((name) => modules.includes(name))) return [];
  return file.all("import").filter(({ module }) => modules.includes(module.text));
}

/** One finding is enough for a file. */
function firstTypeUse({ types = [] }: Row, { file, project }: Context): Node[] {
  const uses = file.uses(types, "identifier", "namedType");
  return uses.filter((use) => !project.declaresType(use.name.text, use)).slice(0, 1);
}

function calls({ on = "", methods = [] }: Row, { file, project }: Context): Node[] {
  return methods.map(partsOf).flatMap(({ name, labels = [] }) =>
    file
      .calls(name)
      .filter((call) => labelsOf(call).join() === labels.join() && !isFallback(call))
      .filter((call) => project.sdk.matchesOf(call).some(({ declaration }) => declaration.owner === on)),
  );
}

function keyUses({ on = "", keys = [] }: Row, { file, project }: Context): Node[] {
  if (!file.mentions(keys)) return [];
  return file.calls("value", "setValue").flatMap((call) => {
    const key = argumentLabelled(call, "forKey", "forKeyPath")?.value;
    const [first = ""] = key?.kind === "string" ? (key.value?.split(".") ?? []) : [];
    if (!key || !keys.includes(first) || isFallback(call)) return [];
    const receiver = receiverOf(call, project);
    // No other class has such a private name.
    const isMeant = nominalOf(receiver)?.isA(on) ?? first.startsWith("_");
    return isMeant ? key : [];
  });
}

function witnesses({ on = "", callbacks = [] }: Row, { file, project }: Context): Span[] {
  if (!file.mentions(callbacks.map((signature) => partsOf(signature).name))) return [];
  return project
    .membersInFiles([file])
    .filter(({ fullName, owner }) => callbacks.includes(fullName) && owner?.isA(on))
    .filter(({ declaration }) => project.sdk.platformsAt(declaration).includes("ios"))
    .map(({ nameSpan }) => nameSpan);
}

/** Whether only an older system runs it: it is in the `else` of an `#available`, or under an `#unavailable`. */
function isFallback(place: Node): boolean {
  const statement = enclosing(place, "if", "guard");
  if (!statement) return false;
  const branch = statement.kind === "if" ? statement.otherwise : statement.body;
  const isInElse = branch !== undefined && branch.start <= place.start;
  const tests = (name: string) =>
    statement.conditions.some((condition) => condition.kind === "pound" && condition.name.text === name);
  const isForOlder = isInElse
    ? tests("available") && statement.conditions.length === 1
    : tests("unavailable") && statement.body.start <= place.start;
  return isForOlder || isFallback(statement);
}
