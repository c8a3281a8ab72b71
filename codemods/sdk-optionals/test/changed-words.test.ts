import fs from "node:fs";
import {
  partsOf,
  swift2NamesOf,
  sdkDeclarationsOf,
  sdkGlobalsNamed,
  type SdkDeclaration,
} from "@swift-codemods/sdk";
import { expect, test } from "vitest";

const table = new URL("../../../packages/sdk/table/", import.meta.url);

function changedDeclarations(): SdkDeclaration[] {
  const files = fs.readdirSync(table).filter((name) => name.endsWith(".tsv"));
  const rows = files.flatMap((name) => fs.readFileSync(new URL(name, table), "utf8").split("\n"));
  return rows.flatMap((row) => {
    const [owner, objcName, , signature = "", , , , formerTypes] = row.split("\t");
    if (!formerTypes) return [];
    const declarations = owner ? sdkDeclarationsOf(owner) : sdkGlobalsNamed(partsOf(signature).name);
    return declarations.filter((each) => each.objcName === objcName);
  });
}

function changesOptionality({ type, parameters, formerTypes }: SdkDeclaration): boolean {
  const marksOf = (spelled: string) => spelled.replace(/[^?!]/g, "");
  return [type, ...parameters.map((parameter) => parameter.type)].some(
    (today, at) => marksOf(formerTypes[at] ?? today) !== marksOf(today),
  );
}

/** An initializer goes by its first label, or else by its type. */
function wordsOf(declaration: SdkDeclaration): string[] {
  return [declaration, ...declaration.formerNames, ...swift2NamesOf(declaration)].map(({ signature }) => {
    const { name, labels: [label = "_"] = [] } = partsOf(signature);
    return name !== "init" ? name : label === "_" ? (declaration.owner ?? name) : label;
  });
}

test("the changed words are those of the SDK's table, and `vitest -u` updates them", async () => {
  const words = new Set(changedDeclarations().filter(changesOptionality).flatMap(wordsOf));
  const text = `${JSON.stringify([...words].sort(), undefined, 2)}\n`;
  await expect(text).toMatchFileSnapshot("../src/adding/changed-words.json");
});
