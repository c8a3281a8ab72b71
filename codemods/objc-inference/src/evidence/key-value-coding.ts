import {
  argumentLabelled,
  calleeName,
  enclosing,
  fileOf,
  labelsOf,
  nominalOf,
  type Call,
  type Expression,
  type Member,
} from "@swift-codemods/core";
import { FINDINGS } from "../findings.ts";
import { originsOf } from "../flow/sources.ts";
import { swiftStringsOf } from "../flow/texts.ts";
import { receiverValueOf, type Value } from "../flow/values.ts";
import { at, siteOf, type Evidence, type Needs } from "../needs.ts";
import { followAccess } from "../reflection/keys.ts";
import { PROPERTIES, STORED, WRITABLE } from "../reflection/sweep.ts";
import { swiftElementsAt } from "../runtime/elements.ts";
import { followKeyPath, isKeyValueStore, readPredicate } from "../runtime/key-paths.ts";
import {
  ANY_OBJECT,
  instanceOf,
  keyReceiverOfType,
  receiverTypeOf,
  valueTypeOf,
} from "../runtime/receivers.ts";
import { send } from "../runtime/responders.ts";
import type { StringTracer } from "../runtime/strings.ts";

/** A method's name, and the label of its argument that holds keys. Swift 2 has `_` and the longer name. */
const KEYED_METHODS: readonly (readonly [RegExp, readonly string[]])[] = [
  [
    /^(value|setValue|validateValue|mutable(Array|Set|OrderedSet)Value|addObserver)$/,
    ["forKey", "forKeyPath"],
  ],
  [/^dictionaryWithValues$/, ["forKeys"]],
  [
    /^(setValuesForKeys(WithDictionary)?|dictionaryWithValuesForKeys|(mutable\w+V|v)alueForKey(Path)?)$/,
    ["_"],
  ],
];

const TAKE_KEYS = ["bind", "NSSortDescriptor", "NSExpression", "NSPredicate"];

const takesKeys = (name: string) =>
  TAKE_KEYS.includes(name) || KEYED_METHODS.some(([pattern]) => pattern.test(name));

/** `value(forKey:)` and its relatives, `addObserver`, `bind`, sort descriptors and predicates. */
export const keyValueCoding: Evidence = (needs) => {
  for (const file of needs.project.swiftFiles) {
    for (const call of file.calls(takesKeys)) {
      const name = calleeName(call) ?? "";
      const labels = KEYED_METHODS.find(([pattern]) => pattern.test(name))?.[1];
      const keys = labels && argumentLabelled(call, ...labels)?.value;
      if (keys && isKeyValueCall(call, needs)) followKeys(call, keys, needs);
      else if (name === "bind") followBinding(call, needs);
      else if (TAKE_KEYS.includes(name)) followQuery(call, needs);
    }
  }
};

function followKeys(call: Call, keys: Expression, needs: Needs): void {
  const strings = swiftStringsOf(needs);
  const receiver = keyReceiverOfType(receiverTypeOf(call.callee, needs.project));
  if (isKeyValueStore(receiver) || wrapsKey(call, keys, strings)) return;
  const name = calleeName(call) ?? "";
  const spelled = `${name}(${labelsOf(call).join(":")}:)`;
  const site = { file: fileOf(call), span: call };
  const isMirrored = comesFromMirror(keys, needs);
  const isKnown = followAccess(
    {
      what: `used by ${spelled}`,
      site,
      observes: name === "addObserver",
      object: receiverValueOf(call.callee),
      receiver,
      keys: strings.of(keys),
      reach: isMirrored ? STORED : name.startsWith("set") ? WRITABLE : PROPERTIES,
      takesPaths: spelled.includes("KeyPath"),
    },
    needs,
  );
  if (!isKnown && !receiver.type && (isMirrored || name.includes("Values")) && needs.isOld(site.file))
    needs.report(
      site,
      "Neither the keys nor the class of this key-value coding is known. Check that the properties that it reaches are @objc.",
      FINDINGS["unknown-keys"],
    );
}

/** A mirror has the stored properties only. */
function comesFromMirror(keys: Expression, needs: Needs): boolean {
  const isOfMirror = (value: Value) =>
    "node" in value &&
    !("file" in value) &&
    value.node.kind === "member" &&
    ["label", "children"].includes(value.node.name.text);
  return fileOf(keys).hasWord("Mirror") && originsOf({ node: keys }, needs).origins.some(isOfMirror);
}

function followBinding(call: Call, needs: Needs): void {
  const path = argumentLabelled(call, "withKeyPath")?.value;
  if (!path) return;
  const strings = swiftStringsOf(needs);
  const source = argumentLabelled(call, "to", "toObject")?.value;
  const use = { what: "bound by bind(_:to:withKeyPath:options:)", site: { file: fileOf(call), span: call } };
  const receiver = source ? keyReceiverOfType(valueTypeOf(source, needs.project)) : ANY_OBJECT;
  const object = source && { node: source };
  followAccess(
    {
      ...use,

      object,
      receiver,
      keys: strings.of(path),
      reach: PROPERTIES,
      takesPaths: false,
    },
    needs,
  );

  const bound = keyReceiverOfType(receiverTypeOf(call.callee, needs.project));
  const binding = call.arguments[0]?.value;
  for (const { text } of strings.of(binding?.kind === "call" ? binding.arguments[0]?.value : binding).values)
    followKeyPath(text, bound, use, needs);
}

