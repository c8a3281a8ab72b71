#!/usr/bin/env node
import { runBatchCommand } from "@swift-codemods/runner";
import { codemods } from "../dist/index.mjs";

await runBatchCommand(codemods, new URL("../package.json", import.meta.url));
