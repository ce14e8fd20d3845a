import path from "node:path";
import { buildApp } from "./build-app.js";
import { buildCommandLine } from "./build-command-line.js";
import { nameExternals } from "./name-externals.js";
import { ROOT } from "./step.js";

await buildCommandLine();
// A package carries its pages ready built. To install from git, npm packs a clone of this name without running `prepack`.
if (process.argv[2] === "package" || path.basename(ROOT).startsWith("git-clone")) {
  await buildApp();
  nameExternals();
}
