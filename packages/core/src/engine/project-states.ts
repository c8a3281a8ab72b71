import type { Aliases, ModuleMap } from "../build/module-map.ts";
import type { ModuleVersion, SwiftVersion } from "../model/module-versions.ts";
import type { Project } from "../model/project.ts";
import { counterpartsIn, typeShapeOf, type TypeShape } from "../model/type-shape.ts";
import { ObjcFile } from "../objc/objc-file.ts";
import type { TextFile } from "../support/text-file.ts";
import type { Parser } from "../syntax/parsing/parser.ts";
import { SwiftFile } from "../syntax/swift-file.ts";
import { projectOf } from "./load.ts";

/** The project between one codemod and the next. Each state keeps what still holds of the one before. */
export class ProjectStates {
  #current?: Project;
  /** The state before the latest edits, with the shapes that the edited files had in it. */
  #earlier?: { readonly project: Project; readonly shapes: Map<string, TypeShape> };
  #modules?: ModuleMap;
  #versions?: readonly ModuleVersion[];

  constructor(
    private readonly parser: Parser,
    private readonly files: () => readonly TextFile[],
    private readonly aliases: Aliases,
    private readonly givenVersion?: SwiftVersion,
  ) {}

  get current(): Project {
    if (this.#current) return this.#current;
    const project = projectOf(this.parser, this.files(), {
      modules: this.#modules,
      aliases: this.aliases,
      versions: this.#versions,
      givenVersion: this.givenVersion,
    });
    if (this.#earlier) inherit(project, this.#earlier.project, this.#earlier.shapes);
    this.#earlier = undefined;
    this.#modules = project.modules;
    return (this.#current = project);
  }

  /** Every later state has these versions. */
  fixVersions(versions: readonly ModuleVersion[]): void {
    this.#versions = versions;
    this.#end();
  }

  /** Call it while the file still has its old text. */
  willEdit(file: TextFile): void {
    this.#end();
    if (file instanceof ObjcFile) this.#earlier = undefined;
    const shapes = this.#earlier?.shapes;
    if (file instanceof SwiftFile && shapes && !shapes.has(file.path))
      shapes.set(file.path, typeShapeOf(file));
  }

  /** Modules decide what each name means, so nothing is kept. */
  willChangeModules(): void {
    this.#current = this.#earlier = this.#modules = undefined;
  }

  #end(): void {
    if (this.#current && this.parser.hasShortcuts)
      this.#earlier = { project: this.#current, shapes: new Map() };
    this.#current = undefined;
  }
}

function inherit(project: Project, earlier: Project, shapes: ReadonlyMap<string, TypeShape>): void {
  const counterparts = counterpartsIn(
    project.swiftFiles.flatMap((file) => {
      const before = shapes.get(file.path);
      return before ? [[before, typeShapeOf(file)] as const] : [];
    }),
  );
  if (counterparts) project.inherit(earlier, counterparts);
}
