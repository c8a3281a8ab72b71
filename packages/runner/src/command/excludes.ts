import { isMatched, rulesOf } from "../files/ignore-rules.ts";

/** Finds the `--exclude` patterns that match no file of any project, which are mostly mistyped. */
export class ExcludeCheck {
  #unmatched: readonly string[];

  constructor(
    patterns: readonly string[],
    private readonly cwd: string,
  ) {
    this.#unmatched = patterns;
  }

  readonly onFiles = (root: string, files: readonly string[]): void => {
    this.#unmatched = this.#unmatched.filter((pattern) => {
      const rules = [root, this.cwd].map((folder) => rulesOf(folder, [pattern.replace(/^!/, "")]));
      return !rules.some((each) => files.some((file) => isMatched(file, [each])));
    });
  };

  get warnings(): string[] {
    return this.#unmatched.map((pattern) => `warning: --exclude ${pattern} matches no file of the project`);
  }
}
