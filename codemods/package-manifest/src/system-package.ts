/** Packages that wrap a library of the system in a module map, and have no sources. */
import { posix } from "node:path";
import { packageDeclarations, type FileContext } from "@swift-codemods/core";
import { FINDINGS } from "./findings.ts";

export function reportSystemPackage({ file, project, report }: FileContext<unknown>): void {
  if (!project.files.has(posix.join(posix.dirname(file.path), "module.modulemap"))) return;
  const message =
    "SwiftPM warns of a package with a module map in its root. Move the map and its headers into a folder under Sources, and declare that with .systemLibrary, which takes pkgConfig and providers, and a library product.";
  for (const { callee } of packageDeclarations(file).slice(0, 1))
    report(callee, message, FINDINGS["system-package"]);
}

/** `.Brew("a")` became `.brew(["a"])`. */
export function rewriteProviders({ file, edit }: FileContext<unknown>): void {
  const reason = "a provider takes a list of packages";
  for (const { callee, arguments: list } of file.calls("Brew", "Apt")) {
    if (callee.kind !== "member" || !list[0]) continue;
    edit.replace(callee.name, callee.name.text.toLowerCase(), reason);
    edit.wrap(list[0], "[", "]", reason);
  }
}
