import { randomUUID } from "node:crypto";
import { dirname } from "node:path";
import { causeOf, UsageError } from "./errors.ts";
import { encode } from "./files/encoding.ts";
import { folderAround, isInside } from "./files/paths.ts";
import { applyWrite, checkUnchanged, readIfPresent, removeTemporaries } from "./files/write.ts";
import { withLock } from "./lock.ts";
import type { Plan } from "./plan.ts";
import type { FileReport, Report } from "./report.ts";
import { stateFolder } from "./state.ts";
import { dropOldRecords, pushRecord, updateRecord } from "./undo/history.ts";
import { newRecord, placesOf, recorded } from "./undo/record.ts";

interface PlannedWrite {
  readonly file: FileReport;
  readonly absolutePath: string;
  readonly before: Buffer | undefined;
  readonly after: Buffer;
  /** What in it declares the sources migrated, if anything does. */
  readonly conclusion: string | undefined;
}

/**
 * Writes a plan's files under the project's lock, after recording them for `undo`. One file that cannot be written does
 * not stop the others. `whileLocked` is called after the writes, if there are any to make.
 */
export async function apply(
  plan: Plan,
  cwd: string,
  whileLocked?: (written: Report) => void | Promise<void>,
): Promise<Report> {
  const writes = writesOf(plan);
  if (writes.length === 0) return { ...plan, wasWritten: true };
  saving(() => stateFolder("locks"));
  const files = writes.map(({ absolutePath }) => absolutePath);
  return withLock(placesOf([cwd, ...rootsOf(writes, plan)], files), async () => {
    removeTemporaries(files);
    const written = writeAll(writes, plan, cwd);
    await whileLocked?.(written);
    return written;
  });
}

/** A new file comes first, since the edited ones need it. One that declares the others migrated comes last. */
function writesOf({ files, codemods }: Plan): PlannedWrite[] {
  const conclusionIn = ({ path, edits }: FileReport) => {
    const editors = codemods.filter(({ name }) => edits.some(({ codemod }) => codemod === name));
    if (editors.some(({ isConclusion }) => isConclusion)) return "its version of Swift";
    // A setting is changed in `finish` because it rests on the edits. An entry for a new file does not wait for others.
    const finishes = editors.filter((codemod) => "finish" in codemod && !creators.has(codemod.name));
    return finishes.length > 0 && /\.(pbxproj|xcconfig)$/.test(path) ? "its settings" : undefined;
  };
  const creators = new Set(
    files.flatMap(({ isNew, edits }) => (isNew ? edits : [])).map((edit) => edit.codemod),
  );
  const rankOf = ({ file, conclusion }: PlannedWrite) => (file.isNew ? 0 : conclusion === undefined ? 1 : 2);
  return files
    .filter(({ edits }) => edits.length > 0)
    .map((file) => ({
      file,
      absolutePath: file.absolutePath,
      before: file.isNew ? undefined : encode(file.originalText, file.encoding),
      after: encode(file.text, file.encoding),
      conclusion: conclusionIn(file),
    }))
    .sort((one, other) => rankOf(one) - rankOf(other));
}

/** A project may have sources outside its root, and `undo` works there too. */
function rootsOf(writes: readonly PlannedWrite[], { roots }: Plan): readonly string[] {
  const outside = writes
    .map(({ absolutePath }) => dirname(absolutePath))
    .filter((folder) => !roots.some((root) => isInside(root, folder)));
  return outside.length > 0 ? [...roots, folderAround(outside)] : roots;
}

function writeAll(writes: readonly PlannedWrite[], plan: Plan, cwd: string): Report {
  const errors = [...plan.errors];
  const failed: FileReport[] = [];
  const succeeds = ({ file }: PlannedWrite, action: () => void) => {
    try {
      action();
      return true;
    } catch (error) {
      errors.push({ path: file.path, message: `could not be written: ${causeOf(error)}` });
      failed.push(file);
      return false;
    }
  };

  // Another run may have written since this one read. What it changed is for its record, and not for this one.
  const due = writes.filter((write) => !isDone(write) && succeeds(write, () => checkUnchanged(write)));
  const record = { ...newRecord(randomUUID(), cwd, rootsOf(writes, plan)), files: due.map(recorded) };
  const isUpgrade = plan.codemods.some((codemod) => codemod.isUpgrade);
  const unfinished = isUpgrade && ({ isUnfinished: true } as const);
  if (due.length > 0) saving(() => pushRecord({ ...record, ...unfinished }));
  const failedSource = () => failed.find(({ path }) => path.endsWith(".swift"));
  const made = due.filter((write) =>
    succeeds(write, () => {
      const source = write.conclusion && failedSource();
      if (source) throw new Error(`${write.conclusion} must wait for ${source.path}`);
      applyWrite(write, record.runId);
    }),
  );
  try {
    if (isUpgrade || made.length < due.length)
      updateRecord({ ...record, ...(failedSource() && unfinished), files: made.map(recorded) });
    dropOldRecords(record);
  } catch {
    // On a full disk the record stays as it is, and `undo` passes over the files that were not written.
  }

  const written = new Set(made.map(({ file }) => file));
  const files = plan.files.map((file) =>
    written.has(file) || file.edits.length === 0 ? file : { ...file, text: file.originalText, edits: [] },
  );
  return { ...plan, files, errors, wasWritten: true };
}

function isDone({ absolutePath, after }: PlannedWrite): boolean {
  try {
    return readIfPresent(absolutePath)?.equals(after) ?? false;
  } catch {
    return false;
  }
}

function saving(action: () => void): void {
  try {
    action();
  } catch (error) {
    throw new UsageError(
      `nothing was written, because the originals could not be saved for undo: ${causeOf(error)}. XDG_STATE_HOME sets their folder.`,
    );
  }
}
