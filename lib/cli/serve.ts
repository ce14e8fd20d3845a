import { issueSetupToken } from "../governance/people/invitations";
import { captureConsole, log } from "../diagnostics/log";
import { messageSettings } from "../notify/settings";
import { openDataFolder } from "../server/open-data-folder";
import { provideRuntime } from "../server/runtime";
import { isLoopback, startServer } from "../server/start-server";
import { startWork } from "../server/start-work";
import { stopOnSignal } from "../server/stop-on-signal";
import { buildApp } from "../setup/build-app.js";
import { describeKey } from "./describe-key";
import { Failure } from "./failure";
import { print } from "./print";

export interface ServeOptions {
  port: number;
  host: string;
  data: string;
  demo?: boolean;
  dev?: boolean;
  worker: boolean;
}

export async function serve({
  host,
  port,
  data,
  demo = false,
  dev = false,
  worker,
}: ServeOptions): Promise<void> {
  if (demo && !isLoopback(host))
    throw new Failure("the demo signs anyone in, so it listens on loopback only", 2);
  if (!worker && (demo || !process.env.DATABASE_URL))
    throw new Failure(
      "--no-worker needs DATABASE_URL, because no other process can open the embedded database",
      2,
    );
  const settings = messageSettings({ demo });
  if (!dev) await buildApp();
  // Nothing in the demo is secret.
  if (demo || dev) process.env.GROUNDWORK_LOG_MESSAGES ??= "true";
  else captureConsole(console, log);

  const opened = await openDataFolder(data, demo);
  const { workspace, folder } = opened;
  provideRuntime(opened);
  const server = await startServer({ host, port, demo, dev }).catch(async (error: unknown) => {
    await opened.close();
    throw error;
  });

  const { address } = server;
  stopOnSignal([server, startWork(opened, { ...settings, address }, worker)], opened.close);

  const token = demo ? null : await issueSetupToken(workspace);
  const storage = demo
    ? [`This is the demo: every company and figure in it is made up. Delete ${folder} to start it afresh.`]
    : workspace.embedded
      ? [
          `The workspace is in ${folder}, on the embedded database, which a power cut can damage.`,
          "Keep a committee's record on a PostgreSQL server by setting DATABASE_URL.",
        ]
      : ["The workspace is on the PostgreSQL server that DATABASE_URL names."];
  print(
    `Groundwork is running at ${address}`,
    ...storage,
    ...(await describeKey(workspace)),
    ...(token
      ? ["", "Create the first administrator with this one-time link:", `${address}/welcome?token=${token}`]
      : []),
  );
}
