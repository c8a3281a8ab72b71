/**
 * Fills `standalone/` with the batch command and every package that it needs. npm runs this when it packs the
 * workspace or installs it from git, since it cannot follow `workspace:` ranges.
 */
import fs from "node:fs";
import path from "node:path";
import { build, install, root } from "../lib/workspace.js";

const standalone = path.join(root, "standalone");
const copied = new Map();

function copy(source, destination) {
  const manifest = JSON.parse(fs.readFileSync(path.join(source, "package.json"), "utf8"));
  const isOurs = !source.includes(`${path.sep}node_modules${path.sep}.pnpm${path.sep}`);
  const names = isOurs ? [...manifest.files, "package.json", "LICENSE", "README.md"] : fs.readdirSync(source);
  for (const name of names.filter((each) => each !== "node_modules"))
    fs.cpSync(path.join(source, name), path.join(destination, name), { recursive: true });

  // pnpm links a package's dependencies inside it if it is ours, and beside it otherwise.
  const links = isOurs ? path.join(source, "node_modules") : source.slice(0, -manifest.name.length);
  for (const name of Object.keys(manifest.dependencies ?? {})) {
    const dependency = fs.realpathSync(path.join(links, name));
    if ((copied.get(name) ?? dependency) !== dependency)
      throw new Error(`two versions of ${name} are in use`);
    if (copied.has(name)) continue;
    copied.set(name, dependency);
    copy(dependency, path.join(standalone, "node_modules", name));
  }
}

// pnpm runs this script too, at the end of each install.
if (!process.env.npm_config_user_agent?.startsWith("pnpm/")) {
  install();
  build();
  fs.rmSync(standalone, { recursive: true, force: true });
  copy(path.join(root, "packages/cli"), standalone);
  // Its manifest would tell npm's packing to leave those packages out.
  const manifest = path.join(standalone, "package.json");
  const { name, version, description, type } = JSON.parse(fs.readFileSync(manifest, "utf8"));
  fs.writeFileSync(manifest, JSON.stringify({ name, version, description, type }));
}
