import { defineConfig } from "@playwright/test";

export default defineConfig({
  testDir: "e2e",
  globalSetup: "./e2e/support/make-templates.ts",
  workers: 2,
  fullyParallel: true,
  timeout: 360_000,
  expect: { timeout: 60_000 },
  forbidOnly: true,
  reporter: "list",
  use: {
    viewport: { width: 1440, height: 900 },
    actionTimeout: 90_000,
    screenshot: "only-on-failure",
    launchOptions: {
      executablePath: process.env.CHROMIUM_PATH,
      args: [
        "--disable-background-networking",
        "--disable-component-update",
        "--disable-quic",
        "--disable-gpu",
        // A page is left before optimising its scripts has paid for itself.
        "--js-flags=--no-opt --no-maglev --min-semi-space-size=32",
      ],
    },
  },
});
