/** The places where a type comes from the SDK: its members, and the project's overrides and witnesses of them. */
import {
  callOf,
  describeType,
  fileOf,
  isBuiltIn,
  unwrapped,
  type Accessor,
  type Closure,
  type Expression,
  type Member,
  type Node,
  type Parameter,
  type Project,
  type SdkMatch,
  type Type,
} from "@swift-codemods/core";
import { platformOf, type SdkDeclaration } from "@swift-codemods/sdk";
import { swift2TypeOf } from "./swift-2-types.ts";

export interface Source {
  /** How reasons and findings name it. */
  readonly subject: string;
  readonly type: Type;
  /** As it was spelled in the code's time, if it is known to have changed. */
  readonly formerType?: string;
  /** Whether the project's own code spells the type. */
  readonly isWritten: boolean;
}

const OPTIONAL_ON_NSURL = new Set(
  `absoluteString absoluteURL appendingPathComponent appendingPathExtension deletingLastPathComponent deletingPathExtension
  lastPathComponent path pathComponents pathExtension relativePath resolvingSymlinksInPath standardized
  standardizedFileURL`.split(/\s+/),
);

export function wasOptional({ formerType }: Source): boolean {
  return formerType !== undefined && /[?!]$/.test(formerType);
}

export function nameOf({ owner, signature }: SdkDeclaration): string {
  return owner ? `${owner}.${signature}` : signature;
}

export class Sources {
  readonly #isForBothPlatforms: boolean;

  constructor(
    private readonly project: Project,
    imported: ReadonlySet<string>,
  ) {
    this.#isForBothPlatforms = imported.has("UIKit") && (imported.has("AppKit") || imported.has("Cocoa"));
  }

  /** Whether code was written before Swift 5. */
  isOld(place: Node): boolean {
    return this.project.versionOf(fileOf(place)) < 5;
  }

  /** What a name or a call takes its type from, if that is the SDK. */
  of(value: Expression): Source | undefined {
    if (value.kind !== "call" && ((value.kind !== "identifier" && value.kind !== "member") || callOf(value)))
      return undefined;
    const ofUrl = this.#ofUrl(value);
    if (ofUrl) return ofUrl;
    const declaration = this.declarationOf(value);
    if (declaration) {
      const type = this.project.sdk.typeSpelled(declaration.type, this.project.builtIn("NSObject"));
      const isMethod = declaration.signature.endsWith(")");
      // A property that is called holds a closure, or was a method.
      const isWhole = value.kind === "call" ? isMethod || unwrapped(type).kind !== "function" : !isMethod;
      // An optional requirement is optional whatever its type.
      if (declaration.isOptional || !isWhole) return undefined;
      const inSwift2 = this.project.versionOf(fileOf(value)) === 2 ? swift2TypeOf(declaration) : undefined;
      const formerType = inSwift2 ?? declaration.formerTypes[0];
      return { subject: nameOf(declaration), type, formerType, isWritten: false };
    }
    if (value.kind === "call") return this.#ofOverride(this.project.calleesOf(value));
    const reference = this.project.referenceOf(value);
    if (reference?.kind === "members")
      return this.#ofOverride(reference.members.filter((each) => !each.function));
    const local = reference?.kind === "local" ? reference.local : undefined;
    if (local?.kind === "closure") return this.#ofCallback(local, Number(value.name.text.slice(1)), value);
    if (local?.kind === "accessor") return this.ofAccessor(local);
    if (local?.kind !== "parameter") return undefined;
    return local.parent?.kind === "closure"
      ? this.#ofCallback(local.parent, local.parent.parameters.indexOf(local), value)
      : this.#ofParameter(local, value);
  }

