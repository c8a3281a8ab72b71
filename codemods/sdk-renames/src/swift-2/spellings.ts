/** What the spelling of a Swift 2 name proves where the receiver's type is not known. */
import {
  absentHeaders,
  absentModules,
  callOf,
  memoized,
  type EnumPattern,
  type FileContext,
  type Identifier,
  type MemberAccess,
  type Node,
  type Project,
  type SdkMatch,
} from "@swift-codemods/core";
import { sdkFrameworksWith, wordsOf } from "@swift-codemods/sdk";
import { FINDINGS } from "../findings.ts";
import { renameOf, type Rename } from "../renames.ts";

type Use = Identifier | MemberAccess | EnumPattern;

const COME_WITH_OTHERS = new Set([
  "Swift",
  "Foundation",
  "AppKit",
  "UIKit",
  "QuartzCore",
  "CoreData",
  "CoreImage",
]);

const isImplicit = (node: Use) => node.kind === "enumPattern" || (node.kind === "member" && !node.base);

export class Spellings {
  #isWhole?: boolean;

  constructor(private readonly project: Project) {}

  /** The rename that a spelling proves. One that only suggests it gets a finding. */
  renameOf(node: Use, { report }: FileContext<unknown>): Rename | undefined {
    const matches = this.#matchesOf(node);
    const signature = matches[0]?.former?.signature;
    if (signature === undefined || this.#isCurrent(node, signature)) return undefined;
    const rename = renameOf(matches, node, this.project);
    if (rename && this.#isCertain(node, rename)) return rename;
    // Most of the SDK's properties were never methods, so such a call says nothing.
    if (matches.every(({ declaration }) => declaration.kind === "property") && signature.endsWith(")"))
      return undefined;
    if (isImplicit(node) && /^[A-Z]/.test(signature)) {
      report(
        node.name,
        `The type of .${signature} is not known. If it is the SDK's or an updated library's, write the case in lower case.`,
        FINDINGS["unknown-receiver"],
      );
      return undefined;
    }

    const names = new Set(matches.map(({ declaration }) => declaration.signature));
    report(
      node.name,
      `If this is the SDK's ${signature}, write ${[...names].slice(0, 3).join(" or ")}. Its type is not known.`,
      FINDINGS["unknown-receiver"],
    );
    return undefined;
  }

  #matchesOf(node: Use): SdkMatch[] {
    const call = node.kind === "enumPattern" ? undefined : callOf(node);
    return this.project.sdk
      .formerMembersLike(node.name.text, call, node)
      .filter(({ declaration }) => (declaration.kind === "constant") === (isImplicit(node) && !call))
      .filter(({ declaration, former }) => declaration.isStatic === isImplicit(node) && !former?.template);
  }

  /** Whether the name is likely to be right as it stands. */
  #isCurrent(node: Use, signature: string): boolean {
    const isLive = isImplicit(node)
      ? !/^[A-Z]/.test(signature) && !signature.endsWith(")")
      : sdkFrameworksWith(signature).some(this.#isUsed);
    return isLive || this.#isOwn(node.name.text);
  }

  readonly #isUsed = memoized(
    (framework: string) =>
      COME_WITH_OTHERS.has(framework) ||
      this.project.swiftFiles.some(({ imports }) => imports.includes(framework)),
    true,
  );

  /** A tuple's label is no member, so any label counts. */
  readonly #isOwn = memoized((name: string) => {
    const { swiftFiles, objcFiles } = this.project;
    const label = new RegExp(`[(,]\\s*${name}\\s*:`);
    const word = new RegExp(`\\b${name}\\b`);
    return (
      this.project.membersNamed(name).length > 0 ||
      swiftFiles.some((file) => file.hasWord(name) && label.test(file.text)) ||
      objcFiles.some((file) => file.isHeader && word.test(file.text))
    );
  }, true);

  /** With all sources at hand, a name that none declares is the SDK's. Else a library is unlikely to share a long one. */
  #isCertain(node: Use, { former, declaration }: Rename): boolean {
    this.#isWhole ??= absentModules(this.project).length + absentHeaders(this.project).length === 0;
    const words = wordsOf(former.signature).length;
    if (this.#isWhole) return true;
    if (isImplicit(node)) return words >= 2 || this.#isSdkArgument(node);
    return words >= 3 && !(declaration.kind === "property" && former.signature.endsWith(")"));
  }

  /** As `.Normal` is in `setTitle(title, forState: .Normal)`. */
  #isSdkArgument({ parent }: Node): boolean {
    if (parent?.kind === "array") return this.#isSdkArgument(parent);
    const call = parent?.kind === "argument" ? parent.parent : undefined;
    if (call?.kind !== "call" || (call.callee.kind !== "member" && call.callee.kind !== "identifier"))
      return false;
    return this.#matchesOf(call.callee).length > 0 && !this.#isOwn(call.callee.name.text);
  }
}
