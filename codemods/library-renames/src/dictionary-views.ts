import { valuesReturnedBy, type Expression, type Node, type Rule } from "@swift-codemods/core";

const VIEWS = new Map([
  ["keys", "Keys"],
  ["values", "Values"],
]);

/** SE-0154: a dictionary's `keys` and `values` were a LazyMapCollection. */
export const retypeDictionaryViews: Rule = ({ file, edit }) => {
  for (const node of file.uses("LazyMapCollection", "namedType")) {
    const [base] = node.typeArguments;
    const isDictionary =
      base?.kind === "dictionaryType" || (base?.kind === "namedType" && base.name.text === "Dictionary");
    const [view, ...others] = valuesFor(node).map((value) =>
      value?.kind === "member" ? VIEWS.get(value.name.text) : undefined,
    );
    if (!base || !isDictionary || !view || others.some((other) => other !== view)) continue;
    const dictionary =
      base.kind === "dictionaryType"
        ? `Dictionary<${file.textOf(base.key)}, ${file.textOf(base.value)}>`
        : file.textOf(base);
    edit.replace(
      node,
      `${dictionary}.${view}`,
      `a dictionary's ${view.toLowerCase()} have a type of their own`,
    );
  }
};

/** The values that have a written type. In `LazyCollection<T>`, they are what `.lazy` is taken of. */
function valuesFor({ parent }: Node): (Expression | undefined)[] {
  if (parent?.kind !== "namedType" || !/^Lazy(Collection|Sequence)$/.test(parent.name.text))
    return valuesOf(parent);
  return valuesOf(parent.parent).map((value) =>
    value.kind === "member" && value.name.text === "lazy" ? value.base : undefined,
  );
}

/** What a declaration gives for the type that it is written with. */
function valuesOf(declaration: Node | undefined): Expression[] {
  if (declaration?.kind === "function") return declaration.body ? valuesReturnedBy(declaration.body) : [];
  if (declaration?.kind !== "binding") return [];
  const getter = declaration.accessors.find(({ keyword }) => keyword === "get")?.body;
  return declaration.value ? [declaration.value] : getter ? valuesReturnedBy(getter) : [];
}
