import type { ModuleVersion, SwiftVersion } from "../model/module-versions.ts";
import type { Change } from "../rewrite/proposals.ts";
import type { Codemod } from "./codemod.ts";

export interface MigrationSettings {
  /** Asked about each change before it is made. Later codemods see only what it accepts. */
  readonly review?: (change: Change) => boolean | Promise<boolean>;
  /** The most threads, counting the main one. The default is one for each core, up to 8. Small jobs use one. */
  readonly jobs?: number;
  /** Called as each codemod begins. */
  readonly onStep?: (codemod: Codemod) => void;
  /** Whether each result is to have the file's text after each codemod. */
  readonly keepsStages?: boolean;
  /** The Swift that the project's own modules were written in. The default is what each one's settings and syntax show. */
  readonly from?: SwiftVersion;
  /** Called at the end with the Swift that each module was taken to be written in. */
  readonly onVersions?: (versions: readonly ModuleVersion[]) => void;
  /** The codemods of an upgrade that are not to run. A target keeps its old `SWIFT_VERSION` if one would edit it. */
  readonly leftOut?: readonly (Codemod | { readonly codemod: Codemod; readonly options?: Options })[];
}

export type Options = Readonly<Record<string, string>>;
