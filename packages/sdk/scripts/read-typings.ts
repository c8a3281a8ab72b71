/** Reads NativeScript's TypeScript declarations of Apple's frameworks. */
import fs from "node:fs";
import { ts } from "ts-morph";
import type { SdkMember, SdkType } from "../src/facts.ts";

export interface Declared {
  readonly type: SdkType;
  readonly members: () => SdkMember[];
}

const SCALARS: Record<string, string> = {
  string: "string",
  number: "number",
  boolean: "bool",
  void: "void",
  any: "id",
  this: "self",
  "interop.Object": "id",
  Date: "NSDate",
};

const TYPINGS = [
  new URL("../node_modules/@nativescript/types-ios/lib/ios/objc-x86_64/", import.meta.url),
  new URL("../node_modules/@nativescript/macos-node-api/types/", import.meta.url),
];

/** Not Apple's, not for apps, or so large and recent that old Swift cannot have used them. */
const SKIPPED =
  /^(NativeScript|TNS|NSCWinter|nsswift|index$|Matter|Kernel|DriverKit|Ruby|Tcl|Tk|ICU|Carbon|MetalPerformanceShaders|vecLib)/;

/** Those of iOS, and then those of macOS. */
export function* readTypings(): Generator<Declared> {
  // The compiler's own nodes are read in half the time of ts-morph's, and each build waits for this.
  const options = {
    languageVersion: ts.ScriptTarget.Latest,
    jsDocParsingMode: ts.JSDocParsingMode.ParseNone,
  };
  for (const folder of TYPINGS) {
    for (const name of fs.readdirSync(folder).sort()) {
      const framework = /^(?:objc!)?(\w+)\.d\.ts$/.exec(name)?.[1];
      if (!framework || SKIPPED.test(framework)) continue;
      const text = fs.readFileSync(new URL(name, folder), "utf8");
      yield* readFramework(ts.createSourceFile(name, text, options, true), framework);
    }
  }
}

function readFramework(file: ts.SourceFile, framework: string): Declared[] {
  const declared: Declared[] = [];
  const add = (
    name: string,
    kind: SdkType["kind"],
    members = (): SdkMember[] => [],
    more?: Partial<SdkType>,
  ) => declared.push({ type: { name, kind, framework, protocols: [], ...more }, members });
  const variables = new Map(
    file.statements
      .filter(ts.isVariableStatement)
      .flatMap(({ declarationList }) => declarationList.declarations)
      .map((variable) => [variable.name.getText(), variable]),
  );

  for (const node of file.statements.filter(ts.isInterfaceDeclaration)) {
    const name = node.name.text;
    if (variables.get(name)?.type?.getText().startsWith("interop.StructType")) add(name, "struct");
    else
      add(name, "protocol", () => membersOf(node), {
        protocols: inherited(node, ts.SyntaxKind.ExtendsKeyword),
      });
  }
  for (const node of file.statements.filter(ts.isClassDeclaration)) {
    if (!node.name) throw new Error(`${framework} has a class without a name`);
    const name = sdkName(node.name.text);
    const [superclass] = inherited(node, ts.SyntaxKind.ExtendsKeyword);
    const protocols = inherited(node, ts.SyntaxKind.ImplementsKeyword);
    if (superclass === "NativeObject" && protocols.includes(name)) continue; // a protocol's run-time object
    if (superclass === undefined && protocols.length === 0) {
      // A C struct. One without fields is the hidden half of a Core Foundation class: __CFString, OpaqueCMClock.
      if (node.members.some(ts.isPropertyDeclaration)) add(name, "struct");
      else add(name.replace(/^[Oo]paque/, ""), "opaque");
    } else {
      add(name, "class", () => membersOf(node), {
        protocols,
        superclass: superclass === "NativeObject" ? undefined : superclass,
      });
    }
  }
  for (const node of file.statements.filter(ts.isEnumDeclaration)) {
    add(node.name.text, "enum", () => node.members.map((member) => caseNamed(member.name.getText())));
  }
  for (const [name, node] of variables) {
    const cases = enumCasesOf(node);
    if (cases) add(name, "enum", () => cases.map(caseNamed));
  }
  return declared;
}

