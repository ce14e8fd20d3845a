import { addDeliveries, webhookBody } from "../governance/messages/deliveries";
import { filesIn } from "../governance/trackers/tracker-issue";
import type { Workspace } from "../governance/workspace";
import { groupBy } from "../market/group-by";
import { day } from "../wording/format";
import { listHooks } from "./receivers";
import type { MessageSettings } from "./settings";

const TYPE = "files.ready";

/** One message to each webhook for all the trackers' files that one command issued. */
export async function tellFiles(workspace: Workspace, { address }: MessageSettings): Promise<void> {
  const { db } = workspace;
  const untold = await db.trackerIssue.findMany({
    where: { told: false },
    orderBy: [{ batch: "asc" }, { indexId: "asc" }, { date: "asc" }],
  });
  for (const [batch, issues] of groupBy(untold, (own) => own.batch)) {
    const days = issues.map(({ indexId, date, opensOn, issue, version, files }) => ({
      ...{ indexId, date, opensOn, issue, version },
      files: filesIn({ files }).map((file) => ({
        ...file,
        url: `${address}/api/v1/indices/${indexId}/daily-files/${date}/${file.kind}?issue=${issue}`,
      })),
    }));
    const subject = `Files for trackers, up to ${day(
      days
        .map(({ date }) => date)
        .sort()
        .at(-1) ?? "",
    )}`;
    const messages = (await listHooks(db)).flatMap(({ webhookId, indexIds }) => {
      const own = days.filter(({ indexId }) => indexIds?.includes(indexId) ?? true);
      if (own.length === 0) return [];
      return {
        ...{ occasion: `files ${batch}`, webhookId, type: TYPE, subject },
        indexIds: indexIds?.filter((id) => own.some(({ indexId }) => indexId === id)),
        body: webhookBody(TYPE, issues[0]?.at ?? workspace.now(), { days: own, madeUp: workspace.demo }),
      };
    });
    await db.$transaction(async (tx) => {
      const { count } = await tx.trackerIssue.updateMany({
        where: { batch, told: false },
        data: { told: true },
      });
      if (count > 0) await addDeliveries(tx, messages, workspace.now());
    });
  }
}
