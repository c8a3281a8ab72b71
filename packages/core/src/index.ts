// Running codemods
export { defineCodemod, OptionError, resolveOptions } from "./engine/codemod.ts";
export type {
  Codemod,
  Example,
  FileContext,
  FinishContext,
  OptionDefinition,
  OptionDefinitions,
  Output,
  ProjectContext,
  Rule,
  Trigger,
  UnseenFile,
} from "./engine/codemod.ts";
export { isProjectFile, loadProject, type InputFile } from "./engine/load.ts";
export { listContents, type Contents, type Listing } from "./engine/listings.ts";
export { migrate, migrateText, type Step } from "./engine/migrate.ts";
export type { MigrationSettings } from "./engine/settings.ts";
export { sparing } from "./engine/sparing.ts";
export type { Edit, FileResult, Finding } from "./rewrite/file-history.ts";
export { defineFindings, ENGINE_FINDINGS, type FindingKind, type FindingLevel } from "./rewrite/findings.ts";
export type { Change } from "./rewrite/proposals.ts";

// Editing
export { closureAround } from "./rewrite/closures.ts";
export { Draft } from "./rewrite/draft.ts";
export type { Editor } from "./rewrite/editor.ts";
export { withFoundation, wrapReceiver, type Wrapper } from "./rewrite/idioms.ts";
export { libraryName } from "./rewrite/library-names.ts";
export { memberUsedOn, rewriteMember, useOf, type MemberUse } from "./rewrite/member-uses.ts";
export {
  isDeclaredElsewhere,
  isOneOf,
  meansOwnValue,
  ownMembersOf,
  receiverOf,
  type NameUse,
} from "./rewrite/receivers.ts";
export { removeConstraints, removeDeclarations, removeFromList } from "./rewrite/removals.ts";
export { coerceArgument, defaultTypeOf, isBareZero } from "./rewrite/untyped-values.ts";
export { describeTemplate, rewriteByTemplate } from "./rewrite/templates.ts";

// Syntax
export type * from "./syntax/ast/index.ts";
export {
  argumentLabelled,
  calleeName,
  callOf,
  endsChain,
  isLiteral,
  isNil,
  isOptionalChain,
  isUnwrapping,
  labelsOf,
  optionalLinkOf,
  withoutParentheses,
  withParentheses,
} from "./syntax/expressions.ts";
export { hasNoEffects, isUnderTry } from "./syntax/effects.ts";
export type { Conditional, Directive } from "./syntax/conditionals.ts";
export { captureHint, memberHint, namesHint, type Hint } from "./syntax/hints.ts";
export type { Names } from "./syntax/names.ts";
export { isShownOptional, needsOptional } from "./syntax/optionals.ts";
export type { Token } from "./syntax/parsing/tokens.ts";
export { isAssignment } from "./syntax/precedence.ts";
export { allowsTrailingClosure, needsParentheses, takesSuffix } from "./syntax/parentheses.ts";
export { valuesReturnedBy } from "./syntax/returns.ts";
export { fileOf, type SwiftFile } from "./syntax/swift-file.ts";
export {
  containerOf,
  descendantsOf,
  enclosing,
  hasAttribute,
  hasModifier,
  modifierOf,
} from "./syntax/tree.ts";
export { isWithin } from "./support/span.ts";
export type { Position, TextFile } from "./support/text-file.ts";

// The project model
export { absentHeaders, absentModules } from "./model/absent-modules.ts";
export { isAtLeast, type Access } from "./model/access.ts";
export { conversionsIn, hasOwnInitializer, type InitializerUse } from "./rewrite/conversions.ts";
export { bindingOf, declarationOf, withOwners } from "./model/declared.ts";
export { hiddenGlobals } from "./model/hidden-globals.ts";
export type { ImportedMember } from "./model/imported/members.ts";
export type { Sdk } from "./model/imported/sdk.ts";
export type { SdkMatch } from "./model/imported/table-members.ts";
export { isBuiltInGlobal, type Reference } from "./model/inference/references.ts";
export { declaredSwiftVersion, swift2Files, usesSwift5 } from "./model/language-version.ts";
export { namesIn, type Member } from "./model/member.ts";
export {
  literalBehind,
  settingValues,
  type BuildSetting,
  type Module,
  type ResolvedSetting,
} from "./build/module.ts";
export { rubyAssignments } from "./build/ruby.ts";
export { isPackagingFile, type VersionFile } from "./build/version-files.ts";
export { dependencyVersions, type DependencyVersion } from "./model/dependency-versions.ts";
export type { Platform } from "./build/platforms.ts";
export type { ModuleVersion, SwiftVersion } from "./model/module-versions.ts";
export type { Nominal } from "./model/nominal.ts";
export { isRequirement, originalsOf } from "./model/originals.ts";
export type { Project } from "./model/project.ts";
export {
  componentsOf,
  describe as describeType,
  isBuiltIn,
  isKnown,
  isSameType,
  isVoid,
  nominalOf,
  nominalsOf,
  unwrapped,
  type Type,
} from "./model/types.ts";

// Swift packages
export {
  isManifest,
  languageVersionLists,
  manifestInForce,
  newestModeIn,
  packageDeclarations,
  stringArgument,
  toolsVersionOf,
} from "./build/manifests.ts";
export { pathsBelow, swift3Layout, type LaidOutTarget } from "./build/package-layout.ts";

// Objective-C
export type { ObjcContainer, ObjcMember } from "./objc/declarations.ts";
export type { ObjcTypeName } from "./objc/declarators.ts";
export { HeaderApi, type HeaderDeclaration } from "./objc/importer/header-api.ts";
export { isKeyword } from "./objc/importer/words.ts";
export type { ObjcRoutine } from "./objc/routines.ts";
export type { ObjcAssignment, ObjcExpression, ObjcUse } from "./objc/uses.ts";
export type { ObjcFile } from "./objc/objc-file.ts";
export { isOnlyOffApple, isOnlyWithoutObjc } from "./interop/platforms.ts";
export {
  descendsFromObjc,
  isObjcProtocol,
  isRepresentable,
  type Verdict,
} from "./interop/representability.ts";
export { keyOf, selectorsOf } from "./interop/selectors.ts";

// Collections
export { append, connect, groupBy, memoized } from "./support/collections.ts";