/** Underscores mark a C struct's tag, such as _NSRange, or a name that the DOM has too, such as _UIEvent. */
function sdkName(name: string): string {
  return name.replace(/^_+/, "");
}

type Container = ts.ClassDeclaration | ts.InterfaceDeclaration;

function inherited({ heritageClauses }: Container, keyword: ts.SyntaxKind): string[] {
  const types = heritageClauses?.find(({ token }) => token === keyword)?.types ?? [];
  return types.map(({ expression }) => sdkName(expression.getText()));
}

function caseNamed(name: string): SdkMember {
  return { kind: "case", name, isStatic: true, isOptional: false, parameters: [], type: "self" };
}

/** The macOS typings declare an enum as a constant of literal properties. */
function enumCasesOf({ type }: ts.VariableDeclaration): string[] | undefined {
  if (!type || !ts.isTypeLiteralNode(type)) return undefined;
  const names = type.members.filter(ts.isPropertySignature).map(({ name }) => name.getText());
  return names.includes("prototype") ? undefined : names;
}

function isInherited(member: ts.Node): boolean {
  const { text } = member.getSourceFile();
  const comments = ts.getTrailingCommentRanges(text, member.end) ?? [];
  return comments.some(({ pos, end }) => text.slice(pos, end).includes("inherited from"));
}

function membersOf(container: Container): SdkMember[] {
  return [...container.members].flatMap((node): SdkMember | [] => {
    const name = node.name?.getText();
    if (name === undefined || /^(\[|alloc$|new$)/.test(name) || isInherited(node)) return [];
    const common = {
      name,
      isStatic: (ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Static) !== 0,
      isOptional: "questionToken" in node && node.questionToken !== undefined,
    };
    if (ts.isMethodDeclaration(node) || ts.isMethodSignature(node)) {
      const parameters = node.parameters.map(({ type }) => typeOf(type).replace("?", ""));
      const blockArities = node.parameters.map(({ type }) => blockArityOf(type));
      return { kind: "method", ...common, parameters, type: typeOf(node.type), blockArities };
    }
    if (ts.isGetAccessorDeclaration(node)) {
      return { kind: "property", ...common, parameters: [], type: typeOf(node.type) };
    }
    if (ts.isPropertyDeclaration(node) || ts.isPropertySignature(node)) {
      const blockArities = [blockArityOf(node.type)];
      return { kind: "property", ...common, parameters: [], type: typeOf(node.type), blockArities };
    }
    return [];
  });
}

function blockArityOf(node: ts.TypeNode | undefined): number | undefined {
  if (!node) return undefined;
  if (ts.isParenthesizedTypeNode(node)) return blockArityOf(node.type);
  if (ts.isUnionTypeNode(node)) return blockArityOf(node.types[0]);
  return ts.isFunctionTypeNode(node) ? node.parameters.length : undefined;
}

function typeOf(node: ts.TypeNode | undefined): string {
  if (!node) return "other";
  if (ts.isParenthesizedTypeNode(node)) return typeOf(node.type);
  if (ts.isFunctionTypeNode(node)) return "block";
  if (ts.isUnionTypeNode(node))
    return typeOf(node.types[0]) + (node.types.some((type) => type.getText() === "null") ? "?" : "");
  const text = node.getText();
  const scalar = SCALARS[text] ?? /^interop\.Enum<typeof (\w+)>$/.exec(text)?.[1];
  if (scalar) return scalar;
  if (!ts.isTypeReferenceNode(node) || text.startsWith("interop.")) return "other";
  const name = node.typeName.getText();
  return name === "NSArray" ? `[${typeOf(node.typeArguments?.[0])}]` : sdkName(name);
}
