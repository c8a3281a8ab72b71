import { isUtf8 } from "node:buffer";

export type Encoding = "utf8" | "utf16le" | "utf16be" | "latin1";

/**
 * Decodes so that `encode` gives back the very same bytes. A byte order mark stays in the text, and what is
 * neither UTF-16 nor valid UTF-8 is taken byte for byte, which keeps Latin-1 and Mac Roman intact.
 */
export function decode(bytes: Buffer): { text: string; encoding: Encoding } {
  const mark = bytes.length >= 2 && bytes.length % 2 === 0 ? bytes.readUInt16BE() : 0;
  if (mark === 0xfffe) return { text: bytes.toString("utf16le"), encoding: "utf16le" };
  if (mark === 0xfeff) return { text: Buffer.from(bytes).swap16().toString("utf16le"), encoding: "utf16be" };
  const encoding = isUtf8(bytes) ? "utf8" : "latin1";
  return { text: bytes.toString(encoding), encoding };
}

export function encode(text: string, encoding: Encoding): Buffer {
  return encoding === "utf16be" ? Buffer.from(text, "utf16le").swap16() : Buffer.from(text, encoding);
}
