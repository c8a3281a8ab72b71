/** Swift 2 projects wrapped libdispatch themselves, often under the names that the overlay has now. */
import type { Member, Node, Project } from "@swift-codemods/core";

/** New code, with the module before each of the overlay's types that one of the project's hides. */
export function qualified(code: string, place: Node, project: Project): string {
  return code.replace(/(?<![\w.])Dispatch[A-Z]\w*/g, (name) =>
    project.declaresType(name, place) ? `Dispatch.${name}` : name,
  );
}

/** The project's additions to libdispatch's types that have a name which new code calls. Its arguments are written `_`. */
export function namesakesIn(code: string, project: Project): Member[] {
  return (code.match(/(?<=\.)[a-z]\w*/g) ?? [])
    .flatMap((name) => project.membersNamed(name))
    .filter(extendsLibdispatch);
}

function extendsLibdispatch({ isBuiltIn, container, owner, file }: Member): boolean {
  if (isBuiltIn || container?.kind !== "extension" || owner?.origin === "swift") return false;
  return /^((OS_)?dispatch_|Dispatch[.A-Z])/.test(file.textOf(container.extended));
}

/** Whether new code would mean one of those in place of the overlay's member. */
export function isSpelledIn(code: string, { name, labels, function: method }: Member): boolean {
  const list = labels.map((label) => (label === "_" ? "_" : `${label}: _`)).join(", ");
  return method ? code.includes(`.${name}(${list})`) : !code.includes(`.${name}(`);
}
