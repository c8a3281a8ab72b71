/** Gives each use of a header's member today's name. */
import {
  callOf,
  coerceArgument,
  defaultTypeOf,
  enclosing,
  endsChain,
  isBareZero,
  isBuiltIn,
  isNil,
  labelsOf,
  namesIn,
  nominalOf,
  nominalsOf,
  rewriteMember,
  unwrapped,
  useOf,
  type Call,
  type Editor,
  type EnumPattern,
  type FileContext,
  type Identifier,
  type NameUse,
  type Project,
} from "@swift-codemods/core";
import { partsOf } from "@swift-codemods/sdk";
import { fits, reasonOf, type Catalog } from "./catalog.ts";
import { FINDINGS } from "./findings.ts";
import { escaped } from "./headings.ts";
import type { Meanings, Rename } from "./meanings.ts";
import { isInSelector, receiverAt } from "./receivers.ts";

type Context = FileContext<unknown>;

const editorFor = ({ heir }: Rename, key: unknown, { edit }: Context) =>
  edit.together(heir?.member.declaration ?? key);

export function renameUses(context: Context, catalog: Catalog, meanings: Meanings): void {
  const { file, project, report } = context;
  for (const node of file.uses(catalog.renamed, "identifier", "member", "enumPattern")) {
    const name = node.name.text;
    const receiver = name === "init" || file.isUnreachable(node) ? undefined : receiverAt(node, project);
    if (!receiver) continue;
    const call = node.kind === "enumPattern" ? undefined : callThrough(node);
    const isImplicit = node.kind === "enumPattern" ? !node.type : node.kind === "member" && !node.base;
    const meaning = meanings.of({ node, name, call, labels: call && labelsOf(call), receiver, isImplicit });
    if (!meaning) continue;
    if ("message" in meaning) report(node.name, meaning.message, FINDINGS[meaning.kind]);
    else if (meaning.declaration.today === "[]") emptySet(node, meaning, context);
    else if (node.kind === "enumPattern")
      context.edit.replace(node.name, afterDot(meaning.declaration.today), reasonOf(meaning.declaration));
    else renameMember(node, meaning, context);
  }
  const calls = new Set(file.arguments(catalog.initializerLabels).map(({ parent }) => parent));
  for (const call of calls)
    if (call?.kind === "call" && !file.isUnreachable(call)) renameInitializer(call, meanings, context);
}

/** An optional requirement is called through `?` or `!`. */
function callThrough(node: NameUse): Call | undefined {
  return callOf(node.parent?.kind === "postfix" ? node.parent : node);
}

const afterDot = (name: string) => (/^(self|init)$/.test(name) ? escaped(name) : name);

function emptySet(node: NameUse | EnumPattern, { declaration }: Rename, { edit }: Context): void {
  const reason = `${declaration.objcName} is 0, and so the empty set`;
  if (node.kind === "member" && node.base)
    edit.replace({ start: node.base.end, end: node.end }, "()", reason);
  else {
    const isAlone = node.kind === "enumPattern" || (endsChain(node) && node.parent?.kind !== "array");
    edit.replace(node, isAlone ? "[]" : `${declaration.owner}()`, reason);
  }
}

function renameInitializer(call: Call, meanings: Meanings, context: Context): void {
  const { project, report } = context;
  const { callee } = call;
  const isSpelledOut = callee.kind === "member" && callee.name.text === "init";
  const made = isSpelledOut ? undefined : project.typeMadeBy(callee);
  const receiver = isSpelledOut ? receiverAt(callee, project) : made && { nominals: nominalsOf(made) };
  const meaning =
    receiver &&
    meanings.of({ node: call, name: "init", call, labels: labelsOf(call), receiver, isImplicit: false });
  if (!meaning) return;
  if ("message" in meaning) report(callee, meaning.message, FINDINGS[meaning.kind]);
  else relabel(call, meaning, editorFor(meaning, call, context));
}

function relabel(call: Call, { declaration }: Rename, edit: Editor): void {
  const signature = `${declaration.owner}.${declaration.swift2}`;
  rewriteMember({ node: call, call, signature }, declaration.today, edit);
}

function renameMember(node: NameUse, rename: Rename, context: Context): void {
  const { declaration, namesakes } = rename;
  const { name, labels } = partsOf(declaration.today);
  const call = callThrough(node);
  const clash = clashOf(node, rename);
  if (clash) {
    context.report(node.name, `${reasonOf(declaration)}. ${clash}`, FINDINGS["name-taken"]);
    return;
  }
  const edit = editorFor(rename, node, context);
  const reason = reasonOf(declaration);
  const spelled = node.kind === "identifier" ? escaped(name) : afterDot(name);
  if (node.kind === "identifier" && name !== node.name.text && isHidden(name, node, context.project))
    edit.insertBefore(node, "self.", `${name} alone would mean something else here`);

  if (call && !labels && declaration.swift2.endsWith(")")) rewriteMember(useOf(node), spelled, edit);
  else if (!call && labels?.length && namesakes.length > 0)
    edit.replace(node.name, declaration.today.replace(name, spelled), reason);
  else if (name !== node.name.text) edit.replace(node.name, spelled, reason);
  if (call && labels) relabel(call, rename, edit);
  if (call && namesakes.includes(declaration.today)) keepOverload(call, rename, context.project, edit);
}

/** `addObject:` and `addString:` are both `add(_:)` now, and the arguments' types choose between them. */
function keepOverload(call: Call, { declaration }: Rename, project: Project, edit: Editor): void {
  const reason = `${declaration.swift2} is now one of several ${declaration.today}`;
  call.arguments.forEach(({ value, isTrailing }, at) => {
    if (!value || isTrailing) return;
    const wanted = nominalOf(project.expectedTypeOf(value))?.qualifiedName;
    const type = declaration.member?.parameters[at]?.type;
    if (type?.name === "id" && type.typeArguments.length === 0) {
      const given = project.typeOf(value);
      if (!isBuiltIn(unwrapped(given), "Any", "AnyObject"))
        coerceArgument(value, isNil(value) || given.kind === "optional" ? "Any?" : "Any", edit, reason);
    } else if (wanted && isBareZero(value)) edit.insertBefore(value, wanted, reason);
    else if (wanted && (defaultTypeOf(value) ?? wanted) !== wanted)
      coerceArgument(value, wanted, edit, reason);
  });
}

/** Where no argument's type can choose among the members that now share a name. */
function clashOf(node: NameUse, { declaration: { today }, namesakes }: Rename): string | undefined {
  const { name, labels } = partsOf(today);
  if (name === "init") return "Call that initializer.";
  const isCast = (callOf(node) ?? node).parent?.kind === "cast";
  if (isInSelector(node) && !isCast && namesakes.some((other) => other === today || labels?.length === 0))
    return "That name is overloaded, so say which is meant with `as` and its type.";
  if (!labels || !callThrough(node)?.arguments.at(-1)?.isTrailing) return undefined;
  const withoutLast = { name, labels: [...labels.slice(0, -1), "*"] };
  const rival = namesakes.find((other) => other !== today && other.endsWith(")") && fits(other, withoutLast));
  return rival && `A trailing closure fits ${rival} too, so pass it with its label.`;
}

/** A local variable is in scope in its own initial value too. */
function isHidden(name: string, node: Identifier, project: Project): boolean {
  const pattern = enclosing(node, "binding")?.pattern;
  const isItsValue = pattern && namesIn(pattern).some((each) => each.name.text === name);
  return isItsValue === true || project.lookup(name, node)?.kind === "local";
}
