import { once } from "node:events";
import fs from "node:fs";
import path from "node:path";
import { readFiles } from "@swift-codemods/testing";
import { upgradeCodemods } from "swift-codemods";
import { runServer } from "verdaccio";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { manifestOf, publishedFolders, read, root } from "../src/repository.ts";
import { copyOfRepository, folderWith, sh, SHARED_CACHE } from "./sandbox.ts";

const tool = (name) => path.join(root, "packages/maintenance/node_modules/.bin", name);
let server, copy, registry;

/** Our packages exist only on this registry, which fetches all others from the usual one. */
async function startRegistry() {
  const open = { access: "$all", publish: "$all" };
  const storage = folderWith();
  server = await runServer({
    storage,
    self_path: storage,
    max_body_size: "50mb",
    web: { enable: false },
    log: { type: "stdout", level: "fatal" },
    uplinks: { usual: { url: (await sh(storage, "npm config get registry")).trim() } },
    packages: { "@swift-codemods/*": open, "swift-codemods": open, "**": { access: "$all", proxy: "usual" } },
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  const host = `//127.0.0.1:${server.address().port}/`;
  const settings = folderWith({ npmrc: `registry=http:${host}\n${host}:_authToken=none\n` });
  const overrides = {
    npm_config_registry: `http:${host}`,
    npm_config_userconfig: path.join(settings, "npmrc"),
    npm_config_cache: path.join(settings, "cache"),
  };
  return Object.fromEntries(
    Object.entries(overrides).flatMap(([name, value]) => [
      [name, value],
      [name.toUpperCase(), value],
    ]),
  );
}

async function release() {
  await sh(copy, "pnpm exec changeset version");
  await sh(copy, "pnpm run release", { ...registry, ...SHARED_CACHE });
}

beforeAll(async () => {
  [registry, copy] = await Promise.all([startRegistry(), copyOfRepository()]);
  await sh(copy, "pnpm install --frozen-lockfile --prefer-offline");
  await release();
}, 900_000);
afterAll(() => server.close());

/** For the codemods that one Swift file cannot show. */
const CASES = {
  "project-settings": { file: ".swift-version", before: "4.2\n", after: "5.0\n" },
  "header-names": {
    others: { "App/Jar.h": "@interface Jar : NSObject\n- (void)fillToLevel:(NSInteger)level;\n@end\n" },
    before: "func top(_ jar: Jar) { jar.fillToLevel(1) }\n",
    after: "func top(_ jar: Jar) { jar.fill(toLevel: 1) }\n",
    from: 2,
  },
};

test.each(upgradeCodemods.map(({ name, examples }) => [name, examples?.[0] ?? CASES[name]]))(
  "npx runs %s, which installs alone and small",
  async (name, { file = "A.swift", before, after, from, others }) => {
    const folder = folderWith({ "App/A.swift": "let a = 1\n", ...others, [`App/${file}`]: before });
    await sh(folder, `npx --yes @swift-codemods/${name} App${from ? ` --from ${from}` : ""}`, registry);
    expect(readFiles(folder)[`App/${file}`]).toBe(after);

    const installs = path.join(registry.npm_config_cache, "_npx");
    const install = fs
      .readdirSync(installs)
      .map((each) => path.join(installs, each))
      .find((each) => fs.existsSync(path.join(each, "node_modules/@swift-codemods", name)));
    expect(fs.readdirSync(path.join(install, "node_modules/@swift-codemods")).sort()).toEqual(
      ["core", "runner", "sdk", name].sort(),
    );
    expect(fs.readFileSync(path.join(install, "package-lock.json"), "utf8")).not.toContain(
      "hasInstallScript",
    );
    const sizes = fs
      .readdirSync(install, { recursive: true })
      .map((file) => fs.lstatSync(path.join(install, file)).size);
    expect(sizes.reduce((sum, size) => sum + size)).toBeLessThan(15_000_000);
  },
);

test("npx runs the batch, web page included", async () => {
  const folder = folderWith(readFiles(path.join(root, "fixtures/demo")));
  expect(await sh(folder, "npx --yes swift-codemods --report out.html", registry)).toContain("Made 5 edits");
  expect(readFiles(folder)["out.html"]).toContain("used by #selector");
});

test.each(publishedFolders())("%s is a sound package", async (folder) => {
  const { name } = manifestOf(folder);
  const cwd = folderWith();
  const [{ filename, files }] = Object.values(JSON.parse(await sh(cwd, `npm pack --json ${name}`, registry)));
  expect(files.map((file) => file.path)).toEqual(
    expect.arrayContaining(["README.md", "LICENSE", "dist/index.d.mts"]),
  );
  expect(manifestOf(folder).engines.node).toContain("20");
  await sh(cwd, [tool("publint"), "run", filename, "--strict"]);
  // CommonJS loads the same modules through `require`, and jscodeshift's entry has no types to check.
  await sh(cwd, [
    tool("attw"),
    filename,
    "--profile",
    "esm-only",
    "--entrypoints",
    ".",
    "--no-definitely-typed",
  ]);
});

describe("installed as libraries", () => {
  let project;
  beforeAll(async () => {
    project = folderWith({ "package.json": '{ "type": "module" }' });
    const names = publishedFolders().map((folder) => manifestOf(folder).name);
    await sh(project, ["npm", "install", "--legacy-peer-deps", ...names], registry);
    for (const name of ["vitest", "@types"])
      fs.symlinkSync(path.join(root, "node_modules", name), path.join(project, "node_modules", name));
  });

  /** A block that begins with a file's name in a comment is that file. A `console` block is commands and what they print. */
  test.each(["docs/library.md", "docs/writing-a-codemod.md"])("the examples of %s run", async (page) => {
    const blocks = Array.from(read(page).matchAll(/^```(\w+)\n([^]*?)^```/gm), ([, language, text]) => ({
      language,
      text,
    }));
    expect(blocks.filter(({ language }) => language === "console")).not.toHaveLength(0);
    for (const { language, text } of blocks) {
      const [, name, content] = /^\/\/ (\S+\.\w+)\n([^]*)/.exec(text) ?? [];
      if (name) fs.cpSync(folderWith({ [name]: content }), project, { recursive: true });
      for (const session of language === "console" ? text.split(/^\$ /m).slice(1) : []) {
        const [command, ...lines] = session.split("\n");
        const output = await sh(
          project,
          command.replace("npx vitest", "node node_modules/vitest/vitest.mjs"),
          { ...registry, NO_COLOR: "1" },
        );
        expect(output).toContain(lines.join("\n").trim());
      }
    }
  });

  test("the published types check, from ESM and from CommonJS", async () => {
    const source = `import { defineCodemod, migrateText } from "@swift-codemods/core";
      import { migratePaths } from "@swift-codemods/runner";
      import { objcInference } from "@swift-codemods/objc-inference";
      import { codemods } from "swift-codemods";
      const own = defineCodemod({ name: "own", summary: "", run: ({ file, project }) => void project.typeOf(file.all("call")[0]).kind });
      export const text: Promise<string> = migrateText("", [own, objcInference, ...codemods]).then((result) => result.text);
      // @ts-expect-error A path is a string.
      void migratePaths([1], []);`;
    for (const name of ["use.mts", "use.cts"]) fs.writeFileSync(path.join(project, name), source);
    await sh(project, [
      path.join(root, "node_modules/.bin/tsc"),
      ..."--noEmit --strict --module nodenext --types node use.mts use.cts".split(" "),
    ]);
  });
});

test("a later changeset releases one codemod, and leaves the others' versions", async () => {
  const versionOf = async (name) =>
    (await sh(copy, `npm view --prefer-online @swift-codemods/${name} version`, registry)).trim();
  const [fixed, other] = [await versionOf("unique-reference"), await versionOf("objc-inference")];
  fs.writeFileSync(
    path.join(copy, ".changeset/fix.md"),
    '---\n"@swift-codemods/unique-reference": patch\n---\n\nFix a fault.\n',
  );
  await release();
  expect(await versionOf("unique-reference")).toBe(fixed.replace(/\d+$/, (patch) => Number(patch) + 1));
  expect(await versionOf("objc-inference")).toBe(other);
});
