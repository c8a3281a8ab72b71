import fs from "node:fs";
import os from "node:os";
import path from "node:path";

/** Texts by their relative paths. */
export type Files = Readonly<Record<string, string>>;

/** Every file below a folder, or none if there is no such folder. */
export function readFiles(folder: string): Files {
  if (!fs.existsSync(folder)) return {};
  const names = fs
    .readdirSync(folder, { recursive: true, encoding: "utf8" })
    .filter((name) => fs.statSync(path.join(folder, name)).isFile());
  return Object.fromEntries(
    names
      .sort()
      .map((name) => [name.split(path.sep).join("/"), fs.readFileSync(path.join(folder, name), "utf8")]),
  );
}

export function writeFiles(folder: string, files: Readonly<Record<string, string | Buffer>>): void {
  for (const [name, content] of Object.entries(files)) {
    fs.mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
    fs.writeFileSync(path.join(folder, name), content);
  }
}

/** Calls `use` with a temporary folder that holds these files, and removes it afterwards. */
export function withFolder<T>(
  files: Readonly<Record<string, string | Buffer>>,
  use: (folder: string) => T,
): T {
  const folder = fs.realpathSync.native(fs.mkdtempSync(path.join(os.tmpdir(), "swift-codemods-")));
  try {
    writeFiles(folder, files);
    return use(folder);
  } finally {
    fs.rmSync(folder, { recursive: true, force: true });
  }
}
