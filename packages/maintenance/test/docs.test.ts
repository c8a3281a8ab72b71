import fs from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { generatedPages } from "../src/docs.ts";
import { LISTING, publicApi, unannounced } from "../src/public-api.ts";
import { publishedFolders, read, root } from "../src/repository.ts";

test("the generated parts of the docs are current; `pnpm generate-docs` rewrites them", async () => {
  for (const [page, text] of Object.entries(await generatedPages())) {
    expect(text, page).toContain("<!-- generated");
    expect(read(page), page).toBe(text);
  }
});

test("the listing of public names is current; `pnpm generate-docs` rewrites it", () => {
  const listing = publicApi();
  expect(listing).toContain("swift-codemods: takes --dry-run\n");
  expect(listing).toContain("@swift-codemods/core: export defineCodemod\n");
  expect(read(LISTING)).toBe(listing);
});

test("a name may leave the listing only with a major changeset for its package", () => {
  const [before, after] = ["a: one\na: two\nb: one\n", "a: one\na: three\n"];
  expect(unannounced(before, after, ['"a": minor'])).toEqual(["a: two", "b: one"]);
  expect(unannounced(before, after, ['"a": major'])).toEqual(["b: one"]);
});

test("every link between pages leads to a file, and to a heading there", () => {
  const proseOf = (page) => read(page).replace(/^```[^]*?^```/gm, "");
  const anchorsOf = (page) =>
    Array.from(proseOf(page).matchAll(/^#+ (.*)/gm), ([, heading]) =>
      heading
        .toLowerCase()
        .replace(/[^\w -]/g, "")
        .replaceAll(" ", "-"),
    );
  const pages = [
    "README.md",
    ...fs.readdirSync(path.join(root, "docs")).map((name) => `docs/${name}`),
    ...publishedFolders().map((folder) => `${folder}/README.md`),
  ].filter((page) => page.endsWith(".md"));
  const links = pages.flatMap((page) =>
    Array.from(
      proseOf(page)
        .replace(/`.*?`/g, "")
        .matchAll(/\]\((?!https?:)([^)#]*)#?([^)]*)\)/g),
      ([, file, anchor]) => ({
        page,
        target: file ? path.join(path.dirname(page), file) : page,
        anchor,
      }),
    ),
  );
  expect(links.length).toBeGreaterThan(50);
  const isBroken = ({ target, anchor }) =>
    !fs.existsSync(path.join(root, target)) || (anchor !== "" && !anchorsOf(target).includes(anchor));
  expect(links.filter(isBroken)).toEqual([]);
});
