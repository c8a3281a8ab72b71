import { randomUUID } from "node:crypto";
import fs from "node:fs";
import path from "node:path";

/** Replaces a file's bytes all at once and keeps its mode. Throws if it is read-only or no longer holds `before`. */
export function replaceFile(file: string, before: Buffer, after: Buffer): void {
  const { mode } = fs.statSync(file);
  if ((mode & 0o222) === 0) throw new Error("it is read-only");
  const temporary = path.join(path.dirname(file), `.swift-codemods-${randomUUID()}`);
  try {
    fs.writeFileSync(temporary, after, { flag: "wx", mode });
    fs.chmodSync(temporary, mode);
    if (!fs.readFileSync(file).equals(before)) throw new Error("it changed after it was read");
    fs.renameSync(temporary, file);
  } finally {
    fs.rmSync(temporary, { force: true });
  }
}
