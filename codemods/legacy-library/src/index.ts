import { defineCodemod, type Codemod } from "@swift-codemods/core";
import { readBoolValues, removeBooleanType, removeBoolValues } from "./booleans.ts";
import { compareOptionals, orderOptionals } from "./comparisons.ts";
import { FINDINGS } from "./findings.ts";
import { addIndexMethods, reportUnorderedIndices } from "./indices/conformances.ts";
import { moveIndices } from "./indices/moves.ts";
import {
  convertClosedRanges,
  iterateIndices,
  renameBounds,
  replaceRangeInitializers,
} from "./indices/ranges.ts";
import { reportHiddenGlobals } from "./members/hidden-globals.ts";
import { relabelOutput, relabelSplit } from "./members/labels.ts";
import { renameMembers } from "./members/uses.ts";
import { renameGeneratorAliases, renameWitnesses } from "./members/witnesses.ts";
import { compareWithZero, nameNumericCasts } from "./numbers.ts";
import { lowercaseLibraryCases, lowercaseOptionalCases } from "./optional-cases.ts";
import { migratePointerTypes, passRawPointers } from "./pointers/conversions.ts";
import { useMemoryLayout } from "./pointers/layout.ts";
import { makeNullPointersOptional, unwrapBaseAddresses } from "./pointers/nullability.ts";
import { reportRandomFunctions } from "./random.ts";
import {
  freeStrides,
  qualifyMinAndMax,
  renameEnumeratedIndex,
  reorderRepeating,
  replaceWrappers,
} from "./sequences.ts";
import { appendScalars, replaceFromCString, reportEmptyAffixes, unwrapScalars } from "./strings.ts";
import { renameProcess, renameTypes, replaceDistance } from "./types.ts";

export const legacyLibrary: Codemod = defineCodemod({
  name: "legacy-library",
  summary: "Move Swift 2 code to today's standard library.",
  description:
    "Tables give the new names of types, members and functions. Rules cover what a name alone does not decide: sort against sorted, the collection that moves an index, ranges, pointers and comparisons of optionals. The project's own namesakes stay, and its witnesses of renamed requirements follow them.",
  proposal: "SE-0006, SE-0055, SE-0059, SE-0065, SE-0101, SE-0107, SE-0109, SE-0118, SE-0121",
  isUpgrade: true,
  writtenIn: 2,
  findings: FINDINGS,
  examples: [
    {
      from: 2,
      before: 'let line = ["b", "a"].sort().joinWithSeparator(", ")',
      after: 'let line = ["b", "a"].sorted().joined(separator: ", ")',
    },
    {
      from: 2,
      before: "func second(_ s: String) -> Character { return s[s.startIndex.successor()] }",
      after: "func second(_ s: String) -> Character { return s[s.index(after: s.startIndex)] }",
    },
    {
      from: 2,
      before: "func hasAny(_ list: [Int]?) -> Bool { return list?.count > 0 }",
      after: "func hasAny(_ list: [Int]?) -> Bool { return (list?.count ?? 0) > 0 }",
    },
  ],

  rules: [
    renameTypes,
    replaceDistance,
    renameProcess,
    removeBooleanType,
    removeBoolValues,
    lowercaseOptionalCases,
    lowercaseLibraryCases,
    renameMembers,
    renameWitnesses,
    renameGeneratorAliases,
    relabelOutput,
    relabelSplit,
    freeStrides,
    replaceWrappers,
    renameEnumeratedIndex,
    qualifyMinAndMax,
    moveIndices,
    reportUnorderedIndices,
    replaceRangeInitializers,
    renameBounds,
    replaceFromCString,
    unwrapScalars,
    appendScalars,
    reportEmptyAffixes,
    compareWithZero,
    nameNumericCasts,
    reportRandomFunctions,
    useMemoryLayout,
    migratePointerTypes,
    passRawPointers,
    makeNullPointersOptional,
    unwrapBaseAddresses,
  ],
  prepare: (context) => [...readBoolValues(context), reportHiddenGlobals(context.project)],
  laterRules: [
    compareOptionals,
    orderOptionals,
    reorderRepeating,
    convertClosedRanges,
    iterateIndices,
    addIndexMethods,
  ],
});

export default legacyLibrary;
