import { keyOf, type Member } from "@swift-codemods/core";
import { wordsOf } from "@swift-codemods/sdk";
import { FINDINGS } from "../findings.ts";
import { at, shared, siteOf, type Needs, type Site } from "../needs.ts";
import { capitalized } from "./objc-index.ts";
import { ANY_OBJECT, keyReceiverOfType, type Receiver } from "./receivers.ts";
import { send } from "./responders.ts";

export interface KeyUse {
  /** Completes "needs @objc: …", as in `bound in Interface Builder`. */
  readonly what: string;
  readonly site: Site;
  /** Whether the user waits for changes, which only a `dynamic` property announces. */
  readonly observes?: boolean;
}

/** Besides a key's own getter and setter, the methods that key-value coding looks for. */
const ACCESSORS = [
  "get_",
  "is_",
  "validate_:error:",
  "countOf_",
  "objectIn_AtIndex:",
  "insertObject:in_AtIndex:",
  "insert_:atIndexes:",
  "removeObjectFrom_AtIndex:",
  "remove_AtIndexes:",
  "replaceObjectIn_AtIndex:withObject:",
  "enumeratorOf_",
  "memberOf_:",
  "add_Object:",
  "remove_Object:",
  "valueIn_AtIndex:",
  "valueIn_WithName:",
  "valueIn_WithUniqueID:",
  "insertIn_:",
  "insertIn_:atIndex:",
  "removeFrom_AtIndex:",
];

/** These answer every key from their own storage. */
const KEY_VALUE_STORES = [
  "Dictionary",
  "NSDictionary",
  "UserDefaults",
  "NSUserDefaultsController",
  "NSUbiquitousKeyValueStore",
  "NSCoder",
  "CKRecord",
  "CIFilter",
];

export function isKeyValueStore({ type }: Receiver): boolean {
  return type?.origin !== "swift" && KEY_VALUE_STORES.some((name) => type?.isA(name));
}

/** Follows a key path step by step, and notes the need of every accessor on the way. Answers with where it leads. */
export function followKeyPath(path: string, root: Receiver, use: KeyUse, needs: Needs): Receiver {
  let receiver = root;
  // Collection operators such as `@sum` pass their elements on.
  for (const key of path.split(".").filter((step) => step !== "self" && !step.startsWith("@"))) {
    if (!/^[\p{L}_][\p{L}\p{N}_]*$/u.test(key) || (key === "values" && isKeyValueStore(receiver))) break;
    receiver = followKey(key, receiver, use, needs);
  }
  return receiver;
}

function followKey(key: string, receiver: Receiver, use: KeyUse, needs: Needs): Receiver {
  const reason = at(`${use.what} as "${key}"`, use.site);
  const target = { ...receiver, isClass: receiver.isClass ?? false };
  const responders = send(key, target, reason, needs);
  // So long a key is no coincidence, and shows that the extended type is an NSObject.
  const [only, other] = responders.plausible;
  if (only && !other && !only.owner && wordsOf(key).length > 2 && needs.mayGuessAt(only))
    needs.add(only, "proven", reason);
  const getters = [...responders.named];
  const hasProperty = getters.some(({ kind }) => kind === "property");
  for (const pattern of hasProperty ? ACCESSORS.slice(2) : ["set_:", ...ACCESSORS]) {
    const { named } = send(pattern.replace("_", capitalized(key)), target, reason, needs);
    if (/^(get|is)_/.test(pattern)) getters.push(...named);
  }

  const [getter] = getters;
  if (getter && use.observes) checkObservable(getter, use, needs);
  if (getter) return keyReceiverOfType(getter.type);
  const type = receiver.type && needs.project.objcMemberType(receiver.type, key, target.isClass);
  return type ? keyReceiverOfType(type) : ANY_OBJECT;
}

const checkedOf = shared(() => new Set<Member>());

/** Reports a stored property whose changes an observer would miss. */
export function checkObservable(property: Member, { site }: KeyUse, needs: Needs): void {
  if (
    property.kind !== "property" ||
    !property.isSettable ||
    property.hasModifier("dynamic", "override") ||
    property.hasAttribute("NSManaged", "IBOutlet")
  )
    return;
  if (checkedOf(needs).has(property)) return;
  checkedOf(needs).add(property);
  const key = keyOf(property);
  const announcesItself = new RegExp(
    `(didChangeValue|keyPathsForValuesAffecting|automaticallyNotifiesObserversOf)[^\\n]*(\\b${key}|${capitalized(key)})\\b`,
  );
  if (announcesItself.test(property.file.text)) return;
  needs.report(
    siteOf(property),
    `${property.name} is ${at("observed", site).text}, but it is not dynamic, so changes made in Swift notify nobody. Add dynamic.`,
    FINDINGS["not-dynamic"],
  );
}

const PREDICATE_WORDS = new Set(
  `and or not between contains beginswith endswith like matches in any all some none self true false yes no nil null
  truepredicate falsepredicate subquery function cast first last size`.split(/\s+/),
);

/**
 * The key paths in a predicate's or an expression's format, which of its arguments are key paths (`%K`), and the
 * selectors that `FUNCTION` sends.
 * A variable such as `$item` stands for an element, so only the keys after it count.
 */
export function readPredicate(format: string): {
  keyPaths: string[];
  keyArguments: number[];
  selectors: string[];
} {
  const unquoted = format.replace(/'[^']*'|\\?"[^"]*"|\[[cdnl]+\]/g, " ");
  const specifiers = unquoted.match(/%[a-zA-Z@]+/g) ?? [];
  const words =
    unquoted
      .replace(/%[a-zA-Z@]+|\$\w+/g, " ")
      .match(/(?<![\w@])[\p{L}_][\p{L}\p{N}_.@]*(?![\w:]|\s*\()/gu) ?? [];
  return {
    selectors: Array.from(
      format.matchAll(/\bFUNCTION\s*\([^,]*,\s*\\?['"]([\w:]+)/gi),
      ([, selector = ""]) => selector,
    ),
    keyPaths: words
      .filter((word) => !PREDICATE_WORDS.has(word.toLowerCase()))
      .map((word) => word.replace(/^SELF\./, "")),
    keyArguments: specifiers.flatMap((specifier, position) => (specifier === "%K" ? position : [])),
  };
}
