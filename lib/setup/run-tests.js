import { buildApp } from "./build-app.js";
import { buildCommandLine } from "./build-command-line.js";
import { findBrowser } from "./find-browser.js";
import { runTool } from "./step.js";

const [only, ...args] = process.argv.slice(2);
await buildCommandLine();
if (only !== "browser") runTool("vitest/vitest.mjs", ["run", ...args], { stdout: true });
if (only !== "unit") {
  const env = { CHROMIUM_PATH: await findBrowser() };
  await buildApp();
  runTool("@playwright/test/cli.js", ["test", ...args], { stdout: true, env });
}
