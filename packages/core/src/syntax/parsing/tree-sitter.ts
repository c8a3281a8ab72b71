import { createRequire } from "node:module";
import type * as TreeSitter from "web-tree-sitter";

/**
 * A copy of web-tree-sitter that nobody else has. It shows its runtime only to the first who starts it, which could
 * otherwise be the host program, or another version of this package.
 */
export function ownTreeSitter(): typeof TreeSitter {
  const require = createRequire(import.meta.url);
  const file = require.resolve("web-tree-sitter");
  const shared = require.cache[file];
  Reflect.deleteProperty(require.cache, file);
  const own = require(file) as typeof TreeSitter;
  if (shared) require.cache[file] = shared;
  else Reflect.deleteProperty(require.cache, file);
  return own;
}
