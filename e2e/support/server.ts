import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { ROOT } from "../../lib/setup/step.js";
import { NODE_FLAGS } from "../../lib/testing/node-flags";

export function newDataFolder() {
  const folder = mkdtempSync(path.join(tmpdir(), "gw-e2e-"));
  return { folder, remove: () => rmSync(folder, { recursive: true, force: true }) };
}

/** The environment without any settings of a real installation. */
export function serverSettings(settings = {}) {
  return {
    ...process.env,
    DATABASE_URL: "",
    NEXTAUTH_URL: "",
    NEXTAUTH_SECRET: "",
    OIDC_ISSUER: "",
    GROUNDWORK_SIGNING_KEY: "",
    GROUNDWORK_WEBHOOK_NETWORKS: "",
    SMTP_URL: "",
    ...settings,
  };
}

/** Runs `groundwork serve` on a free port, and waits until it has printed its address. */
export async function serve(folder, settings = {}, ...flags) {
  const child = spawn(
    process.execPath,
    [
      ...NODE_FLAGS,
      path.join(ROOT, "lib/cli/groundwork.js"),
      "serve",
      "--port",
      "0",
      "--data",
      folder,
      ...flags,
    ],
    { env: serverSettings(settings) },
  );
  const exited = once(child, "close");
  let output = "";
  await new Promise((resolve, reject) => {
    const collect = (chunk) => {
      output += chunk;
      if (output.includes("Groundwork is running at")) resolve(null);
    };
    child.stdout.on("data", collect);
    child.stderr.on("data", collect);
    exited.then(([status]) => reject(new Error(`serve exited with ${status}: ${output}`)));
  });
  return {
    address: /running at (\S+)/.exec(output)[1],
    setupLink: /\S+\/welcome\?token=\S+/.exec(output)?.[0],
    async stop(signal = "SIGTERM") {
      child.kill(signal);
      await exited;
    },
  };
}
