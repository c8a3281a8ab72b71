import { libraryName, type ProjectContext, type SwiftFile, type Type } from "@swift-codemods/core";
import { placesIn, type Place } from "../places.ts";
import { readCode } from "./code.ts";
import { readDeclarations } from "./declarations.ts";
import { Graph } from "./graph.ts";
import { mentionsIn, SUCCESSORS, type Mention } from "./mentions.ts";

/** Which of the project's written types change, and what that makes of the types of its values. */
export class Retyping {
  readonly graph: Graph;
  readonly places = new Map<SwiftFile, Place[]>();
  readonly #changed: ReadonlyMap<Mention, string>;

  constructor(private readonly context: ProjectContext<unknown>) {
    const { project, files } = context;
    this.graph = new Graph(mentionsIn(files, project));
    for (const file of files) this.places.set(file, placesIn(file, project));
    const declarers = new Set(Array.from(this.graph.mentions.values(), ({ file }) => file));
    for (const file of declarers.size > 0 ? project.swiftFiles : []) {
      const places = this.places.get(file);
      const isClient = () =>
        !project.modules.isDependency(file) &&
        [...declarers].some((other) => project.modules.sees(file, other));
      if (places ?? isClient())
        readCode(file, places ?? placesIn(file, project), places !== undefined, this.graph, project);
    }
    readDeclarations(this.graph, project);
    this.#changed = this.graph.solve();
  }

  /** The mention that a type is from, if that changes. */
  changeOf(type: Type): Mention | undefined {
    const mention = this.graph.mentionOf(type);
    return mention && this.#changed.has(mention) ? mention : undefined;
  }

  /** A type as it is after the edits. */
  today(type: Type): Type {
    const changed = this.changeOf(type);
    if (changed) return this.context.project.builtIn(SUCCESSORS.get(changed.node.name.text) ?? "");
    const each = (types: readonly Type[]) => types.map((part) => this.today(part));
    switch (type.kind) {
      case "optional":
        return { ...type, wrapped: this.today(type.wrapped) };
      case "nominal":
        return { ...type, typeArguments: each(type.typeArguments) };
      case "function":
        return { ...type, parameters: each(type.parameters), returns: this.today(type.returns) };
      default:
        return type;
    }
  }

  /** Mentions that values flow between are one change. */
  edit(): void {
    const { project, outputFor } = this.context;
    for (const [mention, reason] of this.#changed) {
      const { node, file } = mention;
      const successor = SUCCESSORS.get(node.name.text) ?? "";
      const tied = [mention, ...this.graph.targetsOf(mention).filter((other) => this.#changed.has(other))];
      outputFor(file)
        .edit.together(...tied)
        .replace(node.name, libraryName(successor, node, project), reason);
    }
  }
}
