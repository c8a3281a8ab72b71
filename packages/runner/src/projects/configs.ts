import fs from "node:fs";
import path from "node:path";
import { FILE_NAME, findConfig, type Config } from "../config.ts";
import { isRepository } from "../files/git.ts";
import { isMatched, rulesOf, type Rules } from "../files/ignore-rules.ts";
import { isInside } from "../files/paths.ts";

export interface Sources {
  /** A real path. */
  readonly cwd: string;
  /** It stands for each project's own config file. */
  readonly config?: Config;
  readonly exclude?: readonly string[];
}

/** The config files and excludes that apply in some roots. */
export class Configs {
  readonly #chains = new Map<string, readonly Config[]>();
  readonly #rules = new Map<Config | string, Rules>();

  constructor(
    private readonly roots: readonly string[],
    private readonly sources: Sources,
  ) {}

  /** That of a project in some folder. */
  at(folder: string): Config | undefined {
    return this.#chainAt(folder)[0];
  }

  /** A file is excluded if a run from any folder between it and the root would exclude it. */
  excludes(file: string, project: string, holder: string): boolean {
    const { cwd, exclude = [] } = this.sources;
    const rulesFor = (key: Config | string, folder: string, patterns: readonly string[]) => {
      const rules = this.#rules.get(key) ?? rulesOf(folder, patterns);
      this.#rules.set(key, rules);
      return rules;
    };
    const folders = exclude.length > 0 ? [cwd, project, ...this.roots] : [];
    const configs = new Set([...this.#chainAt(holder), ...this.#chainAt(project)]);
    return [
      ...[...new Set(folders)].map((folder) => rulesFor(folder, folder, exclude)),
      ...[...configs].flatMap((config) =>
        config.exclude ? rulesFor(config, config.folder, config.exclude) : [],
      ),
    ].some((rules) => isMatched(file, [rules]));
  }

  /** The nearest first. Inside a root it has them all, and above one only the nearest of the repository. */
  #chainAt(folder: string): readonly Config[] {
    if (this.sources.config) return [this.sources.config];
    let chain = this.#chains.get(folder);
    if (!chain) {
      const own = fs.existsSync(path.join(folder, FILE_NAME))
        ? findConfig(folder, this.sources.cwd)
        : undefined;
      const parent = path.dirname(folder);
      const isBelowRoot = this.roots.some((root) => root !== folder && isInside(root, folder));
      const goesOn = isBelowRoot || (!own && !isRepository(folder) && parent !== folder);
      chain = [...(own ? [own] : []), ...(goesOn ? this.#chainAt(parent) : [])];
      this.#chains.set(folder, chain);
    }
    return chain;
  }
}
