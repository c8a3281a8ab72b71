import type { Codemod } from "@swift-codemods/core";
import accessLevels from "@swift-codemods/access-levels";
import anyObject from "@swift-codemods/any-object";
import declarationModifiers from "@swift-codemods/declaration-modifiers";
import discardableResults from "@swift-codemods/discardable-results";
import dispatchApi from "@swift-codemods/dispatch-api";
import dropNsPrefix from "@swift-codemods/drop-ns-prefix";
import enumCases from "@swift-codemods/enum-cases";
import escapingClosures from "@swift-codemods/escaping-closures";
import firstLabels from "@swift-codemods/first-labels";
import hashInto from "@swift-codemods/hash-into";
import headerNames from "@swift-codemods/header-names";
import integerProtocols from "@swift-codemods/integer-protocols";
import legacyLibrary from "@swift-codemods/legacy-library";
import legacySyntax from "@swift-codemods/legacy-syntax";
import libraryRenames from "@swift-codemods/library-renames";
import nsnumberCasts from "@swift-codemods/nsnumber-casts";
import nsstringMemberLookup from "@swift-codemods/nsstring-member-lookup";
import objcInference from "@swift-codemods/objc-inference";
import optionalMeaning from "@swift-codemods/optional-meaning";
import packageManifest from "@swift-codemods/package-manifest";
import projectSettings from "@swift-codemods/project-settings";
import protocolComposition from "@swift-codemods/protocol-composition";
import removedApis from "@swift-codemods/removed-apis";
import sdkOptionals from "@swift-codemods/sdk-optionals";
import sdkRenames from "@swift-codemods/sdk-renames";
import sdkSignatures from "@swift-codemods/sdk-signatures";
import sdkTypes from "@swift-codemods/sdk-types";
import stringCollection from "@swift-codemods/string-collection";
import stringDescribing from "@swift-codemods/string-describing";
import tupleArguments from "@swift-codemods/tuple-arguments";
import uniqueReference from "@swift-codemods/unique-reference";
import unsafeReference from "@swift-codemods/unsafe-reference";
import versionChecks from "@swift-codemods/version-checks";

export { defineCodemod, migrate, migrateText } from "@swift-codemods/core";
export { migratePaths } from "@swift-codemods/runner";

/** The codemods of `--to 5`, in the order in which they run. Each may rely on the types that earlier ones settle. */
export const upgradeCodemods: readonly Codemod[] = [
  versionChecks,
  protocolComposition,
  legacySyntax,
  firstLabels,
  dropNsPrefix,
  legacyLibrary,
  dispatchApi,
  uniqueReference,
  nsnumberCasts,
  nsstringMemberLookup,
  stringDescribing,
  tupleArguments,
  integerProtocols,
  stringCollection,
  optionalMeaning,
  libraryRenames,
  enumCases,
  sdkSignatures,
  anyObject,
  sdkTypes,
  sdkOptionals,
  sdkRenames,
  headerNames,
  removedApis,
  hashInto,
  escapingClosures,
  discardableResults,
  accessLevels,
  declarationModifiers,
  unsafeReference,
  objcInference,
  packageManifest,
  projectSettings,
];

/** The codemods of the batch command without `--to`, in the same order. */
export const codemods: readonly Codemod[] = upgradeCodemods.filter(({ isUpgrade }) => !isUpgrade);
