/** Makes a first label of the end of a base name. */
import { isReserved, isVacuous } from "./needless-words.ts";
import type { TypeName } from "./type-names.ts";
import { isPreposition, split } from "./words.ts";

export interface ImportedParameter {
  readonly type: TypeName;
  readonly name?: string;
  readonly hasDefault: boolean;
}

const NOT_ABOUT_ARGUMENT = /^(with (error|no)|to (visible|backing)|from backing|and return)$/;
const TWO_WORD_PREPOSITION = /^(compatible with|best matching|according to|bound by|separated by)$/;

/** A base name and a label, which is empty where the name stays whole. */
export function splitBaseName(name: string, parameter: ImportedParameter): [string, string] {
  const words = split(name);
  if (parameter.type.kind === "boolean" && words.length > 1 && words.at(-1) === "Animated")
    return [words.slice(0, -1).join(""), "animated"];
  const isAction = parameter.name === "sender" && split(parameter.type.name).at(-1) === "Object";
  if (words[0] === "set" || isAction) return [name, ""];

  const lower = words.map((word) => word.toLowerCase());
  const at = lastPrepositionIn(lower);
  const pairAt = (start: number) => `${lower[start] ?? ""} ${lower[start + 1] ?? ""}`;
  if (at <= 0 || pairAt(at - 1) === "plug in" || NOT_ABOUT_ARGUMENT.test(pairAt(at))) return [name, ""];

  const rest = words.slice(at + 1).join("");
  const isAxis = /^[XYZ]$/.test(rest);
  const end = isAxis ? at + 1 : at - Number(TWO_WORD_PREPOSITION.test(pairAt(at - 1)));
  const base = words.slice(0, end).join("");
  if (base === "" || isReserved(base) || (isVacuous(words[0]) && end <= 2)) return [name, ""];
  const isIdle =
    end === at &&
    /^(with|using)$/.test(lower[at] ?? "") &&
    pairAt(at) !== "with zone" &&
    (parameter.type.kind === "function" || parameter.hasDefault);
  return [base, isIdle ? rest : words.slice(end).join("")];
}

/** `of` binds to the noun before it, so an earlier preposition goes first. */
function lastPrepositionIn(words: readonly string[]): number {
  const last = words.findLastIndex((word) => isPreposition(word));
  if (words[last] !== "of") return last;
  const earlier = words.slice(0, last).findLastIndex((word) => isPreposition(word));
  return earlier < 0 || /^(of|for)$/.test(words[earlier] ?? "") ? last : earlier;
}
