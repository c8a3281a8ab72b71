/** The command was used wrongly. Its message is the one line that the user sees. */
export class UsageError extends Error {}

/** A file that could not be read or written. Its path is relative to the current directory. */
export interface FileError {
  readonly path: string;
  readonly message: string;
}

const CAUSES: Record<string, string> = {
  EACCES: "permission denied",
  EPERM: "permission denied",
  ENOENT: "no such file or directory",
  ENOTDIR: "no such file or directory",
  ELOOP: "its symbolic links form a loop",
  ENOSPC: "the disk is full",
  EFBIG: "it is larger than the system allows",
  EISDIR: "it is a folder",
  EROFS: "the file system is read-only",
};

/** An error's cause in plain words, without the absolute path that Node puts in its message. */
export function causeOf(error: unknown): string {
  if (!(error instanceof Error)) return String(error);
  return CAUSES[(error as NodeJS.ErrnoException).code ?? ""] ?? error.message;
}
