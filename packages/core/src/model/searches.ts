/** Questions that go through all of a project's files, and parse as few of them as they can. */
import { groupBy, lazy, memoized } from "../support/collections.ts";
import type { Call, FunctionDeclaration, Identifier, NamePattern, Parameter } from "../syntax/ast/index.ts";
import { fileOf, type SwiftFile } from "../syntax/swift-file.ts";
import { enclosing } from "../syntax/tree.ts";
import type { ImportedMember } from "./imported/members.ts";
import { Member } from "./member.ts";
import type { Nominal } from "./nominal.ts";
import type { Project } from "./project.ts";

/** A few searches cost less than parsing every file for an index. */
const SEARCHES_BEFORE_INDEX = 100;

export class Searches {
  #members?: { all: Member[]; byName: Map<string, Member[]> };
  #count = 0;

  constructor(
    private readonly project: Project,
    private readonly hasShortcuts: boolean,
  ) {}

  get members(): { all: Member[]; byName: Map<string, Member[]> } {
    if (this.#members) return this.#members;
    const all = this.project.membersInFiles(this.project.swiftFiles);
    return (this.#members = { all, byName: groupBy(all, ({ name }) => name) });
  }

  readonly membersNamed = memoized((name: string): readonly Member[] => {
    const { project } = this;
    if (this.#members || !this.hasShortcuts || ++this.#count > SEARCHES_BEFORE_INDEX)
      return this.members.byName.get(name) ?? [];
    const files = project.swiftFiles.filter((file) => file.mayDeclare(name));
    return project.membersInFiles(files).filter((member) => member.name === name);
  }, []);

  readonly #subtypes = lazy(() =>
    groupBy(
      this.project.nominals.flatMap((subtype) =>
        subtype.supertypes.slice(1).map((supertype) => ({ subtype, supertype })),
      ),
      ({ supertype }) => supertype,
    ),
  );

  subtypesOf(nominal: Nominal): Nominal[] {
    return (this.#subtypes().get(nominal) ?? []).map(({ subtype }) => subtype);
  }

  readonly operatorsNamed = memoized((operator: string): readonly Member[] => {
    const { project } = this;
    const spellings = [`func ${operator}`, `func${operator}`];
    return project.swiftFiles
      .filter((file) => file.mentions(spellings))
      .flatMap((file) => [
        ...project.membersInFiles([file]),
        ...file.root.statements.flatMap((node) => (node.kind === "function" ? project.membersOf(node) : [])),
      ])
      .filter(({ name }) => name === operator);
  }, []);

  usesOf(local: NamePattern | Parameter): Identifier[] {
    return fileOf(local)
      .uses(local.name.text, "identifier")
      .filter((use) => {
        const reference = this.project.referenceOf(use);
        return reference?.kind === "members"
          ? reference.members.some(({ node }) => node === local)
          : reference?.kind === "local" && reference.local === local;
      });
  }

  callsOf(declaration: FunctionDeclaration): Call[] {
    const { project } = this;
    const container = enclosing(declaration, "typeDeclaration", "extension");
    const owner = declaration.keyword === "init" && container ? project.nominalOf(container) : undefined;
    // An initializer is mostly called by the name of its type, or of a subclass.
    const types = owner ? [owner, ...this.subtypesOf(owner)] : [];
    const names = [declaration.name.text, ...types.map(({ name }) => name)];
    const isMeant = (callee: Member | ImportedMember) =>
      callee instanceof Member && callee.declaration === declaration;
    const callsIn = (file: SwiftFile) =>
      file.calls(names).filter((call) => project.calleesOf(call).some(isMeant));
    // Most calls of a common name are of other functions, and the bodies around those need not stay.
    return project.swiftFiles.filter((file) => file.visit(() => callsIn(file).length > 0)).flatMap(callsIn);
  }
}
