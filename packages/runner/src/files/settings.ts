import fs from "node:fs";
import { decode } from "./encoding.ts";

/** A text file that is no part of the project's code, without its byte order mark and with plain line breaks. */
export function readSettings(file: string): string {
  return decode(fs.readFileSync(file))
    .text.replace(/^\uFEFF/, "")
    .replace(/\r\n?/g, "\n");
}

/** Empty if there is no such file, or it cannot be read. */
export function readSettingsIfAny(file: string): string {
  try {
    return readSettings(file);
  } catch {
    return "";
  }
}
