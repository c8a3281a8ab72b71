import type { ProjectContext, SwiftFile } from "@swift-codemods/core";

export interface LeftBehind {
  /** A sentence about the first such source, without its full stop. */
  readonly cause: string;
  /** False if it was read, and only must not be edited. */
  readonly isUnseen: boolean;
}

/** A source of a package's targets that the run does not migrate, though its manifest is for it too. */
export function leftBehindBy(manifest: SwiftFile, context: ProjectContext<unknown>): LeftBehind | undefined {
  const { modules, swiftFiles } = context.project;
  const own = modules.all.filter(({ configurations }) => configurations[0]?.[0]?.file.path === manifest.path);
  const [unseen] = own.flatMap(context.unseenIn);
  if (unseen) return { cause: `${unseen.path} ${unseen.cause}`, isUnseen: true };
  const passedOver = swiftFiles.find(
    (file) => context.isPassedOver(file) && modules.of(file).some((module) => own.includes(module)),
  );
  return passedOver && { cause: `${passedOver.path} is ignored, excluded or behind a link`, isUnseen: false };
}
