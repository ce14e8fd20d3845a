import { setTimeout } from "node:timers/promises";
import type { Context } from "../../governance/command";
import type { Workspace } from "../../governance/workspace";

const BEAT_MS = 500;

/** Shows that an attempt is alive and what it is doing. Its signal is aborted by Stop, or by a later attempt. */
export function heartbeat(
  workspace: Workspace,
  { id, attempts, stopping }: { id: string; attempts: number; stopping: boolean },
): Required<Pick<Context, "signal" | "report">> & { end: () => Promise<void> } {
  const [work, beats] = [new AbortController(), new AbortController()];
  if (stopping) work.abort();
  let step: string | null = null;

  async function beat(): Promise<void> {
    const [job] = await workspace.db.commandJob.updateManyAndReturn({
      where: { id, attempts },
      data: { beatAt: workspace.now(), step },
      select: { stopping: true },
    });
    if (!job || job.stopping) work.abort();
  }
  const beating = (async () => {
    // A database that is away is the command's to report.
    while (await setTimeout(BEAT_MS, true, { signal: beats.signal }).catch(() => false))
      await beat().catch(() => undefined);
  })();

  return {
    signal: work.signal,
    report: (started) => void (step = started),
    end() {
      beats.abort();
      return beating;
    },
  };
}
