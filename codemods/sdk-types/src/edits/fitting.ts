/** Makes each value fit its place, once the holders have their types. */
import {
  endsChain,
  fileOf,
  isLiteral,
  takesSuffix,
  withoutParentheses,
  type Call,
  type Editor,
  type Expression,
  type Output,
} from "@swift-codemods/core";
import { FINDINGS } from "../findings.ts";
import type { Ends } from "../flow/ends.ts";
import type { Flow } from "../flow/graph.ts";
import { settled, type Value } from "../flow/holder.ts";
import { collectionMadeBy, dropsNil, leavesOf, partsOf } from "../flow/parts.ts";
import { areAlike, elementOf, rawOf, wasRaw, type Constants, type Form } from "../forms.ts";
import { helperCallOf, type HelperCall } from "../migrator-helpers.ts";
import { constantFor, conversionOf, initializerOf } from "./spellings.ts";

/** Leaves a call's argument in its place. */
export function unwrapCall(call: Call, argument: Expression, edit: Editor, reason: string): void {
  const isOperand = !endsChain(call) || ["binary", "prefix", "cast"].includes(call.parent?.kind ?? "");
  const isAssigned = call.parent?.kind === "binary" && call.parent.operator.text === "=";
  const needsParentheses = isOperand && !isAssigned && !takesSuffix(argument) && argument.kind !== "member";
  const pair = edit.together(call);
  pair.replace({ start: call.start, end: argument.start }, needsParentheses ? "(" : "", reason);
  pair.replace({ start: argument.end, end: call.end }, needsParentheses ? ")" : "", reason);
}

export class Fitting {
  /** Whether the place of the value tells its type, so that `.on` will do. */
  readonly #hasContext: boolean;

  constructor(
    private readonly flow: Flow,
    private readonly ends: Ends,
    private readonly output: Output,
  ) {
    const { parent } = flow.value;
    const isInferred =
      parent?.kind === "binding" ? !parent.type : parent?.kind === "member" || parent?.kind === "for";
    this.#hasContext = !isInferred;
  }

  apply(): void {
    const { value, sink, peer, wrapper } = this.flow;
    const wanted = settled(sink);
    if (wrapper && this.#fitWrapper(wrapper)) return;
    if (peer && this.#comparesConstants(peer)) return;
    const given = this.#formOf(value);
    const isPlain = (side: Value) =>
      this.#leavesOf(side).every((leaf) => !this.#formOf(leaf)?.constants && !this.#behind(leaf));
    const isVariable =
      value.kind !== "enumPattern" && !isLiteral(value) && !partsOf(value, this.ends.project);
    // It takes less to compare raw values than to wrap one, which may be optional.
    const other = peer && !partsOf(peer, this.ends.project) ? this.#formOf(peer) : undefined;
    if (
      peer &&
      other?.constants &&
      given &&
      isVariable &&
      isPlain(value) &&
      !constantFor(value, other.constants)
    )
      this.#convert(peer, other, { ...rawOf(other), optionality: "?" });
    else this.#fit(value, wanted);
    // The raw value of what was once an `Any` needs no cast.
    const cast =
      value.parent?.kind === "cast" && value.parent.operator.text !== "as?" ? value.parent : undefined;
    const isPlainCast =
      cast?.type.kind === "namedType" && given?.raw === wanted.raw && given.container === "value";
    if (isPlainCast && given.constants && !given.optionality && !wanted.constants)
      this.output.edit.remove({ start: value.end, end: cast.end }, `its raw value is a ${wanted.raw}`);
  }

  /** In `a.rawValue == b`, where `b` has become typed, drops the `.rawValue` in place of adding another. */
  #comparesConstants(peer: Expression): boolean {
    const { value } = this.flow;
    const [inner, given] = [this.#behind(peer), this.#formOf(peer)];
    const typed = inner && this.#formOf(inner);
    const forms = this.#leavesOf(value).map((leaf) => this.#formOf(leaf));
    if (!given || !typed || !forms.every((form) => form && areAlike(form, typed))) return false;
    this.#convert(peer, given, typed);
    this.#fit(value, { ...typed, optionality: "?" });
    return true;
  }

  #formOf(value: Value): Form | undefined {
    const end = this.ends.ofLeaf(value);
    return end && settled(end);
  }

  #leavesOf(value: Value): Value[] {
    return leavesOf(value, this.ends.project);
  }