/** Not a project's own method of that name, nor an override that only passes its key on. */
function isKeyValueCall(call: Call, { project }: Needs): boolean {
  const { callee } = call;
  const isSuper =
    callee.kind === "member" && callee.base?.kind === "identifier" && callee.base.name.text === "super";
  if (isSuper && enclosing(call, "function")?.name.text === calleeName(call)) return false;
  return project
    .calleesOf(call)
    .every((member) => !("declaration" in member) || member.hasModifier("override"));
}

/** A property that passes its own name on `self` wraps one of Objective-C's. With `@objc` it would call itself. */
function wrapsKey({ callee }: Call, key: Expression, strings: StringTracer): boolean {
  const base = callee.kind === "member" ? callee.base : undefined;
  const isOnSelf = !base || (base.kind === "identifier" && base.name.text === "self");
  const accessor = enclosing(key, "accessor");
  const property = accessor?.parent?.kind === "binding" ? accessor.parent.pattern : undefined;
  if (!isOnSelf || !["get", "set"].includes(accessor?.keyword ?? "")) return false;
  return (
    property?.kind === "namePattern" && strings.of(key).values.some(({ text }) => text === property.name.text)
  );
}

/** A predicate, an expression or a sort descriptor. */
function followQuery(call: Call, needs: Needs): void {
  const textsOf = (value: Expression | undefined) =>
    swiftStringsOf(needs)
      .of(value)
      .values.map(({ text }) => text);
  const use = { what: `used by ${calleeName(call) ?? ""}`, site: { file: fileOf(call), span: call } };
  const follow = (paths: readonly string[], selectors: readonly string[]) => {
    for (const path of paths)
      for (const elements of swiftElementsAt(call, needs)) followKeyPath(path, elements, use, needs);
    for (const selector of selectors) send(selector, ANY_OBJECT, at(use.what, use.site), needs);
  };
  follow(
    textsOf(argumentLabelled(call, "key", "forKeyPath")?.value),
    textsOf(argumentLabelled(call, "selectorName")?.value),
  );

  const [format, ...others] = call.arguments;
  if (format?.label?.text !== "format" || !format.value) return;
  const list = argumentLabelled(call, "argumentArray")?.value;
  const values = list?.kind === "array" ? list.elements : others.map(({ value }) => value);
  // What is interpolated is a value far more often than a key.
  const texts =
    format.value.kind === "string" ? [withoutInterpolations(format.value)] : textsOf(format.value);
  for (const { keyPaths, keyArguments, selectors } of texts.map(readPredicate))
    follow([...keyPaths, ...keyArguments.flatMap((position) => textsOf(values[position]))], selectors);
}

function withoutInterpolations(literal: Expression & { kind: "string" }): string {
  const { text } = fileOf(literal);
  const cuts = [
    literal.start + 1,
    ...literal.interpolations.flatMap(({ start, end }) => [start - 2, end + 1]),
    literal.end - 1,
  ];
  return (
    literal.value ??
    cuts
      .flatMap((start, position) => (position % 2 === 0 ? text.slice(start, cuts[position + 1]) : " "))
      .join("")
  );
}

const DEPENDENCY_METHOD =
  /^(keyPathsForValuesAffecting|automaticallyNotifiesObserversOf)(?!Value$|ValueForKey$)\p{Lu}/u;
const VALIDATION_METHOD = /^validate(\p{Lu}.*)$/u;

/** Methods that key-value coding finds by a naming convention. */
export const keyValueConventions: Evidence = (needs) => {
  const strings = swiftStringsOf(needs);
  for (const member of needs.project.members) {
    if (member.owner?.kind !== "class") continue;
    const site = siteOf(member);
    if (member.isStatic && DEPENDENCY_METHOD.test(member.name))
      needs.add(member, "named", at("looked up by name by key-value observing, as declared", site));
    if (member.isStatic && member.name.startsWith("keyPathsForValuesAffecting")) {
      const use = { what: `a dependency in ${member.name}`, site, observes: true };
      for (const { text } of strings.ofMember(member).values)
        followKeyPath(text, instanceOf(member.owner), use, needs);
    }
    if (isValidationMethod(member))
      needs.add(member, "named", at("looked up by name by key-value validation, as declared", site));
  }
};

function isValidationMethod(member: Member): boolean {
  const [pointer] = member.parameterTypes;
  return (
    VALIDATION_METHOD.test(member.name) &&
    pointer !== undefined &&
    nominalOf(pointer)?.name === "AutoreleasingUnsafeMutablePointer"
  );
}
