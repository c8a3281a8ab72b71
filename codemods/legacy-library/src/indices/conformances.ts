/** What the project's own collections and indices must declare since SE-0065. */
import {
  isAtLeast,
  nominalOf,
  valuesReturnedBy,
  type FileContext,
  type Member,
  type Nominal,
  type Project,
  type Rule,
} from "@swift-codemods/core";
import { FINDINGS } from "../findings.ts";
import { spellingAt } from "../types.ts";
import { baseOf, nameOf } from "../values.ts";

const REASON = "a collection moves its indices now";

/** The code of `index(after:)` and, if the index could go back, of `index(before:)`. */
interface Steps {
  readonly after: string;
  readonly before?: string;
  /** What gives the collection the members that its index gave it, such as `last`. */
  readonly traversal?: string;
}

/** Applied once the protocols have their new names. */
export const addIndexMethods: Rule = (context) => {
  const { file, project, report } = context;
  for (const pattern of file.declarations("endIndex", "namePattern")) {
    const declaration = pattern.parent?.parent;
    const member =
      declaration?.kind === "variable"
        ? project.membersOf(declaration).find(({ node }) => node === pattern)
        : undefined;
    const owner = member?.owner;
    if (!member || !owner || !needsIndexMethods(owner, member)) continue;
    const steps = stepsOf(member, project);
    if (steps) declareSteps(member, owner, steps, context);
    else
      report(
        pattern,
        `${owner.name} is a collection, and must now declare index(after:).`,
        FINDINGS["collection-requirement"],
      );
  }
};

function needsIndexMethods(owner: Nominal, endIndex: Member): boolean {
  const isRequirement = endIndex.container?.kind === "typeDeclaration" && owner.kind === "protocol";
  if (owner.isBuiltIn || isRequirement || !owner.isA("Collection") || owner.isA("RandomAccessCollection"))
    return false;
  if (owner.superclass?.isA("Collection")) return false;
  return !owner.lookup("index").some(({ isBuiltIn, fullName }) => !isBuiltIn && fullName === "index(after:)");
}

function stepsOf(endIndex: Member, project: Project): Steps | undefined {
  const { type, binding, file } = endIndex;
  if (project.conformsTo(type, "BinaryInteger"))
    return { after: "i + 1", traversal: "RandomAccessCollection" };
  const declares = (name: string) =>
    nominalOf(type)
      ?.lookup(name)
      .some(({ isBuiltIn }) => !isBuiltIn);
  if (declares("successor")) {
    const goesBack = declares("predecessor") && {
      before: "i.predecessor()",
      traversal: "BidirectionalCollection",
    };
    return { after: "i.successor()", ...goesBack };
  }
  // It has the indices of a collection that it wraps.
  const getter = binding?.accessors.find(({ keyword }) => keyword === "get")?.body;
  const [value, ...others] = getter ? valuesReturnedBy(getter) : [];
  const wrapped = value && others.length === 0 && nameOf(value) === "endIndex" ? baseOf(value) : undefined;
  if (!wrapped) return undefined;
  const name = file.textOf(wrapped);
  const goesBack = project.conformsTo(project.typeOf(wrapped), "BidirectionalCollection") === true;
  return {
    after: `${name}.index(after: i)`,
    ...(goesBack && { before: `${name}.index(before: i)`, traversal: "BidirectionalCollection" }),
  };
}

function declareSteps(endIndex: Member, owner: Nominal, steps: Steps, context: FileContext<unknown>): void {
  const { file, project } = context;
  const { declaration, binding, container } = endIndex;
  const edit = context.edit.together(declaration);
  const type = binding?.type ? file.textOf(binding.type) : "Int";
  const access = isAtLeast(endIndex.access, "public") ? "public " : "";
  const margin = file.indentationAt(declaration.start);
  const step = margin.slice(file.indentationAt(container?.start ?? 0).length) || "    ";
  const stated = [owner.declaration, ...owner.extensions]
    .flatMap((each) => each?.inherits ?? [])
    .find(
      (each) =>
        each.kind === "namedType" &&
        /^(Mutable|RangeReplaceable)?Collection$/.test(each.name.text) &&
        file.all("namedType").includes(each),
    );
  const isRefined =
    stated?.kind === "namedType" && steps.traversal !== undefined && owner.kind !== "protocol";

  const methods = Object.entries({
    after: steps.after,
    before: isRefined ? steps.before : undefined,
  }).flatMap(([label, code]) =>
    code === undefined
      ? []
      : [
          "",
          `${margin}${access}func index(${label} i: ${type}) -> ${type} {`,
          `${margin}${step}return ${code}`,
          `${margin}}`,
        ],
  );
  // After a comment on the declaration's last line.
  const rest = /^[ \t]*(\/\/[^\r\n]*)?(?=[\r\n])/.exec(file.text.slice(declaration.end))?.[0];
  const text =
    methods.map((line) => file.lineBreak + line).join("") + (rest === undefined ? file.lineBreak : "");
  edit.insertAfter({ start: declaration.start, end: declaration.end + (rest?.length ?? 0) }, text, REASON);
  if (!isRefined) return;
  const reason = `its index made it a ${steps.traversal}`;
  if (stated.name.text === "Collection")
    edit.replace(stated.name, spellingAt(stated, steps.traversal, project), reason);
  else edit.insertAfter(stated, `, ${steps.traversal}`, reason);
}

/** An index was only Equatable. */
export const reportUnorderedIndices: Rule = ({ file, project, report }) => {
  for (const { parent, name } of file.uses(["ForwardIndexType", "BidirectionalIndexType"], "namedType")) {
    const owner = parent && "inherits" in parent ? project.nominalOf(parent) : undefined;
    if (!owner || owner.kind === "protocol" || project.declaresType(name.text, parent ?? file.root)) continue;
    const isOrdered = project
      .operatorsNamed("<")
      .some(({ parameterTypes: [type] }) => type && nominalOf(type) === owner);
    if (!isOrdered)
      report(
        name,
        `An index must be Comparable now. Declare < for ${owner.name}.`,
        FINDINGS["collection-requirement"],
      );
  }
};
