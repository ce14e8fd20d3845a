import { buildApp } from "./build-app.js";
import { buildCommandLine } from "./build-command-line.js";
import { findBrowser } from "./find-browser.js";
import { runTool, startTool } from "./step.js";

const [only, ...args] = process.argv.slice(2);
await buildCommandLine();
const unitTests = only !== "browser" && startTool("vitest/vitest.mjs", ["run", ...args]);
if (only !== "unit") {
  // Each of these leaves a core idle, so they are done while the unit tests run.
  const env = { CHROMIUM_PATH: await findBrowser() };
  await buildApp();
  runTool("tsx/dist/cli.mjs", ["e2e/support/prepare.ts"]);
  await unitTests;
  runTool("@playwright/test/cli.js", ["test", ...args], { stdout: true, env });
}
await unitTests;
