import { addDeliveries, webhookBody } from "../governance/messages/deliveries";
import { filesIn } from "../governance/trackers/tracker-issue";
import type { Workspace } from "../governance/workspace";
import { groupBy } from "../market/group-by";
import { day } from "../wording/format";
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
    const body = webhookBody(TYPE, issues[0]?.at ?? workspace.now(), { days, madeUp: workspace.demo });
    const subject = `Files for trackers, up to ${day(
      days
        .map(({ date }) => date)
        .sort()
        .at(-1) ?? "",
    )}`;
    const webhooks = await db.webhook.findMany({ select: { id: true } });
    const messages = webhooks.map(({ id }) => ({
      occasion: `files ${batch}`,
      webhookId: id,
      type: TYPE,
      subject,
      body,
    }));
    await db.$transaction(async (tx) => {
      const { count } = await tx.trackerIssue.updateMany({
        where: { batch, told: false },
        data: { told: true },
      });
      if (count > 0) await addDeliveries(tx, messages, workspace.now());
    });
  }
}
