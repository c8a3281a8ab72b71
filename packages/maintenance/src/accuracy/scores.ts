import { hasAttribute, loadProject, type InputFile, type SwiftFile } from "@swift-codemods/core";

type Tree = readonly InputFile[];
type Counts = ReadonlyMap<string, number>;

/** How often each key occurs in the project's own Swift files, of those that `paths` has. */
async function countsIn(
  tree: Tree,
  paths: ReadonlySet<string>,
  keysOf: (file: SwiftFile) => readonly string[],
): Promise<Counts> {
  const { swiftFiles } = await loadProject(
    tree.filter(({ path, isEditable = true }) => isEditable && paths.has(path)),
  );
  const counts = new Map<string, number>();
  for (const key of swiftFiles.flatMap((file) => keysOf(file).map((each) => `${file.path} ${each}`)))
    counts.set(key, (counts.get(key) ?? 0) + 1);
  return counts;
}

function surplus(counts: Counts, others: Counts): Counts {
  return new Map(Array.from(counts, ([key, count]) => [key, Math.max(0, count - (others.get(key) ?? 0))]));
}

const total = (counts: Counts) => [...counts.values()].reduce((sum, count) => sum + count, 0);

export interface Agreement {
  readonly theirs: number;
  readonly ours: number;
  readonly shared: number;
}

/** Compares what a real commit and our run each added to a tree or removed from it, in the files that the commit kept. */
async function agreement(
  trees: readonly [Tree, Tree, Tree],
  keysOf: (file: SwiftFile) => readonly string[],
  change: "added" | "removed",
): Promise<Agreement> {
  const [inBefore, inAfter] = trees.map((tree) => new Set(tree.map(({ path }) => path)));
  const paths = new Set([...(inBefore ?? [])].filter((path) => inAfter?.has(path)));
  const [before, after, result] = (await Promise.all(trees.map((tree) => countsIn(tree, paths, keysOf)))) as [
    Counts,
    Counts,
    Counts,
  ];
  const changed = (counts: Counts) =>
    change === "added" ? surplus(counts, before) : surplus(before, counts);
  const [theirs, ours] = [changed(after), changed(result)];
  return { theirs: total(theirs), ours: total(ours), shared: total(theirs) - total(surplus(theirs, ours)) };
}

/** Members are matched by file and base name. One that the commit itself introduced is not counted. */
export async function objcAgreement(before: Tree, after: Tree, result: Tree): Promise<Agreement> {
  const declarationsOf = (file: SwiftFile) => [
    ...file.all("function").map((node) => ({ node, name: node.name.text })),
    ...file
      .all("variable")
      .map((node) => ({ node, name: node.bindings[0] ? file.textOf(node.bindings[0].pattern) : "" })),
  ];
  const known = await countsIn(before, new Set(before.map(({ path }) => path)), (file) =>
    declarationsOf(file).map(({ name }) => name),
  );
  const marked = (file: SwiftFile) =>
    declarationsOf(file).flatMap(({ node, name }) =>
      hasAttribute(node, "objc") && known.has(`${file.path} ${name}`) ? name : [],
    );
  return agreement([before, after, result], marked, "added");
}

function namesLike(pattern: RegExp): (file: SwiftFile) => string[] {
  return (file) =>
    [...file.all("namedType"), ...file.all("identifier"), ...file.all("member")]
      .map(({ name }) => name.text)
      .filter((name) => pattern.test(name));
}

export function nsNameAgreement(before: Tree, after: Tree, result: Tree): Promise<Agreement> {
  return agreement([before, after, result], namesLike(/^NS[A-Z]/), "removed");
}

/** `theirs` is the number of take and pass calls, and `shared` how many of those are gone. */
export function unmanagedConversion(before: Tree, result: Tree): Promise<Agreement> {
  const emptied = before.map((file) => ({ ...file, text: "" }));
  return agreement(
    [before, emptied, result],
    namesLike(/^(take(Retained|Unretained)Value|pass(Retained|Unretained))$/),
    "removed",
  );
}
