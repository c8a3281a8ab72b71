/** For the tests of one package. */
import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["test/**/*.test.ts"],
    // Loading the grammar and the library's signatures, and warming them up, takes longer than most files' tests.
    isolate: false,
    setupFiles: [fileURLToPath(new URL("lib/fresh-modules.js", import.meta.url))],
    // Node loads the built packages, as it does for a user, and so only once.
    server: { deps: { external: [/\/dist\/.*\.mjs$/] } },
    unstubEnvs: true,
    restoreMocks: true,
    // Some tests start the Swift compiler, and a cold one builds its module cache first.
    testTimeout: 300_000,
    hookTimeout: 300_000,
    reporters: ["default", "json"],
    outputFile: { json: ".turbo/test-results.json" },
  },
});
