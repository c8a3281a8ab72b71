/** NSObject's `hashValue` can no longer be overridden. It answers with `hash`, which can. */
import { descendantsOf, type FileContext, type Member, type Node } from "@swift-codemods/core";
import { FINDINGS } from "../findings.ts";

const REASON = "a subclass of NSObject overrides hash, since hashValue is final";

export function overrideHash(member: Member, { file, project, edit, report }: FileContext<unknown>): void {
  const { owner, declaration, nameSpan } = member;
  const rival = owner?.membersNamed("hash").find(({ kind, isStatic }) => kind === "property" && !isStatic);
  if (owner?.isA("NSManagedObject")) {
    report(
      nameSpan,
      "hashValue is final, and Core Data forbids overriding hash. Remove this, or rename it.",
      FINDINGS["final-hash-value"],
    );
    return;
  }
  if (rival && forwardsTo(member, "hash")) {
    edit.remove(file.asStatement(declaration), "NSObject's hashValue is final, and answers with hash");
    return;
  }
  if (rival && !(rival.file === file && forwardsTo(rival, "hashValue"))) {
    const other = rival.file.cite(rival.nameSpan);
    report(
      nameSpan,
      `NSObject's hashValue is final. Merge this into the hash at ${other}, and remove it.`,
      FINDINGS["final-hash-value"],
    );
    return;
  }

  const joined = edit.together(member);
  joined.replace(nameSpan, "hash", REASON);
  if (rival) joined.remove(file.asStatement(rival.declaration), "hashValue takes the place of this hash");
  // Either of these would now call the property that it stands in.
  for (const node of descendantsOf(declaration)) {
    const isInherited = isOn("super", "hashValue", node) || isOn("self", "hash", node);
    const isBare = node.kind === "identifier" && node.name.text === "hash";
    if (
      isInherited ||
      (isBare && project.referenceOf(node)?.kind !== "local" && node.parent?.kind !== "call")
    )
      joined.replace(node, "super.hash", REASON);
  }
}

function isOn(receiver: string, name: string, node: Node): boolean {
  const base = node.kind === "member" && node.name.text === name ? node.base : undefined;
  return base?.kind === "identifier" && base.name.text === receiver;
}

function forwardsTo({ binding }: Member, name: string): boolean {
  const [first, ...others] = binding?.accessors[0]?.body?.statements ?? [];
  const value = first?.kind === "jump" ? first.value : first;
  if (!value || others.length > 0) return false;
  return value.kind === "identifier" ? value.name.text === name : isOn("self", name, value);
}
