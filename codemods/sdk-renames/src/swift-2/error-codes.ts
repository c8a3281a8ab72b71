/** An enum such as `CLError` left its name to a struct, and became that one's `Code`. */
import { callOf, type Rule } from "@swift-codemods/core";
import { sdkDeclarationsOf, sdkTypesNamed, swift2NamesOf } from "@swift-codemods/sdk";

const isErrorEnum = (word: string) =>
  word.endsWith("Error") && sdkTypesNamed(word).some(({ name }) => name === `${word}.Code`);

/** Only where a case is made. In a cast or a `catch`, the struct is the right type. */
export const nameErrorCodes: Rule = ({ file, project, edit }) => {
  for (const node of file.uses(isErrorEnum, "identifier", "namedType")) {
    const { name, parent } = node;
    if (file.isUnreachable(node) || project.declaresType(name.text, node)) continue;
    const written = parent?.kind === "member" || parent?.kind === "enumPattern" ? parent.name : undefined;
    const today = sdkDeclarationsOf(name.text).find(
      (each) =>
        each.kind === "constant" && swift2NamesOf(each).some(({ signature }) => signature === written?.text),
    );
    const isMade = node.kind === "identifier" && callOf(node)?.arguments[0]?.label?.text === "rawValue";
    const joined = edit.together(node);
    const reason = `the cases of ${name.text} are those of ${name.text}.Code now`;
    if (today || isMade) joined.insertAfter(name, ".Code", reason);
    if (today && written) joined.replace(written, today.signature, reason);
  }
};
