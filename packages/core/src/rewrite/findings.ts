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
