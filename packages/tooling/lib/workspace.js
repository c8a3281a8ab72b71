/** Installs and builds the workspace with nothing but Node and npm. It must not import any package. */
import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import fs from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("../../..", import.meta.url));

const binFolders = ["packages/tooling/node_modules/.bin", "node_modules/.bin"].map((folder) =>
  path.join(root, folder),
);

/** Runs a command in the workspace, with pnpm and the development tools on its PATH. */
export function runTool(command, args, { env, stdio = "inherit" } = {}) {
  const PATH = [...binFolders, process.env.PATH].join(path.delimiter);
  // `npm install --global --omit=dev` hands such settings to the scripts of a package that it takes from git.
  const inherited = Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) => !/^(npm_config_(global|prefix|omit|production|dry_run|user_agent)|NODE_ENV)$/i.test(name),
    ),
  );
  return spawnSync(command, args, {
    cwd: root,
    stdio,
    shell: process.platform === "win32",
    env: { ...inherited, PATH, TURBO_TELEMETRY_DISABLED: "1", ...env },
  });
}

export function packageFolders() {
  return ["packages", "codemods"].flatMap((group) =>
    fs.readdirSync(path.join(root, group)).map((name) => path.join(root, group, name)),
  );
}

function filesIn(entry) {
  const stats = fs.statSync(entry, { throwIfNoEntry: false });
  if (stats?.isDirectory()) return fs.readdirSync(entry).flatMap((name) => filesIn(path.join(entry, name)));
  return [`${entry} ${stats?.size} ${stats?.mtimeMs}`];
}

/** Runs a step unless the files that it reads and writes are as it left them. Its output shows only if it fails. */
function ensure(step, watched, command, args) {
  const stamp = path.join(root, "node_modules/.cache", `swift-codemods-${step}`);
  const fingerprint = () => createHash("sha256").update(watched.flatMap(filesIn).join("\n")).digest("hex");
  if (fs.existsSync(stamp) && fs.readFileSync(stamp, "utf8") === fingerprint()) return;

  console.error(`swift-codemods: ${step}…`);
  const { status, stdout, stderr, error } = runTool(command, args, { stdio: "pipe", env: { CI: "true" } });
  if (status !== 0) {
    console.error(error?.message ?? `${stdout}${stderr}`);
    process.exit(2);
  }
  fs.mkdirSync(path.dirname(stamp), { recursive: true });
  fs.writeFileSync(stamp, fingerprint());
}

const inEachPackage = (names) =>
  packageFolders().flatMap((folder) => names.map((name) => path.join(folder, name)));

export function install() {
  const { packageManager } = JSON.parse(fs.readFileSync(path.join(root, "package.json"), "utf8"));
  const watched = [path.join(root, "pnpm-lock.yaml"), ...inEachPackage(["package.json"])];
  ensure("installing", watched, "npm", [
    "exec",
    "--yes",
    `--package=${packageManager}`,
    "--",
    "pnpm",
    "install",
    "--frozen-lockfile",
  ]);
}

export function build() {
  const watched = inEachPackage([
    "package.json",
    "tsconfig.json",
    "src",
    "data",
    "table",
    "library",
    "scripts",
    "dist",
    "generated",
    "grammar",
  ]);
  ensure("building", watched, "turbo", ["run", "build", "--output-logs=errors-only"]);
}
