/** Swift 2 took a member's name straight from Objective-C, so the table need not hold it. */
import { wordsOf } from "../swift-names.ts";
import { partsOf, type FormerName, type SdkDeclaration } from "./declarations.ts";

const signatureOf = (name: string, labels: readonly string[]) =>
  `${name}(${labels.map((label) => `${label}:`).join("")})`;

/** `Frame` gives `frame`, and `URL` stays. */
const uncapitalized = (name: string) => name.replace(/^[A-Z](?![A-Z])/, (first) => first.toLowerCase());

/** The names that a member can have had in Swift 2, other than those that it had later too. */
export function swift2NamesOf(declaration: SdkDeclaration): FormerName[] {
  const { owner, signature, formerNames } = declaration;
  // Swift shows an overlay in place of a name with underscores.
  if (!owner || signature.startsWith("__")) return [];
  const later = [signature, ...formerNames.flatMap((each) => (each.owner === owner ? each.signature : []))];
  const names = [...new Set(signaturesOf(declaration, owner))]
    .filter((each) => !later.includes(each))
    .map((each): FormerName => ({ swift: 2, owner, signature: each }));
  return [...names, ...setterOf(declaration, owner).filter((each) => !later.includes(each.signature))];
}

function signaturesOf(declaration: SdkDeclaration, owner: string): string[] {
  switch (declaration.kind) {
    case "method":
      return methodNamesOf(declaration);
    case "initializer":
      return initializerNamesOf(declaration, owner);
    case "property":
      return propertyNamesOf(declaration);
    case "constant":
      return caseNamesOf(declaration, owner);
    default:
      return [];
  }
}

/** The pieces of a selector. An error parameter became `throws`, and took its words out of the name. */
function piecesOf({ objcName, throws, parameters }: SdkDeclaration): string[] {
  const pieces = objcName.replace(/:$/, "").split(":");
  if (!throws) return pieces;
  if (parameters.length === 0) return pieces.map((piece) => piece.replace(/(AndReturn|With)Error$/, ""));
  const error = pieces.findLastIndex((piece, at) => at > 0 && /error/i.test(piece));
  return pieces.toSpliced(error, 1);
}

function methodNamesOf(declaration: SdkDeclaration): string[] {
  const [name = "", ...labels] = piecesOf(declaration);
  const first = declaration.parameters.length > 0 ? ["_"] : [];
  return [signatureOf(name, [...first, ...labels.map((label) => label || "_")])];
}

function initializerNamesOf(declaration: SdkDeclaration, owner: string): string[] {
  if (declaration.parameters.length === 0) return [];
  const [first = "", ...labels] = piecesOf(declaration);
  const words = wordsOf(first);
  const rest = words.slice(words[0] === "init" ? 1 : classWordsIn(words, owner));
  const label = uncapitalized(rest.slice(rest[0] === "With" ? 1 : 0).join(""));
  return [signatureOf("init", [label || "_", ...labels.map((each) => each || "_")])];
}

/** How many words of a factory method, such as `indexPathForRow`, repeat its class's name. */
function classWordsIn(words: readonly string[], owner: string): number {
  const name = owner.toLowerCase();
  const count = words.findLastIndex((_, at) =>
    name.includes(
      words
        .slice(0, at + 1)
        .join("")
        .toLowerCase(),
    ),
  );
  return count + 1;
}

/** A Boolean had no `is`. Many properties, and all class properties, were methods. */
function propertyNamesOf({ objcName, type }: SdkDeclaration): string[] {
  const isCallable = /->|(Block|Handler)[?!]?$/.test(type);
  return [objcName, plainNameOf(objcName), ...(isCallable ? [] : [`${objcName}()`])];
}

const plainNameOf = (getter: string) => (/^is[A-Z]/.test(getter) ? uncapitalized(getter.slice(2)) : getter);

function setterOf({ kind, isSettable, objcName, signature }: SdkDeclaration, owner: string): FormerName[] {
  if (kind !== "property" || !isSettable) return [];
  const name = plainNameOf(objcName).replace(/^./, (first) => first.toUpperCase());
  return [{ swift: 2, owner, signature: `set${name}(_:)`, template: `${signature} = $0` }];
}

/**
 * A case was its C name, less the words that it shared with its type and with all other cases. The other cases have
 * changed since, so each start up to the end of the type's words counts.
 */
function caseNamesOf({ objcName, signature, formerNames }: SdkDeclaration, owner: string): string[] {
  const names = [signature, ...formerNames.map((each) => partsOf(each.signature).name)];
  const cNames = [objcName, ...formerNames.flatMap((each) => (each.owner ? [] : each.signature))];
  const typeWords = wordsOf(owner);
  return cNames
    .flatMap((cName) => {
      const words = wordsOf(cName.replace(/^k(?=[A-Z])/, ""));
      const shared = words.findIndex((word, at) => !isSameWord(word, typeWords[at]));
      const isToday = (tail: string) => names.some((name) => name.toLowerCase() === tail.toLowerCase());
      const tails = words.map((_, at) => words.slice(at).join(""));
      return tails
        .filter((tail, at) => at > 0 && (at <= Math.max(shared, 1) || isToday(tail)))
        .concat(words.join(""));
    })
    .filter((name) => /^[A-Z]/.test(name));
}

function isSameWord(word: string, ofType = ""): boolean {
  return [word, `${word}s`, `${word}es`, word.replace(/y$/, "ies")].includes(ofType);
}
