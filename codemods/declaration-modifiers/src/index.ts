import { defineCodemod, type Codemod } from "@swift-codemods/core";
import { accessRules } from "./access/rules.ts";
import { autoclosureForwarding } from "./attributes/autoclosures.ts";
import { availability } from "./attributes/availability.ts";
import { escapingClosures } from "./attributes/escaping.ts";
import { retiredAttributes } from "./attributes/retired.ts";
import { closuresDuringAccess } from "./exclusivity/closures.ts";
import { overlappingArguments, overlappingClosures } from "./exclusivity/arguments.ts";
import { reentrantCalls } from "./exclusivity/reentrance.ts";
import { FINDINGS } from "./findings.ts";
import { awaitFunctions } from "./meaning/await.ts";
import { discardedResults } from "./meaning/discarded-results.ts";
import { hiddenFunctions } from "./meaning/hidden-functions.ts";
import { literalInitializers } from "./meaning/literal-initializers.ts";
import { bareMetatypes } from "./meaning/metatypes.ts";
import { observerRecursion, selfInInitialValues } from "./meaning/properties.ts";
import { foreignInitializers } from "./members/foreign-initializers.ts";
import { needlessFinal, operatorsInClasses } from "./members/final.ts";
import { operatorBodies } from "./members/operator-bodies.ts";
import { forbiddenOverrides } from "./members/overrides.ts";
import { redeclarations } from "./members/redeclarations.ts";
import { restatedAssociatedTypes } from "./protocols/associated-types.ts";
import { redundantConformances } from "./protocols/conformances.ts";
import { constrainedExistentials } from "./protocols/existentials.ts";
import { classConstraints, ownershipInProtocols } from "./protocols/spellings.ts";

export const declarationModifiers: Codemod = defineCodemod({
  name: "declaration-modifiers",
  summary: "Bring modifiers, attributes and conformances up to the rules of Swift 5.",
  description:
    "It covers access levels, what public default arguments may name, protocols' declarations, attributes that changed, names that members now hide, and overlapping accesses.",
  proposal: "SE-0156, SE-0176, SE-0186, SE-0189, SE-0193, SE-0213",
  isUpgrade: true,
  findings: FINDINGS,
  examples: [
    { before: "open class Dock { open let depth = 4 }", after: "open class Dock { public let depth = 4 }" },
    {
      before: "protocol Pilot: class { weak var ship: Ship? { get } }",
      after: "protocol Pilot: AnyObject { var ship: Ship? { get } }",
    },
    {
      before: "let slow = 5\npublic func sail(knots: Int = slow) {}",
      after: "@usableFromInline let slow = 5\npublic func sail(knots: Int = slow) {}",
    },
    {
      before: "func check(_ test: @autoclosure () -> Bool) { assert(test) }",
      after: "func check(_ test: @autoclosure () -> Bool) { assert(test()) }",
    },
  ],

  prepare: accessRules,
  rules: [
    needlessFinal,
    operatorsInClasses,
    operatorBodies,
    classConstraints,
    ownershipInProtocols,
    restatedAssociatedTypes,
    redundantConformances,
    constrainedExistentials,
    retiredAttributes,
    availability,
    escapingClosures,
    autoclosureForwarding,
    foreignInitializers,
    forbiddenOverrides,
    redeclarations,
    hiddenFunctions,
    awaitFunctions,
    discardedResults,
    literalInitializers,
    bareMetatypes,
    observerRecursion,
    selfInInitialValues,
    closuresDuringAccess,
    overlappingArguments,
    overlappingClosures,
    reentrantCalls,
  ],
});

export default declarationModifiers;
