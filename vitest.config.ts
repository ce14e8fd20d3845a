import { defineConfig } from "vitest/config";
import { NODE_FLAGS } from "./lib/testing/node-flags.ts";

export default defineConfig({
  test: {
    include: ["{lib,prisma,rulebooks}/**/*.test.ts"],
    globalSetup: ["lib/testing/run-folder.ts", "lib/testing/postgres-server.ts"],
    // A worker loads the modules and opens its databases once, so a test must leave no global state behind.
    isolate: false,
    testTimeout: 300_000,
    hookTimeout: 120_000,
    maxWorkers: 2,
    execArgv: NODE_FLAGS,
    reporters: "dot",
    // Far from UTC, so that anything that depends on the local zone shows.
    env: { TZ: "America/Los_Angeles" },
  },
});
