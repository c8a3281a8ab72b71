import { isWithin, type FindingKind, type Output, type Span } from "@swift-codemods/core";

/** A file's findings, held back because the code that they are about may yet go. */
export class HeldFindings {
  #held: { readonly span: Span; readonly message: string; readonly kind: FindingKind }[] = [];

  report(span: Span, message: string, kind: FindingKind): void {
    this.#held.push({ span, message, kind });
  }

  /** Forgets the findings in code that goes. */
  dismiss(gone: Span): void {
    this.#held = this.#held.filter(({ span }) => !isWithin(span, gone));
  }

  commit({ report }: Output): void {
    for (const { span, message, kind } of this.#held) report(span, message, kind);
  }
}
