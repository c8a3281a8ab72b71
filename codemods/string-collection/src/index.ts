import { defineCodemod, type Codemod } from "@swift-codemods/core";
import { joinDeclaredViews } from "./characters/flattened.ts";
import { removeForwarders } from "./characters/forwarders.ts";
import { removeCharacters, reportMutableCharacters } from "./characters/property.ts";
import { keepLineBreaksCharacters } from "./characters/line-breaks.ts";
import { filterResults } from "./characters/filter.ts";
import { renameViewType } from "./characters/type-names.ts";
import { chooseViewType } from "./characters/view-type.ts";
import { redundantConformances } from "./conformances.ts";
import { FINDINGS } from "./findings.ts";
import { renameIndexTypes } from "./indices/index-types.ts";
import { indicesFromOffsets, isInOffsetCall, offsetsOfIndices } from "./indices/offsets.ts";
import { samePositions } from "./indices/same-position.ts";
import { strides } from "./indices/strides.ts";
import { nonFailingInitializers } from "./initializers/non-failing.ts";
import { interpolationCalls, interpolationRequirements } from "./interpolation.ts";
import { convertSlices } from "./slices/conversions.ts";
import { popFirst } from "./slices/pop-first.ts";
import { substringMethods } from "./slices/substring-methods.ts";
import { findScanner, useSubstringScalars } from "./views/scalar-type.ts";
import { slicedVariables, viewSlices } from "./views/slices.ts";

export const stringCollection: Codemod = defineCodemod({
  name: "string-collection",
  summary: "Use String as a collection, and convert the slices that must stay Strings.",
  description:
    "Removes characters and CharacterView, replaces substring(from:) and its relatives with slices, converts a Substring where a String is needed, and updates the indices of the views and the initializers that no longer fail.",
  proposal: "SE-0163",
  isUpgrade: true,
  findings: FINDINGS,
  examples: [
    {
      before: "func length(of name: String) -> Int { return name.characters.count }",
      after: "func length(of name: String) -> Int { return name.count }",
    },
    {
      before:
        "func head(of line: String, to end: String.Index) -> String { return line[line.startIndex..<end] }",
      after:
        "func head(of line: String, to end: String.Index) -> String { return String(line[line.startIndex..<end]) }",
    },
    {
      before: 'let comma = UnicodeScalar(",")!',
      after: 'let comma = UnicodeScalar(",")',
    },
  ],

  rules: [
    removeForwarders,
    redundantConformances,
    filterResults,
    keepLineBreaksCharacters,
    reportMutableCharacters,
    joinDeclaredViews,
    convertSlices,
    substringMethods,
    slicedVariables,
    renameIndexTypes(isInOffsetCall),
    indicesFromOffsets,
    offsetsOfIndices,
    strides,
    samePositions,
    nonFailingInitializers,
    interpolationCalls,
    interpolationRequirements,
  ],

  prepare({ project }) {
    const viewType = chooseViewType(project);
    const scanner = findScanner(project);
    return [
      renameViewType(viewType),
      removeCharacters(viewType),
      viewSlices(scanner),
      popFirst(scanner),
      ...(scanner === undefined ? [] : [useSubstringScalars(scanner)]),
    ];
  },
});

export default stringCollection;
