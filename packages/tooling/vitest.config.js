import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["test/**/*.test.ts"],
    // Some tests start the Swift compiler, and a cold one builds its module cache first.
    testTimeout: 300_000,
    hookTimeout: 300_000,
    // As in the command: optimizing the grammar costs more time than it saves.
    execArgv: ["--liftoff-only"],
    reporters: ["default", "json"],
    outputFile: { json: ".turbo/test-results.json" },
  },
});
