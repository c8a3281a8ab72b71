import { isAppleModule } from "@swift-codemods/sdk";
import type { Project } from "./project.ts";

/** The modules that the project's own Swift imports, and whose sources are not in it. They may declare any name. */
export function absentModules({ swiftFiles, objcFiles, modules }: Project): string[] {
  const seen = new Set(
    [...swiftFiles, ...objcFiles].flatMap((file) => modules.of(file).map(({ name }) => name)),
  );
  const imported = swiftFiles.flatMap((file) => (modules.isDependency(file) ? [] : file.imports));
  return [...new Set(imported)].filter((name) => !seen.has(name) && !isAppleModule(name));
}

/** The headers that a bridging header imports, and that are neither Apple's nor in the project. */
export function absentHeaders({ objcFiles }: Project): string[] {
  const names = new Set(objcFiles.map(({ path }) => path.split("/").at(-1)));
  return objcFiles
    .filter(({ path }) => /bridg[^/]*\.h$/i.test(path))
    .flatMap(({ text }) => [...text.matchAll(/^\s*(?:#\s*(?:import|include)\s*["<]|@import\s+)([^">;]+)/gm)])
    .map(([, path = ""]) => path)
    .filter((path) => !names.has(path.split("/").at(-1)) && !isAppleModule(path.split("/")[0] ?? ""));
}
