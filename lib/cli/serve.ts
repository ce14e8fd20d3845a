import { issueSetupToken } from "../governance/people/invitations";
import { openQueue } from "../jobs/queue";
import { log } from "../log/log";
import { messageSettings } from "../notify/settings";
import { openDataFolder } from "../server/open-data-folder";
import { provideRuntime } from "../server/runtime";
import { isLoopback, startServer } from "../server/start-server";
import { startWork } from "../server/start-work";
import { buildApp } from "../setup/build-app.js";
import { Failure } from "./failure";
import { print } from "./print";

export interface ServeOptions {
  port: number;
  host: string;
  data: string;
  demo?: boolean;
  dev?: boolean;
}

export async function serve({ host, port, data, demo = false, dev = false }: ServeOptions): Promise<void> {
  if (demo && !isLoopback(host))
    throw new Failure("the demo signs anyone in, so it listens on loopback only", 2);
  const settings = messageSettings({ demo });
  if (!dev) await buildApp();

  const opened = await openDataFolder(data, demo);
  const { workspace, folder } = opened;
  provideRuntime(opened);
  const { server, address } = await startServer({ host, port, demo, dev }).catch(async (error: unknown) => {
    await opened.close();
    throw error;
  });

  const queue = await openQueue(opened, log);
  const worker = startWork(workspace, queue, { ...settings, address });

  const stop = (): void => {
    server.close();
    server.closeAllConnections();
    void worker
      .stop()
      .then(opened.close)
      .finally(() => process.exit(0));
  };
  process.once("SIGINT", stop).once("SIGTERM", stop);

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
    `The log is signed by the key ${workspace.notary.fingerprint}`,
    ...(token
      ? ["", "Create the first administrator with this one-time link:", `${address}/welcome?token=${token}`]
      : []),
  );
}
