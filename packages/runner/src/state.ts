import { createHash } from "node:crypto";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import writeFileAtomic from "write-file-atomic";

/** Where a folder of the user's state directory is, or would be. */
export function statePath(name: string): string {
  const { XDG_STATE_HOME: xdg, LOCALAPPDATA: windows } = process.env;
  const base = xdg && path.isAbsolute(xdg) ? xdg : (windows ?? path.join(os.homedir(), ".local/state"));
  return path.join(base, "swift-codemods", name);
}

/** Makes that folder. It holds copies of sources, so only the user may read it. */
export function stateFolder(name: string): string {
  const folder = statePath(name);
  fs.mkdirSync(folder, { recursive: true, mode: 0o700 });
  return folder;
}

export function digestOf(content: string | Buffer): string {
  return createHash("sha256").update(content).digest("hex");
}

/** Writes a file that is either whole or absent, even after a power cut. */
export function writeDurably(file: string, content: string): void {
  writeFileAtomic.sync(file, content, { mode: 0o600 });
}
