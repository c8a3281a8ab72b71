import { defineCodemod, type Codemod } from "@swift-codemods/core";
import { renameLiteralElements, tieLiteralElements } from "./array-literals.ts";
import { removeSubSequence, renameAssociatedTypes, replaceIndexDistance } from "./associated-types.ts";
import { reportConformances } from "./conformances.ts";
import { retypeDictionaryViews } from "./dictionary-views.ts";
import { reportElementCases, reportElementNames } from "./element-names.ts";
import { keepFilteredArrays } from "./filter.ts";
import { FINDINGS } from "./findings.ts";
import { renameFlatMap } from "./flat-map.ts";
import { reportKeptPointers } from "./kept-pointers.ts";
import { unwrapPointers } from "./linux/glibc.ts";
import { importGlibc, importMovedTypes } from "./linux/modules.ts";
import { removeInferredObjc } from "./linux/objc-attributes.ts";
import { convertObjcBools, removeBoolValues } from "./linux/objc-bool.ts";
import { renameMembers } from "./members.ts";
import { describeForPlaygrounds } from "./playgrounds.ts";
import { removePolyfills } from "./polyfills.ts";
import { mergeRanges } from "./ranges/twins.ts";
import { rebaseSlices, takeRawBuffers } from "./raw-buffers.ts";
import { replaceSwaps } from "./swaps.ts";
import { scopeTemporaryPointers } from "./temporary-pointers.ts";
import { renameTypes } from "./types.ts";
import { reportOverrides, restoreWitnesses } from "./witnesses.ts";

export const libraryRenames: Codemod = defineCodemod({
  name: "library-renames",
  summary: "Follow what the standard library, Foundation, Dispatch and XCTest renamed since Swift 3.",
  description:
    "Tables give the new names of members and types. Rules cover what a name alone does not decide: which flatMap is meant, swaps within one collection, ranges, the result of filter, and what moved on Linux. A namesake of the project's, or of NSArray, stays.",
  proposal: "SE-0154, SE-0165, SE-0173, SE-0184, SE-0187, SE-0191, SE-0198, SE-0204, SE-0214, SE-0234",
  isUpgrade: true,
  findings: FINDINGS,
  examples: [
    {
      before: 'let numbers = ["1", "x"].flatMap { Int($0) }',
      after: 'let numbers = ["1", "x"].compactMap { Int($0) }',
    },
    { before: "let place = [1, 2].index(of: 2)", after: "let place = [1, 2].firstIndex(of: 2)" },
    {
      before: "func flip(_ a: inout [Int]) { swap(&a[0], &a[1]) }",
      after: "func flip(_ a: inout [Int]) { a.swapAt(0, 1) }",
    },
    { before: "pointer.deallocate(capacity: count)", after: "pointer.deallocate()" },
    {
      from: 3,
      before: "let large = Set([1, 20]).filter { $0 > 9 }",
      after: "let large = Array(Set([1, 20]).filter { $0 > 9 })",
    },
  ],

  rules: [
    renameMembers,
    renameTypes,
    describeForPlaygrounds,
    renameFlatMap,
    replaceSwaps,
    renameAssociatedTypes,
    replaceIndexDistance,
    removeSubSequence,
    keepFilteredArrays,
    retypeDictionaryViews,
    rebaseSlices,
    takeRawBuffers,
    scopeTemporaryPointers,
    reportKeptPointers,
    renameLiteralElements,
    tieLiteralElements,
    removePolyfills,
    restoreWitnesses,
    reportOverrides,
    reportConformances,
    reportElementNames,
    reportElementCases,
    importMovedTypes,
    importGlibc,
    convertObjcBools,
    removeBoolValues,
    unwrapPointers,
    removeInferredObjc,
  ],
  prepare: (context) => [mergeRanges(context)],
});

export default libraryRenames;
