/** The files of a new codemod, by their paths in the repository. It starts as a small rename that works. */
export function codemodTemplate(name: string, identifier: string): Record<string, string> {
  const summary = "Rename oldName() to newName().";
  const json = (value: unknown) => `${JSON.stringify(value, null, 2)}\n`;
  const folder = `codemods/${name}`;
  const source = (callee: string) => `func newName() {}\n\nfunc run() {\n    ${callee}()\n}\n`;
  return {
    [`${folder}/package.json`]: json({
      name: `@swift-codemods/${name}`,
      version: "0.0.0",
      description: summary,
      license: "MIT",
      type: "module",
      engines: { node: "^20.19.0 || >=22.12.0" },
      exports: {
        ".": { types: "./dist/index.d.mts", default: "./dist/index.mjs" },
        "./transform": "./transform.cjs",
        "./package.json": "./package.json",
      },
      bin: { [`swift-codemods-${name}`]: `bin/${name}.js` },
      files: ["dist", "bin", "transform.cjs"],
      scripts: {
        build: "tsdown --dts --log-level warn",
        typecheck: "tsc",
        test: "vitest run --root . --config ../../packages/tooling/vitest.config.js",
      },
      dependencies: { "@swift-codemods/core": "workspace:^", "@swift-codemods/runner": "workspace:^" },
      devDependencies: { "@swift-codemods/testing": "workspace:^" },
    }),
    [`${folder}/tsconfig.json`]: json({
      extends: "../../packages/tooling/tsconfig.base.json",
      include: ["src"],
    }),
    [`${folder}/turbo.json`]: json({
      extends: ["//"],
      tasks: { test: { inputs: ["$TURBO_DEFAULT$", `$TURBO_ROOT$/fixtures/${name}/**`] } },
    }),
    [`${folder}/bin/${name}.js`]: `#!/usr/bin/env node
import { runCodemodCommand } from "@swift-codemods/runner";
import codemod from "../dist/index.mjs";

await runCodemodCommand(codemod, new URL("../package.json", import.meta.url));
`,
    [`${folder}/transform.cjs`]: `const { jscodeshiftTransform } = require("@swift-codemods/runner");

module.exports = jscodeshiftTransform(require("./dist/index.mjs").default);
`,
    [`${folder}/src/index.ts`]: `import { defineCodemod } from "@swift-codemods/core";

export const ${identifier} = defineCodemod({
  name: "${name}",
  summary: "${summary}",
  triggers: ["oldName"],
  examples: [{ before: "oldName()", after: "newName()" }],

  run({ file, project, edit }) {
    for (const node of file.all("identifier")) {
      // The project's own declaration of that name hides the library's.
      if (node.name.text === "oldName" && !project.referenceOf(node)) edit.replace(node, "newName", "oldName became newName");
    }
  },
});

export default ${identifier};
`,
    [`${folder}/test/fixtures.test.ts`]: `import { describeFixtures, typecheck } from "@swift-codemods/testing";
import codemod from "../src/index.ts";

describeFixtures(codemod, new URL("../../../fixtures/${name}", import.meta.url), typecheck);
`,
    [`${folder}/README.md`]: `# @swift-codemods/${name}

${summary}

<!-- generated: usage -->
<!-- end -->

## Findings

None.

## Known misses

None.
`,
    [`fixtures/${name}/call/input/Example.swift`]: source("oldName"),
    [`fixtures/${name}/call/expected/Example.swift`]: source("newName"),
    [`.changeset/${name}.md`]: `---
"@swift-codemods/${name}": minor
"swift-codemods": minor
---

Add the ${name} codemod.
`,
  };
}
