import type { Span, TextFile } from "@swift-codemods/core";
import { SaxesParser } from "saxes";
import { FINDINGS } from "../findings.ts";
import type { Needs } from "../needs.ts";

export interface XmlElement extends Span {
  readonly name: string;
  readonly attributes: Readonly<Partial<Record<string, string>>>;
  readonly parent?: XmlElement;
  readonly children: XmlElement[];
}

/** Every element, in document order. A broken file gets a finding, and gives what stands before the fault. */
export function readXml(file: TextFile, needs: Needs): XmlElement[] {
  const parser = new SaxesParser();
  const elements: XmlElement[] = [];
  let parent: XmlElement | undefined;
  parser.on("opentag", ({ name, attributes }) => {
    const element = {
      name,
      attributes,
      parent,
      children: [],
      start: file.text.lastIndexOf("<", parser.position - 1),
      end: parser.position,
    };
    parent?.children.push(element);
    elements.push((parent = element));
  });
  parser.on("closetag", () => (parent = parent?.parent));
  try {
    parser.write(file.text).close();
  } catch (error) {
    const cause = (error as Error).message.replace(/^\d+:\d+: |\.$/g, "");
    const offset = Math.min(parser.position, file.text.length);
    needs.reportUnreadable(
      { file, span: { start: offset, end: offset } },
      `This is not well-formed XML (${cause}), so members that the rest of it needs may lack @objc. Repair it and run again.`,
      FINDINGS["unreadable-interface"],
    );
  }
  return elements;
}
