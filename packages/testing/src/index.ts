export { hasCompiler, runProgram, typecheck, typecheckWithObjc, type Compilation } from "./compiler.ts";
export { describeFixtures, migrateFiles, type Migrated } from "./fixtures.ts";
export { readFiles, withFolder, type Files } from "./folders.ts";
