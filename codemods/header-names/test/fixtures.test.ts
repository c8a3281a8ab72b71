import { describeFixtures, typecheckWithObjc } from "@swift-codemods/testing";
import codemod from "../src/index.ts";

describeFixtures(codemod, new URL("../../../fixtures/header-names", import.meta.url), typecheckWithObjc);
