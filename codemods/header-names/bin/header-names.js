#!/usr/bin/env node
import { runCodemodCommand } from "@swift-codemods/runner";
import codemod from "../dist/index.mjs";

await runCodemodCommand(codemod, new URL("../package.json", import.meta.url));
