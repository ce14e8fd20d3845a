import { randomUUID } from "node:crypto";
import type { Queries } from "../../db/database";
import type { Webhook } from "../../db/generated/client";
import { Refusal } from "../refusal";

export type DeliveryState = "pending" | "delivered" | "failed" | "dropped";

export type Message = {
  occasion: string;
  type: string;
  subject: string;
  body: string;
  /** For a subscriber, the indices that it tells of. */
  indexIds?: string[];
} & ({ webhookId: string } | { userId: string });

/** Stores messages for a worker to send. A receiver who already has one for the occasion gets no other. */
export async function addDeliveries(tx: Queries, messages: readonly Message[], now: Date): Promise<void> {
  await tx.delivery.createMany({
    data: messages.map(({ occasion, ...message }) => ({
      ...message,
      id: randomUUID(),
      key: `${occasion} ${"userId" in message ? message.userId : message.webhookId}`,
      jobId: randomUUID(),
      createdAt: now,
    })),
    skipDuplicates: true,
  });
}

/** The body of a webhook's request, as Standard Webhooks lays it out. */
export function webhookBody(type: string, at: Date, data: object): string {
  return JSON.stringify({ type, timestamp: at.toISOString(), data });
}

type NamedWebhook = Pick<Webhook, "id" | "name" | "disabledAt">;

export async function readWebhook(db: Queries, id: string): Promise<NamedWebhook> {
  const webhook = await db.webhook.findUnique({
    where: { id },
    select: { id: true, name: true, disabledAt: true },
  });
  if (!webhook) throw new Refusal("not-found", "There is no such webhook.");
  return webhook;
}

export function requireEnabled({ name, disabledAt }: NamedWebhook): void {
  if (disabledAt) throw new Refusal("conflict", `The webhook “${name}” is disabled. Enable it first.`);
}
