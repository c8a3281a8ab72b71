import { isUtf8 } from "node:buffer";

export type Encoding = "utf8" | "utf16le" | "utf16be" | "mixed";

/** A byte that is not UTF-8 stands in the text as a private-use character, at this offset. */
const STAND_IN = 0xf700;
const STAND_INS = /([\uf780-\uf7ff])/g;

/**
 * Decodes so that `encode` gives back the very same bytes. A byte order mark stays in the text. Latin-1 or Mac Roman
 * bytes, which old Xcode templates put into header comments, do not disturb the UTF-8 around them.
 */
export function decode(bytes: Buffer): { text: string; encoding: Encoding } {
  const head = bytes.length % 2 === 0 ? bytes.toString("hex", 0, 4) : "";
  if (/^fffe|^(?!00)..00(?!00)..00/.test(head))
    return { text: bytes.toString("utf16le"), encoding: "utf16le" };
  if (/^feff|^00(?!00)..00(?!00)../.test(head))
    return { text: Buffer.from(bytes).swap16().toString("utf16le"), encoding: "utf16be" };
  if (isUtf8(bytes)) return { text: bytes.toString(), encoding: "utf8" };

  const text = bytes.toString("latin1").replace(/[\x80-\xff]+/g, (run) => {
    const own = Buffer.from(run, "latin1");
    const isText = isUtf8(own) && own.toString().search(STAND_INS) < 0;
    return isText ? own.toString() : Array.from(own, (byte) => String.fromCharCode(STAND_IN + byte)).join("");
  });
  return { text, encoding: "mixed" };
}

export function encode(text: string, encoding: Encoding): Buffer {
  if (encoding === "utf16be") return Buffer.from(text, "utf16le").swap16();
  if (encoding !== "mixed") return Buffer.from(text, encoding);
  const parts = text.split(STAND_INS);
  return Buffer.concat(
    parts.map((part, at) => (at % 2 === 1 ? Buffer.of(part.charCodeAt(0) - STAND_IN) : Buffer.from(part))),
  );
}
