/** Read for their types, and edited only if they are named. */
export const DEPENDENCIES = new Set(["Pods", "Carthage", ".build", "node_modules"]);

/** The outermost folder of dependencies in a path with forward slashes, such as `App/Pods`. */
export function dependencyFolderIn(file: string): string | undefined {
  const folders = file.split("/").slice(0, -1);
  const at = folders.findIndex((name) => DEPENDENCIES.has(name));
  return at < 0 ? undefined : folders.slice(0, at + 1).join("/");
}
