import { posix } from "node:path";
import {
  append,
  dependencyVersions,
  isManifest,
  memoized,
  type DependencyVersion,
  type FindingKind,
  type Module,
  type ProjectContext,
  type Span,
  type SwiftFile,
  type TextFile,
  type UnseenFile,
} from "@swift-codemods/core";
import { WAY_FORWARD } from "./wording.ts";

export type Target = Module & Required<Pick<Module, "target">>;

/** Why some sources cannot be declared Swift 5, and what to do about it. */
export interface Obstacle {
  readonly cause: string;
  readonly advice: string;
}

/** What the run has reached of a project, and what it has migrated. */
export class Survey {
  readonly sources: readonly SwiftFile[];
  /** The Xcode targets that are the user's to change. Pods.xcodeproj is generated, and a checkout is someone else's. */
  readonly targets: readonly Target[];
  readonly #sourcesByModule = new Map<Module, SwiftFile[]>();
  #dependencies?: readonly DependencyVersion[];

  constructor(readonly context: ProjectContext<{ readonly raise: "migrated" | "reached" }>) {
    const { modules, swiftFiles } = context.project;
    this.sources = swiftFiles.filter((file) => !isManifest(file));
    for (const file of this.sources)
      for (const module of modules.of(file)) append(this.#sourcesByModule, module, file);
    this.targets = modules.all.filter(
      (module): module is Target => !!module.target && this.isOwn(module.target.file),
    );
  }

  get dependencies(): readonly DependencyVersion[] {
    return (this.#dependencies ??= dependencyVersions(this.context.project));
  }

  /** False for a file of a dependency, unless the user named it. */
  isOwn(file: TextFile): boolean {
    return this.context.isEditable(file) || !this.context.project.modules.isDependency(file);
  }

  sourcesOf(module: Module): readonly SwiftFile[] {
    return this.#sourcesByModule.get(module) ?? [];
  }

  readonly unseenIn = memoized((module: Module): readonly UnseenFile[] => this.context.unseenIn(module), []);

  hasSwift(module: Module): boolean {
    const maySwift = ({ path }: UnseenFile) => !/\.(h|m|mm|xib|storyboard|sdef)$/.test(path);
    return this.sourcesOf(module).length > 0 || this.unseenIn(module).some(maySwift);
  }

  /** Whether the run could edit some of a target. Nothing is said of the others. */
  reaches(target: Target): boolean {
    const sources = this.sourcesOf(target);
    return sources.length > 0
      ? sources.some(this.context.isEditable)
      : this.context.isEditable(target.target.file);
  }

  /** Whether a target lies in the named paths as a whole, so that its other settings concern the user too. */
  isChosen(target: Target): boolean {
    const { isEditable, isPassedOver } = this.context;
    const isInPaths = (file: TextFile) => isEditable(file) || isPassedOver(file);
    return (
      this.reaches(target) && (isEditable(target.target.file) || this.sourcesOf(target).every(isInPaths))
    );
  }

  /** Whether the user named a Podfile or the like, or a whole target beside it. */
  concerns(file: TextFile): boolean {
    const folder = posix.dirname(file.path);
    const isBeside = ({ target }: Target) => posix.join(target.file.path, "../..") === folder;
    return (
      this.context.isEditable(file) ||
      (this.isOwn(file) && this.targets.some((each) => isBeside(each) && this.isChosen(each)))
    );
  }

  obstacleIn(sources: readonly SwiftFile[], unseen: readonly UnseenFile[] = []): Obstacle | undefined {
    const { obstacleIn, options } = this.context;
    if (options.raise === "reached" && sources.some(this.context.isEditable)) return undefined;
    for (const file of sources) {
      const obstacle = obstacleIn(file);
      if (obstacle !== undefined) return { cause: `${file.path} ${obstacle}`, advice: WAY_FORWARD };
    }
    const [missing] = unseen;
    return missing && { cause: `${missing.path} ${missing.cause}`, advice: WAY_FORWARD };
  }

  report(file: TextFile, span: Span, message: string, kind: FindingKind): void {
    this.context.outputFor(file).report(span, message, kind);
  }
}
