import type { Queries } from "../db/database";
import type { DeliveryState } from "../governance/messages/deliveries";
import type { Workspace } from "../governance/workspace";
import { TryAgain, type Job } from "../jobs/job";
import type { Attempt } from "./attempt";
import { postWebhook } from "./post-webhook";
import { listReaders, type MailKind } from "./readers";
import { sendMail } from "./send-mail";
import type { MessageSettings } from "./settings";
import { markIfVoid } from "./mark-void";
import { hasLapsed } from "./receivers";

const LAPSED: Attempt = { result: "dropped", outcome: "It is outside what they now subscribe to." };

const NOT_SENT = { state: "failed", outcome: "It was not sent, because the webhook was disabled." };

/** Sends one stored message. The 15 tries take one to two days. */
export function deliverJob(
  workspace: Workspace,
  { mail, networks }: MessageSettings,
): Job<{ id: string; jobId: string }> {
  const { db } = workspace;

  async function mailTo(
    delivery: { userId: string | null; type: string } & Parameters<typeof sendMail>[2],
  ): Promise<Attempt> {
    if (!mail) return { result: "retry", outcome: "SMTP_URL is not set for the worker." };
    const reader = (await listReaders(db, delivery.type as MailKind)).find(
      ({ id }) => id === delivery.userId,
    );
    return reader
      ? sendMail(mail, reader, delivery)
      : { result: "dropped", outcome: "They no longer get this e-mail." };
  }

  return {
    name: "deliver",
    retries: 14,
    firstWaitSeconds: 5,
    limitSeconds: 60,
    async run({ id, jobId }, { last }) {
      // Nothing is found if its webhook has been removed, or if a later job has taken it over.
      const where = { id, jobId, state: "pending" };
      const stored = await db.delivery.findFirst({ where, include: { webhook: true } });
      if (!stored) return undefined;
      const delivery = await markIfVoid(db, stored);
      const { webhook } = delivery;
      if (webhook?.disabledAt) return (tx) => tx.delivery.updateMany({ where, data: NOT_SENT });
      const { result, outcome, waitSeconds, gone } = (await hasLapsed(db, stored))
        ? LAPSED
        : await (webhook ? postWebhook(webhook, delivery, networks) : mailTo(delivery));
      const state: DeliveryState = result !== "retry" ? result : last ? "failed" : "pending";
      const record = (tx: Queries): Promise<unknown> =>
        tx.delivery.updateMany({
          where,
          data: { state, outcome, attempts: { increment: 1 }, triedAt: workspace.now() },
        });
      if (webhook && gone) return (tx) => record(tx).then(() => disable(tx, webhook.id, workspace.now()));
      if (state !== "pending") return record;
      await record(db);
      throw new TryAgain(waitSeconds);
    },
    abandon: ({ id, jobId }, tx) =>
      tx.delivery.updateMany({
        where: { id, jobId, state: "pending" },
        data: {
          state: "failed",
          outcome: "A worker stopped during the last try, so it may not have arrived.",
          attempts: { increment: 1 },
          triedAt: workspace.now(),
        },
      }),
  };
}

/** What is not sent stays on the list, so that it can be sent once the webhook is enabled again. */
async function disable(tx: Queries, webhookId: string, disabledAt: Date): Promise<void> {
  await tx.webhook.updateMany({ where: { id: webhookId, disabledAt: null }, data: { disabledAt } });
  await tx.delivery.updateMany({ where: { webhookId, state: "pending" }, data: NOT_SENT });
}
