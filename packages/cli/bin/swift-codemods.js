#!/usr/bin/env node
import { runBatchCommand } from "@swift-codemods/runner";
import { upgradeCodemods } from "../dist/index.mjs";

const source = new URL("../dist/index.mjs", import.meta.url);
await runBatchCommand(upgradeCodemods, new URL("../package.json", import.meta.url), source);
