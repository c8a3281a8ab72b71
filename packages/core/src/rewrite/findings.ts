/**
 * `behaviour`: the code builds, and may not do what it did. `error`: it does not build as it is. `advice`: it builds,
 * and does what it did.
 */
export type FindingLevel = "behaviour" | "error" | "advice";

/** What the findings of one cause have in common. */
export interface FindingKind {
  /** In kebab case. After the codemod's name and a slash it is the findings' id, so it never changes. */
  readonly name: string;
  readonly level: FindingLevel;
  /** One line. */
  readonly summary: string;
  /** What to do. */
  readonly help: string;
  /** A codemod that makes the edit in code of one version. There the finding is left out if that one runs too. */
  readonly settledBy?: { readonly codemod: string; readonly writtenIn: number };
}

/** A codemod's kinds of finding, by their names. */
export function defineFindings<const Name extends string>(
  kinds: Readonly<Record<Name, Omit<FindingKind, "name">>>,
): Readonly<Record<Name, FindingKind>> {
  const entries = Object.entries<Omit<FindingKind, "name">>(kinds);
  return Object.fromEntries(entries.map(([name, kind]) => [name, { name, ...kind }])) as Record<
    Name,
    FindingKind
  >;
}

/** The kinds that the engine reports by itself. Their ids begin with `syntax/`, whichever codemod was running. */
export const ENGINE_FINDINGS = defineFindings({
  "unparsed-code": {
    level: "error",
    summary: "Code could not be parsed, so it was not migrated.",
    help: "The rest of the file was migrated. If these lines have a syntax error, mend it and run again. If they are valid Swift, migrate them by hand, and check that whatever they name in a selector or a key path is still @objc.",
  },
  "unreadable-file": {
    level: "behaviour",
    summary: "A file could not be read, so edits that it calls for in other files may be missing.",
    help: "Storyboards, headers and Objective-C sources show which Swift members are reached at run time, and the compiler does not check those uses. Remove the cause that the message gives, such as a merge conflict, and run again.",
  },
  "unreadable-project": {
    level: "error",
    summary: "A project file could not be read, so its targets and settings are not known.",
    help: "Mend the file at this place; a bad merge is the usual cause, and plutil -lint finds it too. Then run again, because the project's Swift version and settings were not changed.",
  },
  "overlapping-edits": {
    level: "error",
    summary: "Two edits overlap, so neither was made.",
    help: "Make the edit that the message describes by hand. Then run again, which makes the other one if it is still needed.",
  },
  "broken-syntax": {
    level: "error",
    summary: "A codemod's edits would have broken a file's syntax, so it made none there.",
    help: "Migrate this statement by hand, or put a // swift-codemods:disable-next-line comment above it. Then run again for the rest of the file.",
  },
  "file-not-edited": {
    level: "error",
    summary: "A file needs an edit, but is excluded, behind a link or outside the named paths.",
    help: "Make the edit that the message describes by hand. Or stop excluding the file, or give its real path, and run again.",
  },
  "needs-new-file": {
    level: "error",
    summary: "The migrated code needs a second file, which a single text has no room for.",
    help: "Run the codemod on the file or folder on disk. It then creates the file that the message names.",
  },
});

/** The id and level of a codemod's finding. */
export function identityOf(codemod: string, kind?: FindingKind): { id: string; level: FindingLevel } {
  if (!kind) return { id: codemod, level: "error" };
  const owner = Object.values(ENGINE_FINDINGS).includes(kind) ? "syntax" : codemod;
  return { id: `${owner}/${kind.name}`, level: kind.level };
}
