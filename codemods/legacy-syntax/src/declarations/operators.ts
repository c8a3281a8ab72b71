/** Operators are ordered by precedence groups, and not by numbers (SE-0077). */
import {
  groupBy,
  isAssignment,
  type Node,
  type Project,
  type ProjectContext,
  type Span,
  type SwiftFile,
} from "@swift-codemods/core";
import { toEndOfLine } from "../layout.ts";
import { declarationOf, nameOf, standardGroupOf, type Level } from "./precedence-groups.ts";

interface OperatorDeclaration extends Span {
  readonly file: SwiftFile;
  readonly name: string;
  /** From the end of the name to the closing brace. */
  readonly body: Span;
  /** Only an infix operator has one. */
  readonly level?: Level;
}

/** Swift 3 ignored the braces, so only in Swift 2 code do they say how an operator binds. */
export function migrateOperators({ project, files, outputFor }: ProjectContext<unknown>): void {
  const old = files.filter((file) => file.hasWord("operator") && project.versionOf(file) === 2);
  for (const own of groupBy(old, (file) => project.modules.of(file)[0]).values()) {
    const declarations = own.flatMap(declarationsIn);
    const levelOf = (declaration: OperatorDeclaration) =>
      fitsDefaultGroup(declaration, project) ? undefined : declaration.level;
    const custom = declarations
      .flatMap((each) => levelOf(each) ?? [])
      .filter((level) => !standardGroupOf(level));
    const declared = new Set<string>();
    for (const declaration of declarations) {
      const { file, body } = declaration;
      const level = levelOf(declaration);
      const standard = level && standardGroupOf(level);
      const group = standard ?? (level && nameOf(level));
      const reason = level ? `${group} replaced precedence ${level.precedence}` : "an operator has no body";
      const edit = outputFor(file).edit.together(group && !standard ? group : declaration);
      const comments = file.commentsIn(body).map((comment) => file.textOf(comment).trimEnd());
      edit.replace(body, (group ? `: ${group}` : "") + trailing(comments, file), reason);

      if (!level || !group || standard || declared.has(group)) continue;
      declared.add(group);
      if (own.some(({ text }) => text.includes(`precedencegroup ${group} `))) continue;
      const lines = ["", "", ...declarationOf(level, custom, file)];
      const line = toEndOfLine(file, declaration);
      edit.insertAfter(line ?? declaration, lines.join(file.lineBreak), reason);
    }
  }
}

function trailing(comments: readonly string[], file: SwiftFile): string {
  return comments.length > 0 ? ` ${comments.join(file.lineBreak)}` : "";
}

/** The tree has no operator declarations. */
function declarationsIn(file: SwiftFile): OperatorDeclaration[] {
  const tokens = file.tokensIn({ start: 0, end: file.text.length });
  return tokens.flatMap((fixity, at) => {
    if (!/^(in|pre|post)fix$/.test(fixity.text) || tokens[at + 1]?.text !== "operator") return [];
    let brace = at + 3;
    while (tokens[brace]?.text !== "{" && tokens[brace] && tokens[brace]?.start === tokens[brace - 1]?.end)
      brace++;
    const partner = tokens[brace]?.text === "{" ? tokens[brace]?.partner : undefined;
    const [first, last, closer] = [tokens[at + 2], tokens[brace - 1], tokens[partner ?? -1]];
    if (!first || !last || !closer) return [];
    const words = tokens.slice(brace + 1, partner).map(({ text }) => text);
    const valueOf = (key: string) => (words.includes(key) ? words[words.indexOf(key) + 1] : undefined);
    const level = {
      precedence: Number(valueOf("precedence") ?? 100),
      associativity: valueOf("associativity") ?? "none",
      isAssignment: words.includes("assignment"),
    };
    return {
      file,
      start: fixity.start,
      end: closer.end,
      name: file.text.slice(first.start, last.end),
      body: { start: last.end, end: closer.end },
      level: fixity.text === "infix" ? level : undefined,
    };
  });
}

/** The default was 100, below `||`. Today's default has no order with the other operators, so it must not meet them. */
function fitsDefaultGroup({ name, level }: OperatorDeclaration, project: Project): boolean {
  if (level?.precedence !== 100 || level.associativity !== "none" || level.isAssignment) return false;
  const isOperation = (node?: Node) =>
    node?.kind === "cast" || (node?.kind === "binary" && !isAssignment(node.operator.text));
  return !project.swiftFiles.some((file) =>
    file.operations([name]).some(({ left, right, parent }) => [left, right, parent].some(isOperation)),
  );
}
