import fs from "node:fs";
import path from "node:path";
import { readFiles } from "@swift-codemods/testing";
import { beforeAll, expect, test } from "vitest";
import { root } from "../src/repository.ts";
import { copyOfRepository, folderWith, sh, SHARED_CACHE } from "./sandbox.ts";

const COUNTS_WORKERS = `data:text/javascript,process.on("worker",()=>console.log("worker"))`;

let copy;
beforeAll(async () => (copy = await copyOfRepository()));

async function expectWorkingCommand(specifier) {
  const folder = folderWith({ "package.json": "{}", "App/A.swift": "var timer: NSTimer?" });
  await sh(folder, ["npm", "install", "--prefer-offline", specifier], SHARED_CACHE);
  await sh(folder, "node_modules/.bin/swift-codemods App");
  expect(readFiles(path.join(folder, "App"))).toEqual({ "A.swift": "var timer: Timer?" });

  const old = readFiles(path.join(root, "fixtures/demo-package-2"));
  const [project, reference] = [folderWith(old), folderWith(old)];
  const installed = path.join(folder, "node_modules/.bin/swift-codemods");
  await sh(project, [installed, "--to", "5"]);
  await sh(reference, ["node", path.join(root, "packages/cli/bin/swift-codemods.js"), "--to", "5"]);
  expect(readFiles(project)).not.toEqual(old);
  expect(readFiles(project)).toEqual(readFiles(reference));
  await sh(project, [installed, "undo"]);
  expect(readFiles(project)).toEqual(old);

  // The comments make each package worth a thread, whose code is a file of its own.
  const twoLarge = folderWith(
    Object.fromEntries(
      ["One", "Two"].flatMap((name) => [
        [`${name}/Package.swift`, `import PackageDescription\nlet package = Package(name: "${name}")\n`],
        [`${name}/Sources/A.swift`, "var timer: NSTimer?"],
        [`${name}/Sources/Notes.swift`, `// ${"-".repeat(700_000)}\n`],
      ]),
    ),
  );
  const output = await sh(twoLarge, ["node", "--import", COUNTS_WORKERS, installed, "--jobs", "2"]);
  expect(output.match(/^worker$/gm)).toHaveLength(2);
  expect(readFiles(twoLarge)).toMatchObject({
    "One/Sources/A.swift": "var timer: Timer?",
    "Two/Sources/A.swift": "var timer: Timer?",
  });
}

test("npm installs the command from git", () => expectWorkingCommand(`git+file://${copy}`), 900_000);

test("npm pack makes one tarball that installs the command", async () => {
  const tarball = (await sh(copy, "npm pack --silent", SHARED_CACHE)).trim().split("\n").at(-1);
  await expectWorkingCommand(path.join(copy, tarball));
}, 900_000);

test("a changed fixture reruns that codemod's tests, and no other's", async () => {
  await sh(copy, "pnpm install --frozen-lockfile --prefer-offline");
  const hashes = async () => {
    const { tasks } = JSON.parse(await sh(copy, "pnpm exec turbo run test --dry=json"));
    return tasks.map(({ taskId, hash }) => `${taskId} ${hash}`);
  };
  const before = await hashes();
  fs.appendFileSync(path.join(copy, "fixtures/unique-reference/renames/input/Storage.swift"), "\n");
  const changed = (await hashes())
    .filter((entry) => !before.includes(entry))
    .map((entry) => entry.split(" ")[0]);
  expect(changed).toEqual(["@swift-codemods/unique-reference#test", "swift-codemods#test"]);
});

test("a new codemod builds, passes and runs in the batch as generated", async () => {
  await sh(copy, "pnpm install --frozen-lockfile --prefer-offline");
  await expect(sh(copy, "pnpm new-codemod ../Bad")).rejects.toThrow("not in kebab case");
  await sh(copy, "pnpm new-codemod fresh-idea", SHARED_CACHE);
  await sh(copy, "pnpm exec turbo run typecheck test --filter=@swift-codemods/fresh-idea", SHARED_CACHE);
  await sh(copy, "pnpm exec eslint codemods/fresh-idea packages/cli/src");
  await sh(copy, "pnpm exec prettier --check codemods/fresh-idea packages/cli docs .changeset");
  expect(await sh(copy, "node packages/cli/bin/swift-codemods.js list")).toContain("fresh-idea");
  expect(fs.readFileSync(path.join(copy, "codemods/fresh-idea/README.md"), "utf8")).toContain("+newName()");
}, 900_000);
