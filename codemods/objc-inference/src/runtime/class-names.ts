import {
  append,
  type Nominal,
  type ObjcContainer,
  type ObjcFile,
  type Project,
  type TextFile,
} from "@swift-codemods/core";

/** The name in `@objc(Name)`. */
export function customClassName({ declaration }: Nominal): string | undefined {
  return declaration?.attributes.find(({ name }) => name.text === "objc")?.argumentText;
}

const INDEXES = new WeakMap<Project, Map<string, Nominal[]>>();

/** The Swift classes and protocols that Objective-C code or a resource can mean by a name. */
export function swiftTypesNamed(name: string, project: Project): readonly Nominal[] {
  let index = INDEXES.get(project);
  if (!index) {
    INDEXES.set(project, (index = new Map<string, Nominal[]>()));
    for (const nominal of project.nominals.filter(({ kind }) => kind === "class" || kind === "protocol")) {
      for (const key of new Set([nominal.name, customClassName(nominal) ?? nominal.name]))
        append(index, key, nominal);
    }
  }
  return index.get(name) ?? [];
}

const CLASSES = new WeakMap<Project, Map<TextFile, Map<string, Nominal | undefined>>>();

/** The class or protocol that a file means by a name: one of its own module, or else the closest by folder. */
export function classNamed(name: string, user: TextFile, project: Project): Nominal | undefined {
  const byFile = CLASSES.get(project) ?? new Map<TextFile, Map<string, Nominal | undefined>>();
  const known = byFile.get(user) ?? new Map<string, Nominal | undefined>();
  if (!known.has(name))
    CLASSES.set(project, byFile.set(user, known.set(name, findClass(name, user, project))));
  return known.get(name);
}

function findClass(name: string, user: TextFile, project: Project): Nominal | undefined {
  const imported = project.objcTypeNamed(name);
  const candidates = swiftTypesNamed(name, project).filter(
    (nominal) =>
      (!imported || (customClassName(nominal) ?? nominal.name) === name) &&
      (!nominal.file || project.modules.mayRunTogether(user, nominal.file)),
  );
  const closeness = ({ file, parent }: Nominal) =>
    (file ? project.modules.closeness(user, file) : 0) - (parent ? 1e4 : 0);
  const closest = candidates.toSorted((a, b) => closeness(b) - closeness(a))[0];
  if (!closest || imported?.origin !== "objc") return closest ?? imported;

  // A header may only describe the Swift class. One that has an implementation is a class of its own.
  const isCloser = (file: ObjcFile) => project.modules.closeness(user, file) > closeness(closest);
  return implementationsOf(imported, project).some(isCloser) ? imported : closest;
}

const ALIASES = new WeakMap<Project, ReadonlySet<string>>();

/** Whether a `typedef`, a macro or `@compatibility_alias` may make a name mean some class. */
export function isAlias(name: string, project: Project): boolean {
  let names = ALIASES.get(project);
  if (!names) ALIASES.set(project, (names = new Set(project.objcFiles.flatMap(aliasesIn))));
  return names.has(name);
}

function aliasesIn(file: ObjcFile): string[] {
  const typedefs = file.text.includes("typedef") ? file.typedefs : [];
  const replaced = file.text.matchAll(/(?:#[ \t]*define|@compatibility_alias)[ \t]+(\w+)[ \t]/g);
  return [
    ...typedefs.flatMap(({ name, target }) => (typeof target === "string" ? [] : name)),
    ...Array.from(replaced, ([, name = ""]) => name),
  ];
}

const IMPLEMENTATIONS = new WeakMap<Nominal, readonly ObjcFile[]>();

function implementationsOf(type: Nominal, { objcFiles }: Project): readonly ObjcFile[] {
  const isPrimary = ({ keyword, name, category }: ObjcContainer) =>
    keyword === "@implementation" && name === type.name && category === undefined;
  const files =
    IMPLEMENTATIONS.get(type) ??
    objcFiles.filter((file) => file.text.includes(type.name) && file.containers.some(isPrimary));
  IMPLEMENTATIONS.set(type, files);
  return files;
}
