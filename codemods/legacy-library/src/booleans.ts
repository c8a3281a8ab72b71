/** SE-0109 removed `BooleanType`: only a Bool is a condition. */
import {
  endsChain,
  isBuiltIn,
  takesSuffix,
  unwrapped,
  type Expression,
  type Node,
  type ProjectContext,
  type Rule,
  type SwiftFile,
} from "@swift-codemods/core";
import { FINDINGS } from "./findings.ts";
import { ownerOf } from "./members/owners.ts";
import { isLibraryType, removeConformance, spellingAt } from "./types.ts";
import { commentsOf, restOf } from "./values.ts";

const REASON = "BooleanType is gone, and only a Bool is a condition";

export const removeBooleanType: Rule = (context) => {
  const { file, project, edit, report } = context;
  for (const node of file.uses("BooleanType", "namedType")) {
    const { parent } = node;
    if (!isLibraryType(node, project)) continue;
    const isInherited = parent && "inherits" in parent && parent.inherits.includes(node);
    if (isInherited && !(parent.kind === "typeDeclaration" && parent.keyword === "protocol"))
      removeConformance(node, context);
    else if (parent?.kind === "extension") edit.replace(node.name, spellingAt(node, "Bool", project), REASON);
    else
      report(
        node,
        "BooleanType is gone. Use Bool, or a protocol of your own that requires boolValue.",
        FINDINGS["removed-api"],
      );
  }
};

/** A Bool had the protocol's `boolValue` too. */
export const removeBoolValues: Rule = ({ file, project, edit }) => {
  for (const node of file.members("boolValue")) {
    const { base } = node;
    if (
      !base ||
      !isBuiltIn(unwrapped(project.typeOf(base)), "Bool") ||
      ownerOf(node, ["Bool"], project) !== "library"
    )
      continue;
    // `flag?.boolValue` is `flag`.
    const kept =
      base.kind === "postfix" && base.operator.text === "?" && endsChain(node) ? base.operand : base;
    edit.replace(restOf(node, kept), commentsOf(restOf(node, kept), node), REASON);
  }
};

/** The values of the project's own conforming types need `.boolValue` in conditions. */
export function readBoolValues({ project }: ProjectContext<unknown>): Rule[] {
  const conforming = project.swiftFiles
    .flatMap((file) => file.uses("BooleanType", "namedType"))
    .flatMap((node) => {
      const { parent } = node;
      const isStated =
        parent && "inherits" in parent && parent.inherits.includes(node) && isLibraryType(node, project);
      return (isStated ? project.nominalOf(parent) : undefined) ?? [];
    });
  const rule: Rule = ({ file, edit }) => {
    for (const value of conditionsIn(file)) {
      const type = project.typeOf(value);
      const isOwn =
        type.kind === "nominal" && type.nominal.lineage.some((nominal) => conforming.includes(nominal));
      if (!isOwn || hasOwnOperator(value.parent)) continue;
      if (takesSuffix(value)) edit.insertAfter(value, ".boolValue", REASON);
      else edit.wrap(value, "(", ").boolValue", REASON);
    }
  };
  const hasOwnOperator = (node: Node | undefined) =>
    (node?.kind === "binary" || node?.kind === "prefix") &&
    project
      .operatorsNamed(node.operator.text)
      .some(({ parameterTypes }) =>
        parameterTypes.some((type) => type.kind === "nominal" && conforming.includes(type.nominal)),
      );
  return conforming.length > 0 ? [rule] : [];
}

function conditionsIn(file: SwiftFile): Expression[] {
  const assertions = file.calls(["XCTAssert", "XCTAssertTrue", "XCTAssertFalse", "Bool"]);
  return [
    ...[...file.all("if"), ...file.all("guard"), ...file.all("while")].flatMap(({ conditions }) =>
      conditions.filter((node) => node.kind !== "bindingCondition"),
    ),
    ...[...file.all("for"), ...file.all("clause")].flatMap(({ where }) => where ?? []),
    ...file.all("ternary").map(({ condition }) => condition),
    ...file.operations(["&&", "||"]).flatMap(({ left, right }) => [left, right]),
    ...file.all("prefix").flatMap(({ operator, operand }) => (operator.text === "!" ? operand : [])),
    ...assertions.flatMap(({ arguments: [first] }) => (first?.label ? [] : (first?.value ?? []))),
  ];
}
