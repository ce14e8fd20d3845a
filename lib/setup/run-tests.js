import { buildApp } from "./build-app.js";
import { buildCommandLine } from "./build-command-line.js";
import { findBrowser } from "./find-browser.js";
import { runTool, startTool } from "./step.js";

const [only, ...args] = process.argv.slice(2);
await buildCommandLine();
const unitTests = only !== "browser" && startTool("vitest/vitest.mjs", ["run", ...args]);
if (only !== "unit") {
  // Both kinds of test spend time waiting for a database or a server, so they run side by side.
  const env = { CHROMIUM_PATH: await findBrowser() };
  await buildApp();
  runTool("tsx/dist/cli.mjs", ["e2e/support/prepare.ts"]);
  runTool("@playwright/test/cli.js", ["test", ...args], { stdout: true, env });
}
await unitTests;
