import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["{lib,prisma,rulebooks}/**/*.test.ts"],
    globalSetup: "lib/testing/postgres-server.ts",
    testTimeout: 120_000,
    hookTimeout: 120_000,
    maxWorkers: 2,
    reporters: "dot",
    // Far from UTC, so that anything that depends on the local zone shows.
    env: { TZ: "America/Los_Angeles" },
  },
});
