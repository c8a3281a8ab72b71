/** The type of each value, and the holder that it has that type from. */
import {
  callOf,
  endsChain,
  isNil,
  isOptionalChain,
  nominalOf,
  type Binary,
  type Call,
  type EnumPattern,
  type Expression,
  type Identifier,
  type Member,
  type MemberAccess,
  type NamePattern,
  type Node,
  type Project,
  type Type,
} from "@swift-codemods/core";
import { elementOf, formOf, plainNumberOf, rawOf, sharedKeyOf, wasRaw, type Form } from "../forms.ts";
import { helperCallOf } from "../migrator-helpers.ts";
import { formGivenBy, ordersRawValues } from "./collections.ts";
import type { Declaring, End, Value } from "./holder.ts";
import { Holders, isCoded, memberOf } from "./holders.ts";
import { ARITHMETIC, hasOwnOperator, isRounding, typedResultOf } from "./operators.ts";
import { collectionMadeBy, dropsNil, leavesOf, partsOf } from "./parts.ts";

const withOptionality = (end: End | undefined, optionality?: "?" | "!"): End | undefined =>
  end && { ...end, form: { ...end.form, optionality } };

export class Ends {
  readonly holders: Holders;
  readonly #known = new Map<Value, End | undefined>();

  constructor(readonly project: Project) {
    this.holders = new Holders(project, (variable) => this.#initialFormOf(variable));
  }

  /** Absent if its type is of no interest, or is not known for certain. */
  of(value: Value): End | undefined {
    if (!this.#known.has(value)) {
      this.#known.set(value, undefined);
      const end = this.#find(value);
      const isChain = value.kind !== "enumPattern" && endsChain(value) && isOptionalChain(value);
      this.#known.set(value, isChain ? withOptionality(end, "?") : end);
    }
    return this.#known.get(value);
  }

  /** As `of`, but the argument of a migrator's helper has the type that the helper takes, if it shows none itself. */
  ofLeaf(leaf: Value): End | undefined {
    const helper = leaf.parent?.parent && helperCallOf(leaf.parent.parent, this.project);
    return this.of(leaf) ?? (helper && { form: helper.takes });
  }

  /** Whether the last link of an optional chain would be optional without the chain too. */
  isOptionalLink(value: Value): boolean {
    if (value.kind !== "member" && value.kind !== "call") return value.kind === "subscript";
    const { project } = this;
    const reference = value.kind === "member" ? project.referenceOf(value) : undefined;
    const own =
      value.kind === "call"
        ? this.ownCalleesOf(value)
        : reference?.kind === "members"
          ? reference.members
          : [];
    const [match] = project.sdk.matchesOf(value);
    return match
      ? match.declaration.type.endsWith("?")
      : own.some(({ type }) => type.kind === "optional" && !type.isImplicit);
  }

  declaredBy(node: Declaring): End | undefined {
    const holder = this.holders.of(node);
    return holder && { form: holder.form, holder };
  }

  fixed(type: Type, place: Node): End | undefined {
    const form = formOf(type, place, this.project);
    return form && { form };
  }

  /** The project's functions that a call means. Arguments that no longer fit do not rule out the only one. */
  ownCalleesOf(call: Call): Member[] {
    const { project } = this;
    const { callee } = call;
    const chosen = project.calleesOf(call);
    const named =
      callee.kind === "identifier" || callee.kind === "member" ? project.referenceOf(callee) : undefined;
    const made = named?.kind === "type" ? nominalOf(named.type)?.lookup("init") : undefined;
    const fitting = (named?.kind === "members" ? named.members : (made ?? [])).filter((member) =>
      project.parametersFor(member, call),
    );
    const all = chosen.length > 0 ? chosen : fitting;
    const own = all.filter((member) => "declaration" in member && !member.isBuiltIn) as Member[];
    const signatures = new Set(
      own.map(({ file, parameters }) => parameters.map(({ type }) => type && file.textOf(type)).join()),
    );
    return own.length === all.length && signatures.size === 1 ? own : [];
  }

  /** Whether a name or a call means a member of the SDK that the table lacks, whose types are only approximate. */
  isGuessed(use: Identifier | MemberAccess | Call): boolean {
    const { project } = this;
    const reference = use.kind === "call" ? undefined : project.referenceOf(use);
    const members =
      use.kind === "call" ? project.calleesOf(use) : reference?.kind === "imported" ? reference.members : [];
    return (
      members.some((member) => !("declaration" in member) && !member.header) &&
      project.sdk.matchesOf(use).length === 0
    );
  }

  isSdkConstant(value: Value): boolean {
    const matches =
      value.kind === "identifier" || value.kind === "member" ? this.project.sdk.matchesOf(value) : [];
    return matches.some(({ declaration }) => declaration.kind === "constant");
  }

  /** The project's constant that a pattern such as `Keys.title` names. */
  memberMatchedBy({ type, name, payload }: EnumPattern): Member | undefined {
    const members =
      type && payload.length === 0 ? nominalOf(this.project.resolve(type))?.lookup(name.text) : [];
    return members?.find(({ kind, isStatic, isBuiltIn }) => kind === "property" && isStatic && !isBuiltIn);
  }

  #find(value: Value): End | undefined {
    const { project } = this;
    if (value.kind === "enumPattern") {
      const node = this.memberMatchedBy(value)?.node;
      if (node?.kind === "namePattern") return this.declaredBy(node);
      const named = value.type && this.fixed(project.resolve(value.type), value);
      return named?.form.constants && named;
    }
    const helper = helperCallOf(value, project);
    if (helper) return { form: helper.gives };
    const parts = partsOf(value, project);
    if (parts) return this.#ofWhole(value, parts);
    switch (value.kind) {
      case "string":
        return { form: { container: "value", raw: "String" } };
      case "literal":
        if (value.literal !== "integer" && value.literal !== "float") return undefined;
        return { form: { container: "value", raw: value.literal === "float" ? "Double" : "Int" } };
      case "identifier":
      case "member":
        return this.#ofName(value);
      case "call":
        return this.#ofCall(value);
      case "subscript": {
        const base = this.of(value.base);
        const index = value.arguments[0]?.value;
        const isElement = base?.form.container === "array" && index && this.of(index)?.form.raw === "Int";
        return isElement ? { ...base, form: elementOf(base.form) } : this.#byModel(value);
      }
      case "postfix":
        return /^[!?]$/.test(value.operator.text) ? withOptionality(this.of(value.operand)) : undefined;
      case "prefix": {
        const operand = /^[-+~&]$/.test(value.operator.text) ? this.of(value.operand) : this.#byModel(value);
        return /^[-+~]$/.test(value.operator.text) ? operand && { form: rawOf(operand.form) } : operand;
      }
      case "cast": {
        if (value.operator.text === "is") return undefined;
        const end = this.declaredBy(value);
        const own = end?.form.container === "value" ? { form: end.form } : end;
        return value.operator.text === "as?" ? withOptionality(own, "?") : own;
      }
      case "binary":
        return this.#ofOperation(value);
      default:
        return this.#byModel(value);
    }
  }

