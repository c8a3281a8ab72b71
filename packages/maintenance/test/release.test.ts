import { once } from "node:events";
import fs from "node:fs";
import path from "node:path";
import { checkPackage, createPackageFromTarballData } from "@arethetypeswrong/core";
import { readFiles } from "@swift-codemods/testing";
import { publint } from "publint";
import { upgradeCodemods } from "swift-codemods";
import { runServer } from "verdaccio";
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { manifestOf, publishedFolders, read, root } from "../src/repository.ts";
import { copyOfRepository, folderWith, sh, SHARED_CACHE } from "./sandbox.ts";

const JSCODESHIFT = path.join(root, "packages/maintenance/node_modules/.bin/jscodeshift");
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

const release = () => sh(copy, "pnpm run release", { ...registry, ...SHARED_CACHE });

// The packages keep the checkout's versions, since new ones would have them all built again.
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

/** For each codemod: the files of a project, the Swift that they are in, and what one of them becomes. */
const PROJECTS = upgradeCodemods.map(({ name, examples }) => {
  const { file = "A.swift", before, after, from, others } = examples?.[0] ?? CASES[name];
  const files = { "App/A.swift": "let a = 1\n", ...others, [`App/${file}`]: before };
  return [name, { files, from, flags: from ? [`--from=${from}`] : [], changed: `App/${file}`, after }];
});

test.each(PROJECTS)(
  "npx runs %s, which installs alone and small",
  async (name, { files, flags, changed, after }) => {
    const folder = folderWith(files);
    await sh(
      folder,
      ["npx", "--yes", "--prefer-offline", `@swift-codemods/${name}`, "App", ...flags],
      registry,
    );
    expect(readFiles(folder)[changed]).toBe(after);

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

async function tarballOf(name) {
  const { dist } = await (await fetch(`${registry.npm_config_registry}${name}/latest`)).json();
  return (await fetch(dist.tarball)).arrayBuffer();
}

test.each(publishedFolders())("%s is a sound package", async (folder) => {
  const { name, engines } = manifestOf(folder);
  expect(engines.node).toContain("20");
  const tarball = await tarballOf(name);
  const { messages } = await publint({ pack: { tarball }, strict: true, level: "error" });
  expect(messages).toEqual([]);

  const unpacked = createPackageFromTarballData(new Uint8Array(tarball));
  expect(unpacked.listFiles()).toEqual(
    expect.arrayContaining(
      ["README.md", "LICENSE", "dist/index.d.mts"].map((file) => `/node_modules/${name}/${file}`),
    ),
  );
  // CommonJS loads the same modules through `require`, and jscodeshift's entry has no types to check.
  const { problems } = await checkPackage(unpacked, { entrypoints: ["."] });
  expect(problems.filter(({ resolutionKind }) => !["node10", "node16-cjs"].includes(resolutionKind))).toEqual(
    [],
  );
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

  test("each codemod migrates files in memory, and is the same for import and require", async () => {
    const script = `import { createRequire } from "node:module";
      import { migrate } from "@swift-codemods/core";
      const texts = {};
      for (const [name, { files, from, changed }] of ${JSON.stringify(PROJECTS)}) {
        const { default: codemod } = await import("@swift-codemods/" + name);
        if (createRequire(import.meta.url)("@swift-codemods/" + name).default !== codemod) throw new Error(name);
        const inputs = Object.entries(files).map(([path, text]) => ({ path, text }));
        texts[name] = (await migrate(inputs, [codemod], { from })).find(({ path }) => path === changed)?.text;
      }
      console.log(JSON.stringify(texts));`;
    fs.writeFileSync(path.join(project, "each.mjs"), script);
    expect(JSON.parse(await sh(project, "node each.mjs"))).toEqual(
      Object.fromEntries(PROJECTS.map(([name, { after }]) => [name, after])),
    );
  });

  test.each(PROJECTS)("jscodeshift runs %s", async (name, { files, flags, changed, after }) => {
    const folder = folderWith(files);
    const transform = path.join(project, "node_modules/@swift-codemods", name, "transform.cjs");
    const args = ["-t", transform, "--extensions=swift", "--no-babel", "--fail-on-error", ...flags, "App"];
    const output = await sh(folder, [JSCODESHIFT, ...args]);
    const isSwift = changed.endsWith(".swift");
    expect(readFiles(folder)).toEqual(isSwift ? { ...files, [changed]: after } : files);
    if (!isSwift) expect(output).toContain(`jscodeshift cannot edit ${changed}`);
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

test("the pending changesets apply, and leave no package without a version", async () => {
  onTestFinished(() => sh(copy, "git stash --include-untracked"));
  await sh(copy, "pnpm exec changeset version");
  const versionIn = (folder) => JSON.parse(fs.readFileSync(path.join(copy, folder, "package.json"))).version;
  expect(publishedFolders().filter((folder) => versionIn(folder) === "0.0.0")).toEqual([]);
});

test("a later changeset releases one codemod, and leaves the others' versions", async () => {
  await sh(copy, "git rm --ignore-unmatch .changeset/*.md");
  const versionOf = async (name) =>
    (await sh(copy, `npm view --prefer-online @swift-codemods/${name} version`, registry)).trim();
  const [fixed, other] = [await versionOf("unique-reference"), await versionOf("objc-inference")];
  fs.writeFileSync(
    path.join(copy, ".changeset/fix.md"),
    '---\n"@swift-codemods/unique-reference": patch\n---\n\nFix a fault.\n',
  );
  await sh(copy, "pnpm exec changeset version");
  await release();
  expect(await versionOf("unique-reference")).toBe(fixed.replace(/\d+$/, (patch) => Number(patch) + 1));
  expect(await versionOf("objc-inference")).toBe(other);
});
