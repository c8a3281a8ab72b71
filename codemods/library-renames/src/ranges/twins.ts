/** Overloads that differ only in whether a range is countable. Since Swift 4.2 the two are one type. */
import {
  calleeName,
  descendantsOf,
  enclosing,
  isAtLeast,
  removeDeclarations,
  type Declaration,
  type Member,
  type NamedTypeNode,
  type Node,
  type Project,
  type ProjectContext,
  type Rule,
} from "@swift-codemods/core";
import { FINDINGS } from "../findings.ts";
import { soleExpressionIn } from "../polyfills.ts";
import { settleConformances } from "./conformances.ts";
import { RANGES, removeConversion } from "./conversions.ts";

const COUNTABLE = ["CountableRange", "CountableClosedRange"];

interface Twins {
  readonly countable: Member;
  readonly plain: Member;
}

export function mergeRanges({ project }: ProjectContext<unknown>): Rule {
  const all = project.swiftFiles
    .flatMap((file) => file.uses(COUNTABLE, "namedType"))
    .flatMap((mention) => membersWith(mention, project))
    .flatMap((countable) => twinsOf(countable, project));

  return (context) => {
    const { file, edit, report } = context;
    const spare = new Set<Declaration>();
    for (const twins of all) {
      const member = spareOf(twins);
      if (member?.file.path === file.path) spare.add(member.declaration);
      else if (!member && twins.countable.file.path === file.path && collide(twins))
        report(
          twins.countable.nameSpan,
          `A CountableRange is a Range now, so this redeclares ${twins.plain.file.cite(twins.plain.node)}. Keep one of the two.`,
          FINDINGS["merged-ranges"],
        );
    }
    for (const extension of settleConformances(spare, context)) {
      for (const member of extension.members) spare.delete(member);
      spare.add(extension);
    }
    removeDeclarations(
      [...spare],
      edit,
      "a CountableRange is a Range now, and the other overload does the work",
    );
    for (const call of file.calls(RANGES))
      if (![...spare].some(({ start, end }) => start <= call.start && call.end <= end))
        removeConversion(call, context);
  };
}

/** The members in whose signature a mention stands, or that extend it. */
function membersWith(mention: NamedTypeNode, project: Project): readonly Member[] {
  if (mention.parent?.kind === "extension") return project.membersIn(mention.parent);
  const declaration = enclosing(mention, "function", "block");
  return declaration?.kind === "function" && declaration.parent?.kind !== "block"
    ? project.membersOf(declaration)
    : [];
}

function twinsOf(countable: Member, project: Project): Twins[] {
  const { file, declaration, name } = countable;
  const candidates = countable.container
    ? project.membersNamed(name)
    : project.swiftFiles.flatMap((other) =>
        other.root.statements.flatMap((each) =>
          each.kind === "function" && each.name.text === name ? project.membersOf(each) : [],
        ),
      );
  const merged = (member: Member) => signatureOf(member).replaceAll("Countable", "");
  return candidates
    .filter((plain) => !signatureOf(plain).includes("Countable") && merged(plain) === merged(countable))
    .filter((plain) =>
      plain.file === file
        ? !file.areAlternatives(plain.declaration, declaration)
        : project.modules.of(plain.file)[0] === project.modules.of(file)[0],
    )
    .map((plain) => ({ countable, plain }));
}

function signatureOf({ file, container, fullName, isStatic, parameters, function: method }: Member): string {
  const owner = container?.kind === "extension" ? file.textOf(container.extended) : container?.name.text;
  const types = [...parameters.map(({ type }) => type), method?.returns].map((type) =>
    type ? file.textOf(type) : "",
  );
  return [owner, isStatic, fullName, ...types].join().replace(/\s/g, "");
}

/** The one that can go: it calls the other, and would call itself now, or it repeats the other where they collide. */
function spareOf(twins: Twins): Member | undefined {
  const { countable, plain } = twins;
  const isSpare = (member: Member, other: Member) =>
    isAtLeast(other.access, member.access) && onlyConverts(member);
  if (isSpare(countable, plain)) return countable;
  if (isSpare(plain, countable)) return plain;
  const textOf = ({ file, declaration }: Member) => file.textOf(declaration).replace(/Countable|\s/g, "");
  return collide(twins) && textOf(countable) === textOf(plain) ? countable : undefined;
}

/** Whether all that a member does is use its own name with a converted range. */
function onlyConverts(member: Member): boolean {
  const body = soleExpressionIn(member);
  const name =
    body?.kind === "call" ? calleeName(body) : body?.kind === "member" ? body.name.text : body?.kind;
  if (!body || name !== member.name) return false;
  const values =
    body.kind === "call" || body.kind === "subscript" ? body.arguments.map(({ value }) => value) : [];
  const own = signatureOf(member).includes("ClosedRange") ? "ClosedRange" : "Range";
  const isConversion = (node: Node) => node.kind === "call" && RANGES.get(calleeName(node) ?? "") === own;
  return (
    [...descendantsOf(body)].some(isConversion) &&
    values.every((value) => value && (value.kind === "identifier" || isConversion(value)))
  );
}

/** Where the bound is generic, CountableRange still adds constraints, which keep the two apart. */
function collide({ countable, plain }: Twins): boolean {
  const constraintsOf = ({ container, file }: Member) =>
    (container?.kind === "extension" ? container.constraints : []).map((each) => file.textOf(each)).join();
  if (constraintsOf(countable) !== constraintsOf(plain)) return false;
  const { container, parameters } = countable;
  const bounds = parameters
    .flatMap(({ type }) => (type ? [...descendantsOf(type)] : []))
    .flatMap((node) =>
      node.kind === "namedType" && COUNTABLE.includes(node.name.text) ? node.typeArguments : [],
    );
  if (bounds.length === 0)
    return container?.kind !== "extension" || container.constraints.some(({ relation }) => relation === "==");
  const generics = countable.function?.generics.map(({ name }) => name.text) ?? [];
  return bounds.every((bound) => !generics.includes(countable.file.textOf(bound)));
}
