import type { TextFile } from "@swift-codemods/core";
import { FINDINGS } from "../findings.ts";
import { wordsIn } from "../flow/word-index.ts";
import { at, type Evidence, type Needs } from "../needs.ts";
import { classNamed, swiftTypesNamed } from "../runtime/class-names.ts";
import { followKeyPath, readPredicate } from "../runtime/key-paths.ts";
import { reportNearMiss } from "../runtime/near-misses.ts";
import { capitalized } from "../runtime/objc-index.ts";
import { ANY_ELEMENT, ANY_OBJECT, instanceOf, type Receiver } from "../runtime/receivers.ts";
import { isUnanswered, send } from "../runtime/responders.ts";
import { readXml, type XmlElement } from "../runtime/xml.ts";

/** The keys by which a controller or a cell hands out the objects that it stands for. */
const CONTENT_KEYS = new Set(["selection", "selectedObjects", "arrangedObjects", "content", "objectValue"]);
const CONTENT_BINDINGS = new Set(["content", "contentArray", "contentSet", "contentObject"]);
const TREE_KEYS = ["childrenKeyPath", "countKeyPath", "leafKeyPath"];

/** Bindings, sort descriptors, runtime attributes, actions and outlets, in xibs and storyboards. */
export const interfaceBuilder: Evidence = (needs) => {
  for (const file of needs.project.files.values()) {
    if (/\.(xib|storyboard)$/.test(file.path) && !needs.project.modules.isDependency(file))
      new Document(file, needs).read();
  }
};

class Document {
  readonly #elements: XmlElement[];
  readonly #byId = new Map<string | undefined, XmlElement>();
  readonly #followed = new Map<XmlElement, Receiver>();

  constructor(
    private readonly file: TextFile,
    private readonly needs: Needs,
  ) {
    this.#elements = readXml(file, needs);
    for (const element of this.#elements)
      if (element.attributes.id) this.#byId.set(element.attributes.id, element);
  }

  read(): void {
    const [root] = this.#elements;
    const isSwiftClass = (word: string) => swiftTypesNamed(word, this.needs.project).length > 0;
    if (root?.name === "archive" && [...wordsIn(this.file)].some(isSwiftClass)) {
      this.needs.report(
        { file: this.file, span: root },
        "This xib is in Xcode 4's format, whose bindings and connections are not read. Save it with a later Xcode and run again.",
        FINDINGS["unreadable-interface"],
      );
    }
    for (const element of this.#elements) this.#readElement(element);
  }

  #readElement(element: XmlElement): void {
    const { name, attributes } = element;
    const site = { file: this.file, span: element };
    // Connections and runtime attributes stand in a list inside their object.
    const holder = element.parent?.parent;
    const follow = (path: string | undefined, receiver: Receiver, what: string) =>
      path && followKeyPath(path, receiver, { what, site }, this.needs);
    const call = (selector: string | undefined, receiver: Receiver, what: string) => {
      const reason = at(what, site);
      if (selector && isUnanswered(send(selector, receiver, reason, this.needs)))
        reportNearMiss(selector, receiver, reason, this.needs);
    };

    const option = holder?.name === "binding" && name === "string" ? attributes.key : undefined;
    if (name === "binding") {
      this.#followBinding(element);
    } else if (name === "action") {
      call(
        attributes.selector,
        this.#classOf(this.#byId.get(attributes.destination ?? attributes.target)),
        "connected as an action",
      );
    } else if (name === "segue") {
      call(attributes.unwindAction, ANY_OBJECT, "connected as an unwind action");
    } else if ((name === "outlet" || name === "outletCollection") && holder?.attributes.customClass) {
      // The outlets of a class that is not in the project are none of the project's members.
      const owner = this.#classOf(holder);
      if (owner.type) call(`set${capitalized(attributes.property ?? "")}:`, owner, "connected as an outlet");
    } else if (name === "userDefinedRuntimeAttribute") {
      follow(attributes.keyPath, this.#classOf(holder), "set by a runtime attribute");
    } else if (name === "sortDescriptor") {
      call(attributes.selector, ANY_OBJECT, "used by a sort descriptor");
      follow(attributes.sortKey, ANY_ELEMENT, "used by a sort descriptor");
    } else if (name === "treeController") {
      for (const key of TREE_KEYS)
        follow(attributes[key], this.#contentOf(element), "used by a tree controller");
    } else if (option === "NSSelectorName") {
      call(this.#textOf(element), ANY_OBJECT, "called by a binding");
    } else if (option === "NSPredicateFormat") {
      for (const path of readPredicate(this.#textOf(element)).keyPaths)
        follow(path, ANY_OBJECT, "used by a binding's predicate");
    }
  }

  #textOf({ end }: XmlElement): string {
    return this.file.text.slice(end, this.file.text.indexOf("<", end)).replace(/&\w+;/g, " ").trim();
  }

  /** Notes a binding's needs once, and answers with the objects that it yields. */
  #followBinding(binding: XmlElement): Receiver {
    const known = this.#followed.get(binding);
    if (known) return known;
    this.#followed.set(binding, ANY_OBJECT);

    const source = this.#byId.get(binding.attributes.destination);
    const [first = "", ...rest] = (binding.attributes.keyPath ?? "").replace(/^self\./, "").split(".");
    const use = { what: "bound in Interface Builder", site: { file: this.file, span: binding } };
    const isContent =
      source &&
      CONTENT_KEYS.has(first) &&
      /^(array|object|tree|dictionary)Controller$|^tableCellView$/.test(source.name);
    const result = isContent
      ? followKeyPath(rest.join("."), this.#contentOf(source), use, this.needs)
      : followKeyPath([first, ...rest].join("."), this.#classOf(source), use, this.needs);
    this.#followed.set(binding, result);
    return result;
  }

  /** The class of the objects in a controller, or in the rows of a cell's table. */
  #contentOf(element: XmlElement): Receiver {
    let owner: XmlElement | undefined = element;
    if (element.name === "tableCellView")
      while (owner && !/^(table|outline)View$/.test(owner.name)) owner = owner.parent;
    const bindings = owner?.children.find(({ name }) => name === "connections")?.children ?? [];
    const content = bindings.find(
      ({ name, attributes }) => name === "binding" && CONTENT_BINDINGS.has(attributes.name ?? ""),
    );
    const bound = content ? this.#followBinding(content) : ANY_OBJECT;
    // The class name is only what the controller makes new objects of, and its default is a dictionary.
    const made = this.#named(owner?.attributes.objectClassName?.replace(/^.*\./, ""));
    return bound.type?.origin === "swift" ? bound : made.type?.origin === "swift" ? made : ANY_OBJECT;
  }

  #classOf(element: XmlElement | undefined): Receiver {
    if (
      !element ||
      /FirstResponder/.test(element.attributes.customClass ?? element.attributes.placeholderIdentifier ?? "")
    )
      return ANY_OBJECT;
    if (element.attributes.customClass) return this.#named(element.attributes.customClass);
    const prefix = this.#elements[0]?.attributes.targetRuntime?.startsWith("iOS") ? "UI" : "NS";
    return this.#named(prefix + capitalized(element.name));
  }

  #named(name: string | undefined): Receiver {
    return name ? instanceOf(classNamed(name, this.file, this.needs.project)) : ANY_OBJECT;
  }
}
