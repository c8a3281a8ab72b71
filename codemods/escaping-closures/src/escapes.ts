import { append, fileOf, type Node, type Project } from "@swift-codemods/core";
import type { Route } from "./fates.ts";
import { isSpecified, type Slot } from "./slots.ts";

/** Why a slot must be `@escaping`. */
export interface Cause {
  readonly reason: string;
  /** False if it rests on a function that is not known. */
  readonly isCertain: boolean;
}

interface Consequence {
  readonly slot: Slot;
  readonly reason: string;
}

/** The slots whose closures escape. A fact may come before or after those that it follows from. */
export class Escapes {
  readonly causes = new Map<Slot, Cause>();
  /** Every slot that another depends on. It grows. */
  readonly consulted = new Set<Slot>();
  readonly #consequences = new Map<Slot, Consequence[]>();

  constructor(private readonly project: Project) {}

  causeOf(slot: Slot): Cause | undefined {
    return isSpecified(slot, "@escaping")
      ? { reason: "it is @escaping", isCertain: true }
      : this.causes.get(slot);
  }

  /** Code of a later Swift says for itself what escapes. A dependency may be of any version. */
  mayChange(slot: Slot): boolean {
    const file = fileOf(slot);
    const { project } = this;
    return (
      project.files.has(file.path) && (project.versionOf(file) === 2 || project.modules.isDependency(file))
    );
  }

  mark(slot: Slot, cause: Cause): void {
    const pending = [{ slot, ...cause }];
    for (const { slot: next, reason, isCertain } of pending) {
      const known = this.causeOf(next);
      if ((known && (known.isCertain || !isCertain)) || !this.mayChange(next)) continue;
      this.causes.set(next, { reason, isCertain });
      for (const consequence of this.#consequences.get(next) ?? [])
        pending.push({ ...consequence, isCertain });
    }
  }

  /** `slot` escapes if `condition` does. */
  markIf(condition: Slot, slot: Slot, reason: string): void {
    this.consulted.add(condition);
    append(this.#consequences, condition, { slot, reason });
    const known = this.causeOf(condition);
    if (known) this.mark(slot, { reason, isCertain: known.isCertain });
  }

  /** What a slot takes goes that way. */
  follow(slot: Slot, { fate, at }: Route): void {
    const place = cite(at);
    if (fate === "kept") this.mark(slot, { reason: `it escapes at ${place}`, isCertain: true });
    else if (fate === "unknown")
      this.mark(slot, { reason: `the function that takes it at ${place} may keep it`, isCertain: false });
    else this.markIf(fate, slot, `it goes to an escaping parameter at ${place}`);
  }

  /** Whether what goes that way certainly escapes. */
  isCertain({ fate }: Route): boolean {
    return fate === "kept" || (fate !== "unknown" && this.causeOf(fate)?.isCertain === true);
  }
}

export function cite(node: Node): string {
  return fileOf(node).cite(node);
}
