import { posix } from "node:path";
import type { FileContext, SwiftFile } from "@swift-codemods/core";
import { FINDINGS } from "../findings.ts";
import { missingModules } from "./dependencies.ts";
import type { Plan } from "./plan.ts";
import { mixedInSources, type Target } from "./targets.ts";

export function reportDependencies({ dependencies }: Plan, { report }: FileContext<unknown>): void {
  for (const { url, products } of dependencies) {
    const names = products.join(" and ");
    const advice = names
      ? `Check that it has a product for ${names}.`
      : "No target names a product of it: add those that are used.";
    report(
      url,
      `This dependency may need its own upgrade, since today's SwiftPM refuses a version with a Swift 3 manifest. Require a later version, or upgrade a fork. ${advice}`,
      FINDINGS["old-dependency"],
    );
  }
}

export function reportTargets(plan: Plan, context: FileContext<unknown>): void {
  const { declaration, entries, targets, dependencies } = plan;
  const { report } = context;
  for (const { node, name } of entries)
    if (!targets.some((target) => target.name === name))
      report(
        node,
        `${name} is excluded or has no folder of its own, so it is no target now. If it should be one, declare it with its path.`,
        FINDINGS["dropped-target"],
      );

  for (const target of targets) {
    const place = entries.find(({ name }) => name === target.name)?.node ?? declaration.callee;
    if (target.files.length === 0)
      report(
        place,
        `No sources were seen for ${target.name}, so it is taken to be a Swift ${target.isTest ? "test target" : "library"} in ${target.folder}. Check that, add the products that it imports, and upgrade its sources where they lie.`,
        FINDINGS["unseen-sources"],
      );
    const missing = missingModules(target.foreignImports, dependencies).filter((module) =>
      target.swiftFiles.some((file) => alwaysImports(file, module)),
    );
    if (missing.length > 0)
      report(
        place,
        `${target.name} imports ${missing.join(" and ")}, which no dependency is known to provide. If the build cannot find a module, add its package, and its product to the target's dependencies.`,
        FINDINGS["missing-product"],
      );
    if (mixedInSources(target).length > 0)
      report(
        place,
        `${target.name} has both Swift and C or Objective-C, which SwiftPM cannot build together, so the latter is excluded. If it is needed, move it to a target of its own.`,
        FINDINGS["mixed-languages"],
      );
    if (isRunOnlyByLinuxMain(target, context))
      report(
        place,
        `${target.name} has no XCTestCase, so only Tests/LinuxMain.swift runs its tests and SwiftPM discovers none. Keep that file, or call them from a test method.`,
        FINDINGS["undiscovered-tests"],
      );
  }
}

/** An import in an `#if` clause is mostly for another way to build. */
function alwaysImports(file: SwiftFile, name: string): boolean {
  return (
    file.imports.includes(name) &&
    file.all("import").some((node) => node.module.text === name && file.isBuiltWith(node, file.text.length))
  );
}

function isRunOnlyByLinuxMain(
  { isTest, swiftFiles }: Target,
  { file, project }: FileContext<unknown>,
): boolean {
  const hasMain = project.files.has(posix.join(posix.dirname(file.path), "Tests/LinuxMain.swift"));
  // Quick's specs are test cases too.
  const hasCase = (each: SwiftFile) => each.uses(["XCTestCase", "QuickSpec"], "namedType").length > 0;
  return isTest && hasMain && swiftFiles.length > 0 && !swiftFiles.some(hasCase);
}