  #byModel(value: Expression): End | undefined {
    return this.fixed(this.project.typeOf(value), value);
  }

  /** Beside a raw value, typed constants count as raw, as they all once were. */
  #ofWhole(whole: Expression, parts: readonly Expression[]): End | undefined {
    if (whole.kind === "parenthesized" || whole.kind === "prefix") return parts[0] && this.of(parts[0]);
    const forms = parts.flatMap((part) => this.of(part)?.form ?? []);
    const [typed, raw] = [
      forms.find(({ constants }) => constants),
      forms.find(({ constants }) => !constants),
    ];
    const form = typed && raw ? rawOf(typed) : (typed ?? raw);
    if (!form) return undefined;
    const made = collectionMadeBy(whole, this.project);
    if (made) {
      const isPlain = forms.every(
        ({ container, optionality }) => container === "value" && (optionality !== "?" || dropsNil(whole)),
      );
      return isPlain ? { form: { ...elementOf(form), container: made } } : undefined;
    }
    const isOptional = (part: Expression) => isNil(part) || this.of(part)?.form.optionality === "?";
    const optionality = parts.slice(whole.kind === "binary" ? 1 : 0).some(isOptional) ? "?" : undefined;
    return { form: { ...form, optionality } };
  }

  #ofName(name: Identifier | MemberAccess): End | undefined {
    const derived = this.#derivedBy(name, undefined);
    if (derived) return derived;
    const reference = this.project.referenceOf(name);
    if (!reference && plainNumberOf(name)) return { form: { container: "value", raw: "Int" } };
    if (reference?.kind === "local") {
      const { local } = reference;
      if (local.kind === "namePattern") return this.#ofVariable(local) ?? this.#byModelIfUnbound(local, name);
      if (local.kind === "parameter" && local.type)
        return local.isVariadic ? this.#byModel(name) : this.declaredBy(local);
      const property = local.kind === "accessor" && local.parent?.kind === "binding" && local.parent.pattern;
      if (property && property.kind === "namePattern") return this.declaredBy(property);
    }
    const [member, ...others] = reference?.kind === "members" ? reference.members : [];
    if (member?.node.kind === "namePattern" && !member.isBuiltIn && (member.owner || others.length === 0))
      return this.declaredBy(member.node) ?? this.#byModelIfUnbound(member.node, name);
    return callOf(name) || this.isGuessed(name) ? undefined : this.#byModel(name);
  }

  /** What an initial value does not show for certain, the model does not know for certain either. */
  #byModelIfUnbound({ parent }: NamePattern, use: Expression): End | undefined {
    return parent?.kind === "binding" && parent.value && !parent.type ? undefined : this.#byModel(use);
  }

  #ofVariable(variable: NamePattern): End | undefined {
    const { parent } = variable;
    const isKey = parent?.kind === "tuplePattern" && parent.elements[0] === variable;
    const loop = isKey ? parent.parent : parent;
    if (loop?.kind !== "for") return this.declaredBy(variable);
    const sequence = this.of(loop.sequence);
    const isElement =
      sequence && sequence.form.container !== "value" && isKey === (sequence.form.container === "dictionary");
    return isElement ? { ...sequence, form: elementOf(sequence.form) } : undefined;
  }

  #initialFormOf(variable: NamePattern): Form | undefined {
    const { parent } = variable;
    const value = parent?.kind === "binding" ? parent.value : undefined;
    const own = value && this.of(value)?.form;
    // Which type a shared key has is up to the variable's uses.
    const isShared = own && leavesOf(value, this.project).some((leaf) => sharedKeyOf(leaf));
    const member = own && wasRaw(own, variable, this.project) ? memberOf(variable, this.project) : undefined;
    const form = own && (isShared || (member && isCoded(member))) ? rawOf(own) : own;
    const condition = parent?.parent?.kind === "bindingCondition" ? parent.parent : undefined;
    const isUnwrapped = condition && condition.keyword !== "case";
    return form && { ...form, optionality: form.optionality && !isUnwrapped ? "?" : undefined };
  }

  #derivedBy(name: Expression, call: Call | undefined): End | undefined {
    const base = name.kind === "member" && name.base ? this.of(name.base) : undefined;
    if (name.kind !== "member" || !base || base.form.container === "value" || callOf(name) !== call)
      return undefined;
    if (ordersRawValues(name, base.form, this.project)) {
      const raw = rawOf({ ...base.form, optionality: undefined });
      return { form: name.name.text === "sorted" ? raw : { ...elementOf(raw), optionality: "?" } };
    }
    const form = formGivenBy(name.name.text, call, base.form);
    return form && { ...base, form };
  }

  #ofCall(call: Call): End | undefined {
    const { callee } = call;
    if (callee.kind === "closure") return this.declaredBy(callee);
    const type = this.project.typeMadeBy(callee);
    const made = type && this.fixed(type, call);
    if (made && made.form.container !== "value" && call.arguments.length === 0) return this.declaredBy(call);
    if (made?.form.constants || (made && call.arguments[0]?.label?.text === "rawValue")) return made;
    const [own] = type ? [] : this.ownCalleesOf(call);
    const isExtreme = !own && callee.kind === "identifier" && /^(min|max)$/.test(callee.name.text);
    if (isExtreme) {
      const forms = call.arguments.flatMap(({ value }) => (value && this.of(value)?.form) ?? []);
      const typed = forms.find(({ constants }) => constants);
      if (typed) return { form: forms.every(({ constants }) => constants?.isNumeric) ? typed : rawOf(typed) };
    }
    const number = !own && isRounding(call) && call.arguments[0]?.value;
    const rounded = number && this.of(number)?.form;
    if (rounded && rounded.constants) return { form: rawOf(elementOf(rounded)) };
    const declared = own?.function && this.declaredBy(own.function);
    return (
      declared ?? this.#derivedBy(callee, call) ?? (this.isGuessed(call) ? undefined : this.#byModel(call))
    );
  }

  #ofOperation(operation: Binary): End | undefined {
    const { text } = operation.operator;
    if (!ARITHMETIC.has(text)) return undefined;
    const [left, right] = [this.of(operation.left)?.form, this.of(operation.right)?.form];
    const typed = [left, right].find((form) => form?.constants);
    if (typed?.constants && hasOwnOperator(text, typed.constants, this.project)) return undefined;
    if (typed?.container === "value")
      return { form: typedResultOf(text, left, right) ?? rawOf(elementOf(typed)) };
    const own = this.#byModel(operation);
    return own ?? (left && right && left.container === "value" ? { form: elementOf(left) } : undefined);
  }
}
