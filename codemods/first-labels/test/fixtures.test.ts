import { describeFixtures, typecheck } from "@swift-codemods/testing";
import codemod from "../src/index.ts";

describeFixtures(codemod, new URL("../../../fixtures/first-labels", import.meta.url), typecheck);
