import { fileOf, memoized, swift2Files, type Node, type Project, type SwiftFile } from "@swift-codemods/core";
import type { Mention, Names } from "../names.ts";
import { isDictatedBySdk, whyPlaceNeedsClass } from "./class-uses.ts";
import { whyExtensionNeedsClass } from "./extensions.ts";
import { judgeFlows, type Flow } from "./flows.ts";
import { isChanged, soleOwnerOf, type Constant } from "./mutation.ts";
import { judgeObjectUses, judgeOperators, type ObjectUse } from "./object-uses.ts";
import { Origins } from "./origins.ts";
import { keepOverloads, sharedBySignatures } from "./signatures.ts";
import { onStruct, VALUE_TYPES, valueClassOf } from "./table.ts";
import { judgeTexts, type TextUse } from "./texts.ts";
import { isOnlyOnClass, usesIn, whyUseDiffers, type ValueUse } from "./uses.ts";
import { Verdicts } from "./verdicts.ts";

/** What each part of the judgement works with. */
export interface Analysis {
  readonly project: Project;
  readonly origins: Origins;
  readonly verdicts: Verdicts;
}

/** What one file does with the value types. */
interface Facts {
  readonly mentions: readonly Mention[];
  readonly uses: readonly ValueUse[];
  readonly objectUses: readonly ObjectUse[];
  readonly flows: readonly Flow[];
  readonly texts: readonly TextUse[];
}