  /** The typed constant in `x.rawValue`. */
  #behind(value: Value): Expression | undefined {
    const base = value.kind === "member" && value.name.text === "rawValue" ? value.base : undefined;
    return base && this.#formOf(base)?.constants ? base : undefined;
  }

  /** Mends the `T(…)` around the value. Answers whether that leaves nothing to do. */
  #fitWrapper(wrapper: Call): boolean {
    const { value } = this.flow;
    const { project } = this.ends;
    const made = this.#formOf(wrapper);
    const [argument] = wrapper.arguments;
    if (!made?.constants || !argument?.value) return true;
    const { constants } = made;
    const { edit } = this.output;
    const inner = this.#behind(value);
    const isRoundTrip =
      inner && project.versionOf(fileOf(value)) < 5 && takesSuffix(inner) && inner.kind !== "postfix";
    const forms = (isRoundTrip ? [inner] : this.#leavesOf(value)).map((leaf) => this.#formOf(leaf));
    if (wrapper.callee.kind === "member" && !wrapper.callee.base) return false;
    if (forms.length > 0 && forms.every((form) => form && areAlike(form, made))) {
      unwrapCall(wrapper, argument.value, edit, `its type is ${constants.name} already`);
      this.#fit(value, made);
      return true;
    }
    const given = this.#formOf(value);
    const reason = `${constants.name} is a struct around a ${constants.raw}`;
    if (!wasRaw(made, wrapper, project) || argument.label) return false;
    if (constants.needsLabel) edit.insertBefore(argument, "rawValue: ", reason);
    // As an alias of a number, it took any other number.
    const isOtherNumber =
      given && !given.constants && given.raw !== constants.raw && !isLiteral(argument.value);
    if (isOtherNumber) edit.wrap(value, `${constants.raw}(`, ")", reason);
    return false;
  }

  #fit(value: Value, wanted: Form): void {
    const { project } = this.ends;
    const helper = helperCallOf(value, project);
    if (helper && value.kind === "call") {
      this.#fitHelper(value, helper, wanted);
      return;
    }
    const parts = partsOf(value, project);
    const given = this.#formOf(value);
    if (!parts || this.#isWrappedWhole(value, wanted)) {
      if (given) this.#convert(value, given, wanted);
      return;
    }
    const made = collectionMadeBy(value, project);
    if (made && made !== wanted.container && !(value.kind === "array" && wanted.container === "set")) return;
    for (const part of parts) {
      const isUnwrapped = value.kind === "binary" && value.operator.text === "??" && part === value.left;
      const form = made ? elementOf(wanted) : wanted;
      this.#fit(part, isUnwrapped || (made && dropsNil(value)) ? { ...form, optionality: "?" } : form);
    }
  }

  /** One wrapper around a choice between raw values reads better than one around each. */
  #isWrappedWhole(value: Value, { constants, container }: Form): boolean {
    if (!constants || container !== "value" || (value.kind !== "ternary" && value.kind !== "binary"))
      return false;
    const leaves = this.#leavesOf(value);
    const isRaw = (leaf: Value) => {
      const form = this.#formOf(leaf);
      return form && !form.constants && !this.#behind(leaf) && leaf.parent?.kind !== "argument";
    };
    return (
      !this.#formOf(value)?.optionality &&
      leaves.every(isRaw) &&
      !leaves.every((leaf) => constantFor(leaf, constants))
    );
  }

  #fitHelper(call: Call, { argument, takes, gives }: HelperCall, wanted: Form): void {
    const misfits = (leaf: Value) => {
      const form = this.#formOf(leaf);
      return !form || (form.container !== "value" && !areAlike(form, wanted));
    };
    // A collection that does need converting is better off with the helper.
    if (this.#leavesOf(argument).some(misfits) || gives.container !== wanted.container) {
      this.#fit(argument, takes);
      this.#convert(call, gives, wanted);
      return;
    }
    const reason = "Xcode's migrator added this conversion, which is not needed";
    const { edit } = this.output;
    unwrapCall(call, argument, edit, reason);
    if (argument.kind === "member" && !argument.base && takes.constants)
      edit.insertBefore(argument, takes.constants.name, reason);
    this.#fit(argument, gives.optionality ? { ...wanted, optionality: "?" } : wanted);
  }

  #convert(value: Value, given: Form, wanted: Form): void {
    const { edit, report } = this.output;
    if (areAlike(given, wanted) || given.container !== wanted.container) return;
    const { constants } = wanted;
    const reason = constants
      ? `the type here is ${constants.name} now`
      : `${given.constants?.name ?? ""} is a struct now, where a plain ${given.raw} is wanted`;
    const isAsWritten =
      value.kind !== "enumPattern" && this.#leavesOf(value).every((leaf) => isLiteral(leaf as Expression));
    if ((given.raw === "String") !== (wanted.raw === "String")) return;
    if (constants && isAsWritten && this.#takesLiterals(constants)) return;
    if (value.kind === "prefix" && value.operator.text === "&") {
      report(
        value,
        `This is passed inout, and ${reason}. Change the type of the variable or of the parameter.`,
        FINDINGS["inout-argument"],
      );
      return;
    }
    const inner = this.#behind(value);
    const name = constants && constantFor(value, constants);
    if (inner && this.#formOf(inner)?.constants?.name === constants?.name) {
      const end = inner.kind === "postfix" && inner.operator.text === "?" ? inner.operand.end : inner.end;
      edit.remove({ start: end, end: value.end }, reason);
    } else if (constants && name)
      edit.replace(value, `${this.#hasContext ? "" : constants.name}.${name}`, reason);
    else if (constants && isAsWritten && given.container === "value")
      edit.wrap(value, initializerOf(constants), ")", reason);
    else if (!this.#dropWrapper(value, wanted, reason))
      edit.wrap(value, ...conversionOf(value, given, wanted, this.ends.isOptionalLink(value)), reason);
  }

  /** `Key(name)` where the name itself is wanted. */
  #dropWrapper(value: Value, wanted: Form, reason: string): boolean {
    if (value.kind !== "call" || wanted.constants || !this.ends.project.typeMadeBy(value.callee))
      return false;
    const [argument, ...others] = value.arguments;
    if (!argument?.value || others.length > 0 || withoutParentheses(argument.value).kind !== "string")
      return false;
    if (argument.label?.text !== "rawValue") return false;
    unwrapCall(value, argument.value, this.output.edit, reason);
    return true;
  }

  /** Whether the project has made it expressible by literals. */
  #takesLiterals({ type }: Constants): boolean {
    const inherited =
      type.kind === "nominal" ? type.nominal.extensions.flatMap(({ inherits }) => inherits) : [];
    return inherited.some(
      (node) => node.kind === "namedType" && /^ExpressibleBy\w+Literal$/.test(node.name.text),
    );
  }
}
