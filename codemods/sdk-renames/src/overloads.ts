/** Members that had a name each and share one today, as `NSNumber(double:)` and `NSNumber(integer:)` do. The arguments now choose. */
import {
  coerceArgument,
  defaultTypeOf,
  isBareZero,
  nominalOf,
  type Call,
  type Editor,
  type Expression,
  type Project,
} from "@swift-codemods/core";
import { sdkDeclarationsOf, type SdkDeclaration } from "@swift-codemods/sdk";
import type { Rename } from "./renames.ts";

const NUMBER = /^(U?Int\d*|CChar|Float|Double)$/;

/** These store a value alike whichever setter takes it. */
const STORES = new Set(["NSUserDefaults", "NSUbiquitousKeyValueStore"]);

/** The other members of a declaration's type that have its name and labels today. */
export function overloadsOf({ owner, signature, objcName, isStatic }: SdkDeclaration): SdkDeclaration[] {
  return (owner ? sdkDeclarationsOf(owner) : []).filter(
    (other) =>
      other.owner === owner &&
      other.signature === signature &&
      other.isStatic === isStatic &&
      other.objcName !== objcName,
  );
}

/** Gives their types to the arguments that would fit another overload as well, or better. */
export function keepOverload(
  call: Call,
  { declaration, former }: Pick<Rename, "declaration" | "former">,
  project: Project,
  edit: Editor,
): void {
  const overloads = former.swift === 2 || former.template ? overloadsOf(declaration) : [];
  if (overloads.length === 0) return;
  const reason = `${former.signature} is now one of several ${declaration.signature}`;
  call.arguments.forEach(({ value }, at) => {
    if (!value) return;
    if (isBareZero(value)) {
      const type = nominalOf(project.expectedTypeOf(value))?.qualifiedName;
      // A function's first argument becomes the receiver, and gets its type as that.
      if (type && !former.template?.startsWith(`$${at}.`)) edit.insertBefore(value, type, reason);
      return;
    }
    if (former.template) return;
    const wanted = declaration.parameters[at]?.type ?? "";
    const rivals = overloads
      .filter(({ parameters }) =>
        parameters.every(({ type }, other) => other === at || type === declaration.parameters[other]?.type),
      )
      .flatMap(({ parameters }) => parameters[at]?.type ?? []);
    const isAtRisk = NUMBER.test(wanted)
      ? rivals.some((type) => NUMBER.test(type)) && (defaultTypeOf(value) ?? wanted) !== wanted
      : wanted === "Any?" && !STORES.has(declaration.owner ?? "") && fitsOneOf(value, rivals, project);
    if (isAtRisk) coerceArgument(value, wanted, edit, reason);
  });
}

function fitsOneOf(value: Expression, types: readonly string[], project: Project): boolean {
  const type = project.typeOf(value);
  if (type.kind === "optional" && !type.isImplicit) return false;
  const supertypes = nominalOf(type)?.supertypes ?? [];
  return types.some((each) => supertypes.some((own) => own === nominalOf(project.sdk.typeSpelled(each))));
}
