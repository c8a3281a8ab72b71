import { withFolder } from "@swift-codemods/testing";
import { expect, test } from "vitest";
import { run } from "./run.ts";

const COUNTS_WORKERS = `data:text/javascript,process.on("worker",()=>console.error("worker"))`;

const SOURCE = `import Foundation
class Clock {
  var timer: NSTimer?
  var owner: Unmanaged<Clock>?
  func tick(step: Int) { for var i = 0; i < step; i++ { tick(i) } }
}
`;

/** The comment makes a package worth a thread, and gives the parser's own workers nothing to do. */
const packageOf = (name, size) => ({
  [`${name}/Package.swift`]: `import PackageDescription\nlet package = Package(name: "${name}")\n`,
  [`${name}/Sources/Clock.swift`]: SOURCE,
  [`${name}/Sources/Notes.swift`]: `// ${"-".repeat(size)}\n`,
});

const PACKAGES = {
  ...packageOf("Small", 10),
  ...packageOf("Large", 700_000),
  ...packageOf("Larger", 800_000),
  "Large/.swift-codemods.json": JSON.stringify({
    version: 1,
    options: { "objc-inference": { mode: "complete" } },
  }),
};

function outcomeIn(folder, args) {
  const { stdout, stderr, status } = run(folder, ["--dry-run", ...args], {
    nodeArgs: ["--import", COUNTS_WORKERS],
  });
  return { stdout, status, workers: stderr.match(/^worker$/gm)?.length ?? 0 };
}

test.each([
  ["the batch, with its offers", [], "unsafe-reference"],
  ["an upgrade", ["--to", "5", "--skip", "first-labels", "--format", "json"], "the C-style for was removed"],
])("independent projects give the same report on separate threads: %s", (_, args, expected) => {
  withFolder(PACKAGES, (folder) => {
    const alone = outcomeIn(folder, [...args, "--jobs", "1"]);
    expect(alone).toMatchObject({ status: 0, workers: 0, stdout: expect.stringContaining(expected) });
    expect(outcomeIn(folder, [...args, "--jobs", "2"])).toEqual({ ...alone, workers: 2 });
  });
});

test("a plugin keeps the projects in the thread that loaded it", () => {
  const plugin = `export default {
    name: "greeting",
    summary: "Greets each file.",
    run: ({ report }) => report({ start: 0, end: 0 }, "Hello."),
  };`;
  withFolder({ ...PACKAGES, "greeting.mjs": plugin }, (folder) => {
    expect(outcomeIn(folder, ["--plugin", "greeting.mjs", "--jobs", "2"])).toMatchObject({
      status: 0,
      workers: 0,
      stdout: expect.stringContaining("Hello."),
    });
  });
});
