import { posix } from "node:path";
import { memoized } from "../support/collections.ts";
import type { TextFile } from "../support/text-file.ts";
import type { BuildSetting } from "./module.ts";
import type { Places } from "./places.ts";

interface Inclusion {
  readonly path: string;
  readonly isOptional: boolean;
}

/** The settings of an xcconfig file and of those it includes, the one that wins first. */
export interface Xcconfig {
  readonly settings: readonly BuildSetting[];
  readonly missing: readonly string[];
}

const INCLUDE = /#[ \t]*include(\??)[ \t]*"([^"\r\n]+)"/;
const HEAD = /(\w+)((?:[ \t]*\[[^\]\r\n]*\])*)[ \t]*=[ \t]*/;
/** `//` begins a comment even inside quotes. A backslash continues the value on the next line. */
const VALUE = /((?:\\[ \t]*(?:\/\/.*)?(?:\r\n?|\n)|(?!\/\/).)*)/;
const LINE = new RegExp(String.raw`^[ \t\uFEFF]*(?:${INCLUDE.source}|${HEAD.source}${VALUE.source})`, "gmd");

/** A project's xcconfig files. Each assignment is one object, however many targets it reaches. */
export class Xcconfigs {
  readonly #files: ReadonlyMap<string, TextFile>;
  /** Where a file was looked for in vain. */
  readonly sought = new Set<string>();
  readonly #linesOf = memoized(linesOf, []);

  constructor(
    files: readonly TextFile[],
    private readonly places: Places,
    namesOf: (path: string) => readonly string[],
  ) {
    const own = files.filter(({ path }) => path.endsWith(".xcconfig"));
    this.#files = new Map(own.flatMap((file) => namesOf(file.path).map((name) => [name, file] as const)));
  }

  get settings(): BuildSetting[] {
    return [...this.#files.values()].flatMap(this.#linesOf).filter((line) => "name" in line);
  }

  /** An included file is looked for beside the one that includes it, and then in the project's folder. */
  read(path: string, projectFolder: string): Xcconfig {
    const settings: BuildSetting[] = [];
    const missing: string[] = [];
    const seen = new Set<TextFile>();
    const include = ({ path: name, isOptional }: Inclusion, folders: readonly string[]) => {
      const [file] = folders
        .flatMap((folder) => [name, `${name}.xcconfig`].map((each) => this.#find(folder, each)))
        .filter((each) => each !== undefined);
      // `<DEVELOPER_DIR>` leads to Xcode's own files.
      if (!file && !isOptional && !name.startsWith("<")) missing.push(posix.join(folders[0] ?? "", name));
      if (!file) for (const folder of folders) this.sought.add(posix.join(folder, name));
      if (!file || seen.has(file)) return;
      seen.add(file);
      for (const line of this.#linesOf(file).toReversed()) {
        if ("name" in line) settings.push(line);
        else include(line, [posix.dirname(file.path), projectFolder]);
      }
    };
    include({ path, isOptional: false }, ["."]);
    return { settings, missing };
  }

  #find(folder: string, name: string): TextFile | undefined {
    const { places } = this;
    return this.#files.get(posix.isAbsolute(name) ? places.findAbsolute(name) : places.find(folder, name));
  }
}

function linesOf(file: TextFile): (BuildSetting | Inclusion)[] {
  return Array.from(file.text.matchAll(LINE), (match) => {
    const [, optional, path, name = "", condition = "", rest = ""] = match;
    if (path !== undefined) return { path, isOptional: optional === "?" };
    const [start = 0] = match.indices?.[3] ?? [];
    const [valueStart = 0] = match.indices?.[5] ?? [];
    const written = rest.trimEnd().replace(/;$/, "").trimEnd();
    return {
      file,
      name,
      condition: condition.trim(),
      value: written.replace(/\\[ \t]*(?:\/\/.*)?[\r\n]\s*/g, " ").trim(),
      valueSpan: { start: valueStart, end: valueStart + written.length },
      start,
      end: valueStart + rest.trimEnd().length,
    };
  });
}
