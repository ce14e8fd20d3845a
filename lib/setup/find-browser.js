import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import path from "node:path";
import { run, runTool } from "./step.js";

// The headless shell is Chromium without its windows, and needs much less processor time.
const NAMES = [
  "chromium-headless-shell",
  "chromium",
  "google-chrome",
  "google-chrome-stable",
  "chromium-browser",
];
const MAC_CHROME = "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome";

/**
 * The path of a Chromium to test with: the one in `CHROMIUM_PATH`, one already installed, Debian's if it can be
 * installed, or else Playwright's own.
 * @returns {Promise<string>}
 */
export async function findBrowser() {
  const { chromium } = await import("@playwright/test");
  const find = () =>
    process.env.CHROMIUM_PATH || [...onPath(NAMES), MAC_CHROME, chromium.executablePath()].find(existsSync);
  if (!find()) installFromDebian();
  if (!find()) runTool("@playwright/test/cli.js", ["install", "chromium"]);
  return find() ?? chromium.executablePath();
}

/** @param {string[]} names @returns {string[]} */
function onPath(names) {
  const folders = (process.env.PATH ?? "").split(path.delimiter);
  return names.flatMap((name) => folders.map((folder) => path.join(folder, name)));
}

/** @returns {void} */
function installFromDebian() {
  const root = process.getuid?.() === 0;
  if (!existsSync("/etc/debian_version") || !(root || spawnSync("sudo", ["-n", "true"]).status === 0)) return;
  /** @param {string[]} args @returns {void} */
  const apt = (...args) =>
    run(root ? "env" : "sudo", ["DEBIAN_FRONTEND=noninteractive", "apt-get", "-qq", ...args]);
  apt("update");
  // Ubuntu has neither package.
  const offered = ["chromium-headless-shell", "chromium"].find(
    (name) => spawnSync("apt-cache", ["show", name]).stdout?.length,
  );
  if (offered) apt("install", "-y", "--no-install-recommends", offered, "fonts-liberation");
}
