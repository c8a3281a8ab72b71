import { expect, test } from "vitest";
import { generatedPages } from "../src/docs.ts";
import { LISTING, publicApi, unannounced } from "../src/public-api.ts";
import { read } from "../src/repository.ts";

test("the generated parts of the READMEs are current; `pnpm generate-docs` rewrites them", async () => {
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
