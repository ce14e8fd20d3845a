import { captureConsole, log } from "../diagnostics/log";
import { messageSettings } from "../notify/settings";
import { listen } from "../server/listen";
import { openDataFolder } from "../server/open-data-folder";
import { provideRuntime } from "../server/runtime";
import { startWork } from "../server/start-work";
import { stopOnSignal } from "../server/stop-on-signal";
import { describeKey } from "./describe-key";
import { Failure } from "./failure";
import { print } from "./print";

export interface WorkerOptions {
  data: string;
  host: string;
  port?: number;
}

export async function worker({ data, host, port }: WorkerOptions): Promise<void> {
  const { DATABASE_URL, NEXTAUTH_URL } = process.env;
  if (!DATABASE_URL)
    throw new Failure(
      "a worker needs DATABASE_URL. On the embedded database, `serve` does the work itself",
      2,
    );
  if (!NEXTAUTH_URL)
    throw new Failure("a worker needs NEXTAUTH_URL, the address to put in its messages' links", 2);
  const settings = { ...messageSettings({ demo: false }), address: NEXTAUTH_URL.replace(/\/$/, "") };
  captureConsole(console, log);
  process.on("uncaughtException", (error) => {
    log.fault("crashed", error);
    process.exit(1);
  });

  const opened = await openDataFolder(data, false);
  provideRuntime(opened);
  const health =
    port === undefined
      ? null
      : await listen(host, port).catch(async (error: unknown) => {
          await opened.close();
          throw error;
        });
  health?.serve((_, response) => response.writeHead(404).end());
  stopOnSignal([startWork(opened, settings, true), ...(health ? [health] : [])], opened.close);
  print(
    `The worker is running${health ? `, and answers for its health on port ${health.port}` : ""}`,
    ...(await describeKey(opened.workspace)),
  );
}