  /** These were optional on NSURL, which Swift 2 had in place of the struct. Its `scheme` was not. */
  #ofUrl(value: Expression): Source | undefined {
    const name = value.kind === "call" ? value.callee : value;
    if (name.kind !== "member" || !name.base) return undefined;
    const isScheme = name.name.text === "scheme";
    if (!isScheme && !OPTIONAL_ON_NSURL.has(name.name.text)) return undefined;
    const { project } = this;
    if (project.versionOf(fileOf(value)) !== 2 || !isBuiltIn(unwrapped(project.typeOf(name.base)), "URL"))
      return undefined;
    const type = unwrapped(project.typeOf(value));
    if (isScheme) {
      const optional: Type = { kind: "optional", wrapped: type, isImplicit: false };
      return { subject: "URL.scheme", type: optional, formerType: "String", isWritten: false };
    }
    return { subject: `URL.${name.name.text}`, type, formerType: `${describeType(type)}?`, isWritten: false };
  }

  /** What an accessor of an overriding property takes or gives. */
  ofAccessor({ parent }: Accessor): Source | undefined {
    const variable = parent?.kind === "binding" ? parent.parent : undefined;
    return variable?.kind === "variable" ? this.#ofOverride(this.project.membersOf(variable)) : undefined;
  }

  /** The declaration that a use means, if all that it may mean have one type. */
  declarationOf(use: Expression): SdkDeclaration | undefined {
    if (use.kind !== "call" && use.kind !== "identifier" && use.kind !== "member") return undefined;
    const declaration = agreed(this.project.sdk.matchesOf(use));
    return declaration && !this.#mayMeanAnother(use, declaration) ? declaration : undefined;
  }

  #mayMeanAnother(use: Expression, declaration: SdkDeclaration): boolean {
    // An alias under `#if` may stand for the other platform's class.
    const isShared = this.#isForBothPlatforms && this.project.sdk.platformsAt(use).length > 1;
    if (isShared && platformOf(declaration.framework)) return true;
    // A struct such as String has its own members, which need not be typed as those of its class.
    const name = use.kind === "call" ? use.callee : use;
    const base = name.kind === "member" ? name.base : undefined;
    const isOnSelf =
      name.kind === "identifier" && declaration.kind !== "initializer" && declaration.owner !== undefined;
    const value = base
      ? unwrapped(this.project.typeOf(base))
      : isOnSelf
        ? this.project.selfTypeAt(name)
        : undefined;
    const instance = value?.kind === "metatype" ? value.instance : value;
    if (instance?.kind !== "nominal") return false;
    return (
      describeType(instance) === "AnyObject" || this.project.bridgedClassOf(instance.nominal) !== undefined
    );
  }

  #ofOverride(callees: ReturnType<Project["calleesOf"]> | readonly Member[]): Source | undefined {
    const [member] = callees;
    if (!member || !("declaration" in member) || member.isBuiltIn) return undefined;
    const declaration = member.hasModifier("override", "required") ? this.#originalOf(member) : undefined;
    if (!declaration) return undefined;
    const [formerType] = declaration.formerTypes;
    return { subject: nameOf(declaration), type: member.type, formerType, isWritten: true };
  }

  /** A parameter of a closure that the SDK calls, if its optionality is known to have changed. */
  #ofCallback(closure: Closure, position: number, use: Expression): Source | undefined {
    const argument = closure.parent;
    const call = argument?.parent;
    if (argument?.kind !== "argument" || call?.kind !== "call" || closure.parameters[position]?.type)
      return undefined;
    const declaration = this.declarationOf(call);
    if (declaration?.parameters.length !== call.arguments.length) return undefined;
    const at = call.arguments.indexOf(argument);
    const [type, former] = [declaration.parameters[at]?.type, declaration.formerTypes[at + 1]].map(
      (spelled) => {
        const callback = spelled ? unwrapped(this.project.sdk.typeSpelled(spelled)) : undefined;
        return callback?.kind === "function" ? callback.parameters[position] : undefined;
      },
    );
    if (!type || !former || (type.kind === "optional") === (former.kind === "optional")) return undefined;
    const subject = `${fileOf(use).textOf(use)} in the closure of ${nameOf(declaration)}`;
    return { subject, type, formerType: describeType(former), isWritten: false };
  }

  #ofParameter(parameter: Parameter, use: Expression): Source | undefined {
    const { parent } = parameter;
    if (parent?.kind !== "function" || !parameter.type || parameter.isVariadic) return undefined;
    const [member] = this.project.membersOf(parent);
    const declaration = member && this.#originalOf(member);
    if (!declaration) return undefined;
    return {
      subject: `${fileOf(use).textOf(parameter.name)} of ${declaration.signature}`,
      type: this.project.resolve(parameter.type),
      formerType: declaration.formerTypes[parent.parameters.indexOf(parameter) + 1],
      isWritten: true,
    };
  }

  /** What a member overrides or witnesses. */
  #originalOf({ owner, name, fullName, isStatic, declaration: place }: Member): SdkDeclaration | undefined {
    if (!owner) return undefined;
    return this.project.sdk
      .membersNamed(owner, name, place)
      .find(
        ({ declaration, former }) =>
          declaration.isStatic === isStatic && (former ?? declaration).signature === fullName,
      )?.declaration;
  }
}

function agreed(matches: readonly SdkMatch[]): SdkDeclaration | undefined {
  const first = matches[0]?.declaration;
  return matches.every(({ declaration }) => declaration.type === first?.type) ? first : undefined;
}
