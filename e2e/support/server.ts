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
    GROUNDWORK_REQUESTS_PER_MINUTE: "",
    GROUNDWORK_SIGNING_KEY: "",
    GROUNDWORK_WEBHOOK_NETWORKS: "",
    SMTP_URL: "",
    ...settings,
  };
}

/** Runs `groundwork serve` on a free port, and waits until it has printed its address. */
export function serve(folder, settings = {}, ...flags) {
  return groundwork(["serve", "--port", "0", "--data", folder, ...flags], settings);
}

export function groundwork(args, settings) {
  const script = path.join(ROOT, "lib/cli/groundwork.js");
  // The benchmarks and the checks of faults run it as a user would.
  const flags = process.env.TEST_WORKER_INDEX === undefined ? [] : NODE_FLAGS;
  return launch(process.execPath, [...flags, script, ...args], { env: serverSettings(settings) });
}

/** Starts a server or a worker, and waits until it says that it is running. `stop` gives its exit status. */
export async function launch(program, args, options) {
  const child = spawn(program, args, options);
  const exited = once(child, "close");
  let [output, log] = ["", ""];
  child.stderr.on("data", (chunk) => (log += chunk));
  await new Promise((resolve, reject) => {
    child.stdout.on("data", (chunk) => (output += chunk).includes(" is running") && resolve(null));
    exited.then(([status]) => reject(new Error(`it exited with ${status}: ${output}${log}`)), reject);
  });
  return {
    address: /running at (\S+)/.exec(output)?.[1],
    setupLink: /\S+\/welcome\?token=\S+/.exec(output)?.[0],
    pid: child.pid,
    log: () => log,
    async stop(signal = "SIGTERM") {
      child.kill(signal);
      return (await exited)[0];
    },
  };
}
