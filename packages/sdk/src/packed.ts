/** The files of `generated`: compressed JSON, with one string for each key, so that loading builds few objects. */
import fs from "node:fs";
import zlib from "node:zlib";

export type Pack = Readonly<Record<string, string | undefined>>;

/** A pack that is read on first use. `base` is the package's folder. */
export function packIn(base: URL, name: string): () => Pack {
  let pack: Pack | undefined;
  const read = () =>
    zlib.brotliDecompressSync(fs.readFileSync(new URL(`generated/${name}.json.br`, base))).toString();
  return () => (pack ??= Object.setPrototypeOf(JSON.parse(read()), null) as Pack);
}

export function writePack(base: URL, name: string, entries: Iterable<readonly [string, string]>): void {
  const file = new URL(`generated/${name}.json.br`, base);
  // The highest quality is far slower.
  const params = { [zlib.constants.BROTLI_PARAM_QUALITY]: 9 };
  fs.mkdirSync(new URL(".", file), { recursive: true });
  fs.writeFileSync(file, zlib.brotliCompressSync(JSON.stringify(Object.fromEntries(entries)), { params }));
}
