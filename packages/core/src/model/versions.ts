import type { ModuleVersion, SwiftVersion } from "./module-versions.ts";

/** The Swift that each module was written in. Unless that is settled already, it is judged when it is first asked for. */
export class Versions {
  #known?: readonly ModuleVersion[];
  #isJudging = false;
  #byPath?: Map<string, SwiftVersion>;

  constructor(
    private readonly judge: () => readonly ModuleVersion[],
    settled?: readonly ModuleVersion[],
  ) {
    this.#known = settled;
  }

  get ifKnown(): readonly ModuleVersion[] | undefined {
    return this.#known;
  }

  get all(): readonly ModuleVersion[] {
    if (this.#known) return this.#known;
    this.#isJudging = true;
    try {
      return (this.#known = this.judge());
    } finally {
      this.#isJudging = false;
    }
  }

  of(path: string): SwiftVersion {
    this.#byPath ??= new Map(this.all.flatMap(({ paths, version }) => paths.map((each) => [each, version])));
    return this.#byPath.get(path) ?? 5;
  }

  /** Some signs of a version need types, which cannot wait for the verdict. */
  forInference(path: string): SwiftVersion {
    return this.#isJudging ? 5 : this.of(path);
  }
}
