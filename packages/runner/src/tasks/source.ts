import type { Codemod } from "@swift-codemods/core";

/** The codemods that a module exports, alone or in arrays, by their names. */
export async function codemodsOf(source: string): Promise<Map<string, Codemod>> {
  const exported = Object.values((await import(source)) as Record<string, unknown>).flat();
  return new Map(exported.filter(isCodemod).map((codemod) => [codemod.name, codemod]));
}

export function isCodemod(value: unknown): value is Codemod {
  const { name, summary, rules, prepare, run, runOnProject } = {
    ...(value as Record<string, unknown> | undefined),
  };
  return (
    typeof name === "string" &&
    /^[a-z][a-z\d-]*$/.test(name) &&
    typeof summary === "string" &&
    (Array.isArray(rules) || typeof (prepare ?? run ?? runOnProject) === "function")
  );
}
