import type { Editor } from "./editor.ts";
import type { Expression } from "../syntax/ast/index.ts";
import { callOf } from "../syntax/expressions.ts";
import type { SwiftFile } from "../syntax/swift-file.ts";
import type { Project } from "../model/project.ts";
import { UNKNOWN, unwrapped, type NominalType, type Type } from "../model/types.ts";

/** A use of an initializer with one unlabelled argument: `Int(x)`, `Int.init(x)`, or the `Int.init` of `map(Int.init)`. */
export interface InitializerUse {
  readonly node: Expression;
  readonly target: NominalType;
  /** Absent where the initializer is passed as a function. */
  readonly argument?: Expression;
  readonly argumentType: Type;
  /** Gives the argument a label. */
  readonly addLabel: (edit: Editor, label: string, reason: string) => void;
}

/** The unlabelled conversions in a file to the types that `isTarget` accepts. */
export function conversionsIn(
  file: SwiftFile,
  project: Project,
  isTarget: (type: NominalType) => boolean,
): InitializerUse[] {
  const isWanted = (type: Type): type is NominalType => type.kind === "nominal" && isTarget(type);
  const mayNameTarget = (name: string) => /^[A-Z_]/.test(name) && project.mayName(name, isWanted);
  const targetOf = (callee: Expression) => {
    const type = project.typeMadeBy(callee);
    return type && isWanted(type) ? type : undefined;
  };
  const calls = file.calls(mayNameTarget).flatMap((node): InitializerUse | [] => {
    const [first] = node.arguments;
    const argument =
      node.arguments.length === 1 && !first?.label && !first?.isTrailing ? first?.value : undefined;
    const target = argument && targetOf(node.callee);
    if (!target) return [];
    const addLabel: InitializerUse["addLabel"] = (edit, label, reason) =>
      edit.insertBefore(argument, `${label}: `, reason);
    return {
      node,
      target,
      argument,
      get argumentType() {
        return project.ownTypeOf(argument);
      },
      addLabel,
    };
  });
  const functions = file
    .initializers(mayNameTarget)
    .filter((node) => !callOf(node))
    .flatMap((node): InitializerUse | [] => {
      const target = targetOf(node);
      const wanted = target ? unwrapped(project.expectedTypeOf(node)) : UNKNOWN;
      if (!target || wanted.kind !== "function" || wanted.parameters.length !== 1) return [];
      const addLabel: InitializerUse["addLabel"] = (edit, label, reason) =>
        edit.insertAfter(node, `(${label}:)`, reason);
      return { node, target, argumentType: wanted.parameters[0] ?? UNKNOWN, addLabel };
    });
  return [...calls, ...functions];
}

/** Whether the project adds an unlabelled initializer to the target that may take the argument. */
export function hasOwnInitializer({ target, argumentType }: InitializerUse): boolean {
  const given = unwrapped(argumentType);
  return target.nominal.lookup("init").some((member) => {
    const [first, ...others] = member.parameters;
    const fits = first?.externalName?.text === "_" && others.every(({ defaultValue }) => defaultValue);
    if (!fits || member.isBuiltIn) return false;
    const wanted = unwrapped(member.parameterTypes[0] ?? UNKNOWN);
    if (wanted.kind !== "nominal") return true;
    return (
      /^Any/.test(wanted.nominal.name) ||
      (given.kind === "nominal" && given.nominal.supertypes.includes(wanted.nominal))
    );
  });
}
