import fs from "node:fs";
import { realPathOf } from "../files/paths.ts";
import { counted, printable } from "../reporters/terminal.ts";
import { historyOf } from "../undo/history.ts";
import { undo } from "../undo/restore.ts";
import type { Flags } from "./flags.ts";
import { printErrors } from "./migrate.ts";

/** Answers with the exit code. */
export async function undoCommand(
  directory: string,
  flags: Flags & { readonly keepEdited?: boolean },
): Promise<number> {
  const cwd = realPathOf(".", process.cwd());
  const dryRun = flags.dryRun ?? flags.check ?? false;
  const { keepEdited } = flags;
  const { restored, removed, edited, errors } = await undo(recordedName(directory, cwd), cwd, {
    dryRun,
    keepEdited,
  });
  if (flags.verbose ?? dryRun) for (const file of [...restored, ...removed]) console.log(printable(file));
  const [restore, remove, keep] = dryRun
    ? ["Would restore", "remove", "Would keep"]
    : ["Restored", "removed", "Kept"];
  console.log(
    `${restore} ${counted(restored.length, "file")}${removed.length > 0 ? `, and ${remove} ${removed.length} that the run created` : ""}.`,
  );
  if (keepEdited) for (const file of edited) console.log(printable(`${keep} ${file} as it is now.`));
  printErrors(errors);
  if (!keepEdited && edited.length > 0)
    console.log(
      "Take back those changes and undo again, or keep them and step past this run with undo --keep-edited.",
    );
  return errors.length > 0 ? 2 : 0;
}

/** On macOS and Windows, the first release named its records in the letter case that was typed. */
function recordedName(directory: string, cwd: string): string {
  const real = realPathOf(directory, cwd);
  const typed = fs.realpathSync(directory);
  return historyOf(real).length === 0 && historyOf(typed).length > 0 ? typed : real;
}
