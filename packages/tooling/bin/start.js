import { build, install } from "../lib/workspace.js";

install();
build();
// npm runs a script in the package's folder, but the user's paths are from where they typed the command.
process.chdir(process.env.INIT_CWD ?? ".");
await import("../../cli/bin/swift-codemods.js");
