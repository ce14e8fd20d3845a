import { fork } from "node:child_process";
import { once } from "node:events";
import path from "node:path";
import { ROOT } from "../../lib/setup/step.js";
import { NODE_FLAGS } from "../../lib/testing/node-flags";
import { serverSettings } from "./server";

export const HOST_PROCESS = path.join(ROOT, "dist/host/host-process.js");

/**
 * A server process that outlives a test, because starting one and warming its code costs more than most tests do.
 * Each test still has a database of its own.
 */
export function newHost() {
  let running;

  function start() {
    const child = fork(HOST_PROCESS, { env: serverSettings(), execArgv: NODE_FLAGS, silent: true });
    const host = { child, output: "", exited: once(child, "close") };
    for (const stream of [child.stdout, child.stderr]) stream.on("data", (chunk) => (host.output += chunk));
    return host;
  }

  async function ask(request) {
    const host = (running ??= start());
    host.child.send(request);
    const [answer] = await Promise.race([
      once(host.child, "message"),
      host.exited.then(([status]) => [{ failure: `The server exited with ${status}: ${host.output}` }]),
    ]);
    if (answer.failure) throw new Error(answer.failure);
    return answer;
  }

  async function kill() {
    running?.child.kill("SIGKILL");
    await running?.exited;
    running = undefined;
  }

  /** Lets go of the data folder, which "SIGKILL" does by ending the process. */
  async function stop(signal?) {
    if (running) await (signal === "SIGKILL" ? kill() : ask({}));
  }

  return { kill, stop, serve: async (folder, demo) => ({ ...(await ask({ folder, demo })), stop }) };
}
