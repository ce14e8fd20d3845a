import { runTool, unlessFresh } from "./step.js";

const SOURCES = [
  "app",
  "components",
  "lib",
  "public",
  "instrumentation-client.ts",
  "next.config.ts",
  "postcss.config.js",
  "package.json",
];

/**
 * Builds the pages if their source has changed.
 * @returns {Promise<void>}
 */
export function buildApp() {
  return unlessFresh({ output: ".next", sources: SOURCES }, () =>
    runTool("next/dist/bin/next", ["build"], {
      env: { NEXT_TELEMETRY_DISABLED: "1", NODE_ENV: "production" },
    }),
  );
}
