import {
  conversionsIn,
  defineCodemod,
  describeType,
  hasOwnInitializer,
  isBuiltIn,
  nominalsOf,
  unwrapped,
  type Nominal,
  type Codemod,
  type Type,
} from "@swift-codemods/core";
import { describeWrapped, initialValueOf, wasImplicitlyUnwrapped } from "./implicit-optionals.ts";

/** A type that has one of these has an unlabelled initializer of String, or may have. */
const CONVERTIBLE = ["LosslessStringConvertible", "Sequence", "NSString"];

/** The library's types that are known to have none. */
const DESCRIBED =
  "Any AnyObject AnyHashable Error Dictionary Date URL UUID IndexPath Selector ObjectIdentifier CustomStringConvertible".split(
    " ",
  );

export const stringDescribing: Codemod = defineCodemod({
  name: "string-describing",
  summary: "Write String(describing:) where String(_:) no longer takes the value.",
  proposal: "SE-0089",
  triggers: [/\bString\s*(\(|\.init)/],
  examples: [
    {
      before: "struct Point {}\nlet text = String(Point()) + String(42)",
      after: "struct Point {}\nlet text = String(describing: Point()) + String(42)",
    },
    {
      before: "let identifier = String(UITableViewCell)",
      after: "let identifier = String(describing: UITableViewCell.self)",
    },
  ],

  run({ file, project, edit }) {
    for (const use of conversionsIn(file, project, (type) => isBuiltIn(type, "String"))) {
      const { node, argument, argumentType } = use;
      const isName = argument?.kind === "identifier" || argument?.kind === "member";
      // In `String(["a", "b"])` the literals are characters.
      const mayBeCharacters =
        !isName &&
        argumentType.kind === "nominal" &&
        argumentType.typeArguments.some((type) => isBuiltIn(type, "String"));
      const wasImplicit =
        argumentType.kind === "optional" &&
        argument !== undefined &&
        wasImplicitlyUnwrapped(argument, project);
      const isOptionalNow =
        wasImplicit &&
        initialValueOf(argument, project) !== undefined &&
        project.conformsTo(unwrapped(argumentType), "LosslessStringConvertible") === true;
      const isSwift2 = project.hasSettledVersions && project.versionOf(file) === 2;
      const isDescribed =
        isOnlyDescribed(argumentType) || isOptionalNow || (isSwift2 && wasDescribed(argumentType));
      if (!isDescribed || mayBeCharacters || hasOwnInitializer(use)) continue;
      if (wasImplicit) {
        describeWrapped(node, argument, edit.together(node));
        continue;
      }
      const reason = `String has no unlabelled initializer for ${describeType(argumentType)}`;
      use.addLabel(edit.together(node), "describing", reason);
      // Swift 2 let a type's bare name stand as the only argument.
      if (isName && project.referenceOf(argument)?.kind === "type")
        edit.together(node).insertAfter(argument, ".self", reason);
    }
  },
});

/**
 * Whether Swift 2 described a generic value, or an array of them. The model may lack a constraint on it, but only
 * one that makes it a sequence would give another text.
 */
function wasDescribed(type: Type): boolean {
  const [value] = type.kind === "nominal" && isBuiltIn(type, "Array", "Set") ? type.typeArguments : [type];
  if (value?.kind !== "generic" || value.name.endsWith("SubSequence")) return false;
  return value.bounds.every((bound) => {
    const nominals = nominalsOf(bound);
    const mayConvert = (nominal: Nominal) =>
      nominal.kind === "opaque" ||
      nominal.unknownSupertypes.length > 0 ||
      [...CONVERTIBLE, "BinaryInteger"].some((name) => nominal.isA(name));
    return nominals.length > 0 && !nominals.some(mayConvert);
  });
}

function isOnlyDescribed(type: Type): boolean {
  switch (type.kind) {
    case "metatype":
      return true;
    case "tuple":
      // Nobody describes Void. The call means an overload that returns something, such as the library's `dropLast()`.
      return type.elements.length > 0;
    case "optional":
      return !type.isImplicit || isOnlyDescribed(type.wrapped);
    case "generic":
      // The constraints on an associated type may stand anywhere.
      return !type.name.includes(".") && type.name !== "Self" && type.bounds.every(isOnlyDescribed);
    case "composition":
      return type.members.every(isOnlyDescribed);
    case "nominal": {
      const {
        nominal,
        typeArguments: [element],
      } = type;
      // An array of characters has one.
      if (isBuiltIn(type, "Array", "Set"))
        return element?.kind === "nominal" && !isBuiltIn(element, "Character");
      if (nominal.origin === "library")
        return DESCRIBED.includes(nominal.name) && !nominal.isA("LosslessStringConvertible");
      return (
        nominal.kind !== "opaque" &&
        nominal.unknownSupertypes.length === 0 &&
        !CONVERTIBLE.some((name) => nominal.isA(name))
      );
    }
    default:
      return false;
  }
}

export default stringDescribing;
