import commits from "./commits.json" with { type: "json" };

export interface Entry {
  readonly table: keyof typeof commits;
  /** As `owner/name`. */
  readonly repository: string;
  readonly commit: string;
}

export const ENTRIES: readonly Entry[] = Object.entries(commits).flatMap(([table, list]) =>
  list.map((entry) => {
    const [repository = "", commit = ""] = entry.split("@");
    return { table: table as Entry["table"], repository, commit };
  }),
);

/** A filter is a table's whole name, or else part of `owner/name@commit` in any letter case. */
export function matches(filter: string, { table, repository, commit }: Entry): boolean {
  if (Object.hasOwn(commits, filter)) return table === filter;
  return `${repository}@${commit}`.toLowerCase().includes(filter.toLowerCase());
}