/** Decides, across files, which mentions of a value type's class become the struct. */
export class Conversion implements Analysis {
  readonly origins: Origins;
  readonly verdicts: Verdicts;
  /** Constants whose properties are assigned. As structs they must be variables. */
  readonly mutated = new Map<Constant, readonly Mention[]>();
  readonly #facts = new Map<SwiftFile, Facts>();
  readonly #isDictated = memoized(
    (mention: Mention) => this.files.has(fileOf(mention)) && isDictatedBySdk(mention, this.project),
    false,
  );

  /** `files` are those whose classes may become structs. */
  constructor(
    readonly files: ReadonlySet<SwiftFile>,
    private readonly names: Names,
    readonly project: Project,
  ) {
    const others = files.size > 0 ? this.#filesThatStay() : [];
    const mentions = new Map([...files, ...others].map((file) => [file, this.#mentionsIn(file)]));
    this.origins = new Origins(project, [...mentions.values()].flat());
    this.verdicts = new Verdicts(this.#isDictated);
    for (const [file, own] of mentions) {
      if (files.has(file)) this.#facts.set(file, this.#judge(file, own));
      else this.#judgeOther(file, own);
    }
    this.verdicts.settle();
  }

  factsOf(file: SwiftFile): Facts {
    return this.#facts.get(file) ?? { mentions: [], uses: [], objectUses: [], flows: [], texts: [] };
  }

  spell(name: string, place: Node): string {
    return this.names.spell(name, place.parent ?? place);
  }

  /** Whether a value is still an object, because its type is kept or is written in a file that is not converted. */
  staysClass(origins: readonly Mention[]): boolean {
    return this.verdicts.isKept(origins) || origins.some((mention) => !this.files.has(fileOf(mention)));
  }

  isOnStruct({ isMutable, origins }: ValueUse): boolean {
    return !isMutable && !this.staysClass(origins);
  }

  /** Whether a value and its destination, both of the project's own, part ways, so that a cast must join them. */
  isBridged({ value, isMutable, origins, targets }: Flow): boolean {
    if (
      isMutable ||
      origins.length === 0 ||
      targets.length === 0 ||
      !valueClassOf(this.project.typeOf(value))
    )
      return false;
    return this.verdicts.isKept(origins)
      ? !this.staysClass(targets)
      : !this.staysClass(origins) && this.verdicts.isKept(targets);
  }

  /** A dependency in Swift 2 does not count, since it must be replaced by a later version, which has the structs. */
  #filesThatStay(): SwiftFile[] {
    const { project, files } = this;
    const others = project.swiftFiles.filter((file) => !files.has(file));
    const old = others.some((file) => project.modules.isDependency(file)) ? swift2Files(project) : undefined;
    return others.filter((file) => !(old?.has(file) && project.modules.isDependency(file)));
  }

  #mentionsIn(file: SwiftFile): Mention[] {
    // `NSCalendar.Unit` and the like are types of their own.
    const isQualifier = (mention: Mention) => {
      const { parent } = mention;
      if (parent?.kind === "namedType") return parent.base === mention && parent.name.text !== "Type";
      return parent?.kind === "member" && this.project.referenceOf(parent)?.kind === "type";
    };
    return this.names
      .mentionsIn(file, (name) => name in VALUE_TYPES)
      .filter((mention) => !isQualifier(mention));
  }

  #judge(file: SwiftFile, mentions: readonly Mention[]): Facts {
    const { project, verdicts } = this;
    for (const mention of mentions) {
      const { parent, name } = mention;
      const why =
        parent?.kind === "extension" ? whyExtensionNeedsClass(parent, name.text, project) : undefined;
      const reason = why ? ({ why, told: "always" } as const) : whyPlaceNeedsClass(mention, project);
      if (reason) verdicts.keep([mention], reason);
    }
    const uses = usesIn(file, mentions, this);
    for (const use of uses) this.#judgeUse(use);
    judgeOperators(file, this);
    const objectUses = judgeObjectUses(file, this);
    if (mentions.length > 0) keepOverloads(file, this);
    const classNames = new Set(mentions.map(({ name }) => name.text));
    for (const shared of sharedBySignatures(file, classNames, this)) verdicts.join(shared);
    return { mentions, uses, objectUses, flows: judgeFlows(file, this), texts: judgeTexts(file, uses, this) };
  }

  /** Code that is not converted keeps its classes, and needs those that it uses to stay as they are. */
  #judgeOther(file: SwiftFile, mentions: readonly Mention[]): void {
    const { project, verdicts } = this;
    for (const mention of mentions)
      verdicts.keep([mention], {
        why: `code that is not converted has the class (${file.cite(mention)})`,
        told: "foreign",
      });
    if (project.modules.isDependency(file) || ![...this.files].some((own) => project.modules.sees(file, own)))
      return;
    for (const { node, className, signature, origins, suppliers } of this.#judge(file, mentions).uses) {
      const why = `code that is not converted uses ${signature} (${file.cite(node)})`;
      verdicts.keep(onStruct(className, signature) === signature ? [] : [...origins, ...suppliers], {
        why,
        told: "always",
      });
    }
  }

  #judgeUse(use: ValueUse): void {
    const { project, verdicts } = this;
    const { node, base, name, signature, origins, suppliers } = use;
    const place = fileOf(node).cite(name ?? node);
    const isOnType = base !== undefined && project.typeOf(base).kind === "metatype";
    const isOnSelf = !base || (base.kind === "identifier" && base.name.text === "self");
    // A type and the implicit `self` cannot be bridged to the type that has the member.
    if (isOnType || isOnSelf) verdicts.join([...origins, ...suppliers]);
    else verdicts.follow(suppliers, origins);
    if (use.isMutable) {
      if (!base)
        verdicts.keep(suppliers, {
          why: `the mutable subclass uses ${signature} (${place})`,
          told: "always",
        });
      return;
    }

    const isExtended = origins.some(({ parent }) => parent?.kind === "extension");
    const differs = whyUseDiffers(use);
    if (differs) verdicts.keep(origins, { why: differs, told: "asked" });
    else if (isOnlyOnClass(use, project))
      verdicts.keep(origins, {
        why: `only the class has ${signature} (${place})`,
        told: isExtended ? "asked" : "declared",
      });

    // A struct that the SDK gives needs a variable too.
    const isOwn = origins.length > 0 || (project.hasSettledVersions && this.files.has(fileOf(node)));
    // The struct's counterpart of this one is mutating.
    const isSetter = origins.length === 0 && signature === "setValue(_:forComponent:)";
    if (!isOwn || isOnType || (use.call ? !isSetter : !isChanged(node))) return;
    const owner = base && soleOwnerOf(base, node, project);
    if (!owner)
      verdicts.keep(origins, {
        why: `it is changed through a shared reference (${place})`,
        told: "asked",
        needsIdentity: true,
      });
    else if (owner.keyword === "let") this.mutated.set(owner, origins);
  }
}
