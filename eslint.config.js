import js from "@eslint/js";
import { defineConfig, globalIgnores } from "eslint/config";
import globals from "globals";
import typescript from "typescript-eslint";

export default defineConfig(
  globalIgnores(["**/dist/", "**/.turbo/", "fixtures/", "standalone/", "**/*.generated.ts"]),
  js.configs.recommended,
  { languageOptions: { globals: globals.node } },
  { files: ["packages/runner/page/*.js"], languageOptions: { globals: globals.browser } },
  { files: ["**/*.ts"], extends: [typescript.configs.recommended] },
  {
    files: ["*/*/{src,scripts}/**/*.ts"],
    extends: [typescript.configs.strictTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      "@typescript-eslint/restrict-template-expressions": ["error", { allowNumber: true }],
      "@typescript-eslint/no-confusing-void-expression": ["error", { ignoreArrowShorthand: true }],
    },
  },
  // ts-morph builds its node classes from mixins, which this rule takes for object literals.
  {
    files: ["packages/sdk/scripts/*.ts", "packages/maintenance/src/public-api.ts"],
    rules: { "@typescript-eslint/no-unsafe-class-instance-assignment": "off" },
  },
);
