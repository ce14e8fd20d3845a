// The app as `groundwork serve` runs it, except that it is told which data folder to serve, one after another.
import { issueSetupToken } from "../../lib/governance/people/invitations";
import { startWorker } from "../../lib/jobs/worker";
import { log } from "../../lib/diagnostics/log";
import { commandJob } from "../../lib/server/work/commands/run-command-job";
import { openDataFolder } from "../../lib/server/open-data-folder";
import { provideRuntime } from "../../lib/server/runtime";
import { startServer } from "../../lib/server/start-server";

const listening = startServer({ host: "127.0.0.1", port: 0, demo: true, dev: false });
let opened;
let worker;

async function turnTo({ folder, demo }) {
  opened?.derivations.stop();
  await worker?.stop();
  await opened?.close();
  opened = undefined;
  if (!folder) return {};
  opened = await openDataFolder(folder, demo);
  provideRuntime(opened);
  // Large uploads and long results are jobs.
  worker = startWorker(
    opened.queue,
    { jobs: [commandJob(opened.workspace), ...opened.derivations.jobs], sweeps: {} },
    log,
  );
  const { address } = await listening;
  const token = demo ? null : await issueSetupToken(opened.workspace);
  return {
    address,
    setupLink: token ? `${address}/welcome?token=${token}` : undefined,
    people: await opened.workspace.db.user.findMany({ select: { id: true, name: true } }),
  };
}

process.on("message", (request) =>
  turnTo(request).then(
    (answer) => process.send(answer),
    (error) => process.send({ failure: error.stack }),
  ),
);
process.on("disconnect", () => process.exit(0));
