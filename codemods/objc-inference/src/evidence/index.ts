import type { Evidence } from "../needs.ts";
import { libraryModels } from "../reflection/libraries.ts";
import { realmProperties } from "../reflection/realm.ts";
import { runtimeLists } from "../reflection/runtime-lists.ts";
import { templates } from "../reflection/templates.ts";
import { anyObjectLookups } from "./any-object.ts";
import { appearanceProxies } from "./appearance.ts";
import { classLookups } from "./class-lookups.ts";
import { cordovaActions } from "./cordova.ts";
import { delegateMethods } from "./delegate-methods.ts";
import { dynamicMembers } from "./dynamic-members.ts";
import { extensionOverrides } from "./extension-overrides.ts";
import { genericWitnesses } from "./generic-witnesses.ts";
import { interfaceBuilder } from "./interface-builder.ts";
import { keyPathExpressions, observedKeyPaths } from "./key-path-expressions.ts";
import { keyValueCoding, keyValueConventions } from "./key-value-coding.ts";
import { objcCallers, objcRedeclarations } from "./objc-callers.ts";
import { objcStrings } from "./objc-strings.ts";
import { reactNative } from "./react-native.ts";
import { inheritedWitnesses, optionalRequirements } from "./requirements.ts";
import { scriptingDefinitions } from "./scripting.ts";
import { selectorExpressions } from "./selector-expressions.ts";
import { selectorPatterns } from "./selector-patterns.ts";
import { selectorStrings, selectorTargets } from "./selector-strings.ts";
import { services } from "./services.ts";
import { undeclaredConformances } from "./undeclared-conformances.ts";
import { extensionCallbacks, migrationPolicies } from "./unseen-callers.ts";

/** Everything that shows a member to be needed. Of two equally certain reasons, the earlier one is given. */
export const EVIDENCE: readonly Evidence[] = [
  // What the compiler would reject
  selectorExpressions,
  keyPathExpressions,
  dynamicMembers,
  extensionOverrides,
  anyObjectLookups,
  optionalRequirements,
  inheritedWitnesses,
  objcCallers,
  objcRedeclarations,
  // What would fail at run time
  genericWitnesses,
  realmProperties,
  selectorStrings,
  selectorTargets,
  selectorPatterns,
  libraryModels,
  templates,
  runtimeLists,
  observedKeyPaths,
  keyValueCoding,
  keyValueConventions,
  objcStrings,
  interfaceBuilder,
  scriptingDefinitions,
  reactNative,
  cordovaActions,
  delegateMethods,
  undeclaredConformances,
  services,
  appearanceProxies,
  migrationPolicies,
  extensionCallbacks,
  classLookups,
];
