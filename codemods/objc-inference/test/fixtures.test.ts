import { describeFixtures, typecheckWithObjc } from "@swift-codemods/testing";
import codemod from "../src/index.ts";

describeFixtures(codemod, new URL("../../../fixtures/objc-inference", import.meta.url), typecheckWithObjc);
