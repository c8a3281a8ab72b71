/** The types of an override or a witness that are imported differently now. With the old ones it meets nothing. */
import type { Editor, ObjcTypeName, Parameter, Project, TypeNode } from "@swift-codemods/core";
import type { Heir } from "./originals.ts";

interface Retyping {
  readonly node: TypeNode;
  readonly text: string;
}

const isNamed = (node: TypeNode, ...names: string[]) =>
  node.kind === "namedType" && names.includes(node.name.text);

/** `id` was AnyObject and is Any, and `NSError *` was NSError and is Error. Without arguments, a collection holds `id`. */
function retypingsOf(node: TypeNode | undefined, type: ObjcTypeName | undefined): Retyping[] {
  if (!node) return [];
  const [first, second] = type?.typeArguments ?? [];
  switch (node.kind) {
    case "optionalType":
      return retypingsOf(node.wrapped, type);
    case "tupleType":
      return node.elements.length === 1 ? retypingsOf(node.elements[0], type) : [];
    case "arrayType":
      return type?.name === "NSArray" ? retypingsOf(node.element, first) : [];
    case "dictionaryType": {
      if (type?.name !== "NSDictionary") return [];
      const key = !first && isNamed(node.key, "NSObject") ? [{ node: node.key, text: "AnyHashable" }] : [];
      return [...key, ...retypingsOf(node.value, second)];
    }
    case "functionType":
      if (type?.name !== "^" || type.typeArguments.length !== node.parameters.length) return [];
      return node.parameters.flatMap((parameter, at) => retypingsOf(parameter, type.typeArguments[at]));
    case "namedType": {
      const [element] = node.typeArguments;
      if (type?.name === "NSSet" && !first && element && isNamed(element, "NSObject"))
        return [{ node: element, text: "AnyHashable" }];
      if (isNamed(node, "AnyObject") && (!type || (type.name === "id" && !first)))
        return [{ node, text: "Any" }];
      return isNamed(node, "NSError") && type?.name === "NSError" && type.pointers === 1
        ? [{ node, text: "Error" }]
        : [];
    }
    default:
      return [];
  }
}

export function retype({ member, original }: Heir, project: Project, edit: Editor): void {
  const declared = original.member;
  // Only a reference can be weak, so there `id` is still AnyObject.
  if (!declared || declared.isUnretained) return;
  const apply = (node: TypeNode | undefined, type: ObjcTypeName | undefined) => {
    const retypings = type ? retypingsOf(node, type) : [];
    for (const { node: part, text } of retypings)
      edit.replace(part, text, `${original.owner}.${original.today} has ${text} here`);
    return retypings.length > 0;
  };
  apply(member.function ? member.function.returns : member.binding?.type, declared.type);
  const types = declared.parameters.map(({ type }) => type);
  const given =
    types.length === member.parameters.length ? types : types.filter(({ pointers }) => pointers < 2);
  for (const [at, parameter] of member.parameters.entries())
    if (apply(parameter.type, given[at]) && given[at]?.name !== "^" && needsOldType(parameter, project))
      rebind(parameter, member, edit);
}

/** A cast, an interpolation and an argument to `super` take the new type as well. */
function needsOldType(parameter: Parameter, project: Project): boolean {
  return project.usesOf(parameter).some(({ parent }) => {
    const outer = parent?.kind === "argument" ? parent.parent : undefined;
    const callee = outer?.kind === "call" && outer.callee.kind === "member" ? outer.callee.base : undefined;
    const isToSuper = callee?.kind === "identifier" && callee.name.text === "super";
    const isTest = parent?.kind === "cast" && parent.operator.text !== "as";
    return !isTest && outer?.kind !== "string" && !isToSuper;
  });
}

/** The body goes on with the type that it was written for. */
function rebind(
  { name, type }: Parameter,
  { function: declaration, file }: Heir["member"],
  edit: Editor,
): void {
  const [statement] = declaration?.body?.statements ?? [];
  if (!statement || !type) return;
  const before = file.text.slice(file.text.lastIndexOf("\n", statement.start) + 1, statement.start);
  const newline = file.text.includes("\r\n") ? "\r\n" : "\n";
  const separator = before.trim() === "" ? newline + before : "; ";
  const spelled = file.textOf(name);
  // No cast gives `T!`, but an annotation does.
  const old = file.textOf(type);
  const annotation = old.endsWith("!") ? `: ${old}` : "";
  edit.insertBefore(
    statement,
    `let ${spelled}${annotation} = ${spelled} as ${old.replace(/!$/, "?")}${separator}`,
    `the body uses ${name.text} as ${old}`,
  );
}
