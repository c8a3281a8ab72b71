/** Which of the headers' declarations a use means. */
import {
  absentHeaders,
  absentModules,
  memoized,
  type Call,
  type HeaderDeclaration,
  type Member,
  type Node,
  type Project,
} from "@swift-codemods/core";
import { hasSdkMemberLike, partsOf, wordsOf } from "@swift-codemods/sdk";
import { fits, isRenamed, reasonOf, type Catalog, type Spelling } from "./catalog.ts";
import type { FINDINGS } from "./findings.ts";
import { swift2NameOf, type Heir } from "./originals.ts";
import type { Receiver } from "./receivers.ts";

export interface Use extends Spelling {
  readonly node: Node;
  readonly call?: Call;
  readonly receiver: Receiver;
  /** `.name`, with no receiver written. */
  readonly isImplicit: boolean;
}

export interface Rename {
  readonly declaration: HeaderDeclaration;
  /** The override or witness that the use means. */
  readonly heir?: Heir;
  /** The receiver's other members with today's base name. */
  readonly namesakes: readonly string[];
}

export interface Doubt {
  readonly kind: keyof typeof FINDINGS;
  readonly message: string;
}

const baseOf = (signature: string) => partsOf(signature).name;
const todaysNames = (declarations: readonly HeaderDeclaration[]) => [
  ...new Set(declarations.map(({ today }) => today)),
];

export class Meanings {
  #isWhole?: boolean;

  constructor(
    private readonly catalog: Catalog,
    private readonly heirs: ReadonlyMap<Node, Heir>,
    private readonly project: Project,
  ) {}

  /** Absent where the use is right as it stands. */
  of(use: Use): Rename | Doubt | undefined {
    return use.receiver.nominals.length > 0 ? this.#byType(use) : this.#bySpelling(use);
  }

  #takes(member: Member, use: Use): boolean {
    if (fits(member.fullName, use) || fits(swift2NameOf(member), use)) return true;
    return use.call !== undefined && this.project.parametersFor(member, use.call) !== undefined;
  }

  #byType(use: Use): Rename | Doubt | undefined {
    const { nominals, isStatic } = use.receiver;
    const isOfReceiver = (each: { isStatic: boolean }) =>
      use.name === "init" || isStatic === undefined || each.isStatic === isStatic;
    const lookup = (name: string) => nominals.flatMap((nominal) => nominal.lookup(name)).filter(isOfReceiver);
    const own = lookup(use.name).filter((member) => this.#takes(member, use));
    const heir = own[0] && this.heirs.get(own[0].node);
    if (own.length > 0 && (!heir || heir.obstacle || heir.member.fullName === heir.original.today))
      return undefined;

    const inherited = this.catalog.declarationsIn(nominals).filter(isOfReceiver);
    const matches = heir
      ? [heir.original]
      : preferringProperties(
          inherited.filter(({ swift2 }) => fits(swift2, use)),
          use,
        );
    const [declaration] = matches;
    if (!declaration || !matches.some(isRenamed)) return undefined;
    const isCurrent = ({ today, swift2 }: HeaderDeclaration) =>
      fits(today, use) && (use.call === undefined || today.endsWith(")") === swift2.endsWith(")"));
    if (!heir && matches.every(isCurrent)) return undefined;

    const { today, objcName } = declaration;
    if (!declaration.isSure)
      return {
        kind: "unsure-name",
        message: `${reasonOf(declaration)}, most likely. The compiler's fix-it has the name.`,
      };
    const distinct = matches.filter((each) => each.objcName !== objcName && each.today !== today);
    if (distinct.length > 0)
      return {
        kind: "name-taken",
        message: `This may be ${todaysNames(matches).join(" or ")} now. Write the one that is meant.`,
      };
    const swiftNamesakes = lookup(baseOf(today)).filter(({ node }) => !this.heirs.has(node));
    const rival = swiftNamesakes.find((member) => !member.isBuiltIn && member.fullName === today);
    if (rival)
      return {
        kind: "name-taken",
        message: `${reasonOf(declaration)}, which is also the name of the member at ${rival.file.cite(rival.nameSpan)}.`,
      };
    const namesakes = [
      ...inherited
        .filter((each) => each.objcName !== objcName && baseOf(each.today) === baseOf(today))
        .map((each) => each.today),
      ...swiftNamesakes.map(({ fullName }) => fullName),
      ...nominals
        .flatMap((nominal) => this.project.sdk.membersNamed(nominal, baseOf(today), use.node))
        .flatMap(({ declaration: other, former }) =>
          former || other.objcName === objcName || !isOfReceiver(other) ? [] : other.signature,
        ),
    ];
    return { declaration, heir, namesakes };
  }

  /** Where the receiver's type is not known, a name that only the headers have proves itself. */
  #bySpelling(use: Use): Rename | Doubt | undefined {
    const matches = (this.catalog.renamed.get(use.name) ?? []).filter(
      ({ swift2, today, member, isStatic }) =>
        fits(swift2, use) &&
        !fits(today, use) &&
        swift2.endsWith(")") === (use.call !== undefined) &&
        (use.isImplicit ? isStatic : member !== undefined),
    );
    const [declaration] = matches;
    if (!declaration || use.name === "init") return undefined;
    const own = this.project.membersNamed(use.name).filter((member) => this.#takes(member, use));
    const isOwn = ({ node }: Member) => !this.heirs.has(node) || this.heirs.get(node)?.obstacle !== undefined;
    if (own.some(isOwn) || this.catalog.currentLike(use).length > 0) return undefined;

    const names = todaysNames(matches);
    if (names.length === 1 && matches.every(({ isSure }) => isSure) && this.#isTelling(use, declaration))
      return { declaration, namesakes: [] };
    return {
      kind: "unknown-receiver",
      message: `If this is ${declaration.owner}.${declaration.swift2}, write ${names.slice(0, 3).join(" or ")}. Its type is not known.`,
    };
  }

  /** With all sources at hand, only the SDK can share a name. Else a library is unlikely to share a long one. */
  #isTelling(use: Use, { swift2, today, member }: HeaderDeclaration): boolean {
    const { project } = this;
    this.#isWhole ??= absentModules(project).length + absentHeaders(project).length === 0;
    const apple = project.sdk.formerMembersLike(use.name, use.call, use.node);
    if (apple.some(({ declaration }) => declaration.signature !== today)) return false;
    if (apple.length === 0 && member && this.#isSdkName(use.name)) return false;
    const words = wordsOf(swift2).length;
    // A tuple's label or a generic's member is in no index.
    if (member?.kind === "property") return words >= (this.#isWhole ? 2 : 3);
    return this.#isWhole || words >= (member ? 3 : 2);
  }

  readonly #isSdkName = memoized((name: string) => hasSdkMemberLike(name), true);
}

/** A name that is not called means a property before a method, and a called one the other way round. */
function preferringProperties(
  matches: readonly HeaderDeclaration[],
  { call }: Use,
): readonly HeaderDeclaration[] {
  const likelier = matches.filter(({ swift2 }) => swift2.endsWith(")") === (call !== undefined));
  return likelier.length > 0 ? likelier : matches;
}
