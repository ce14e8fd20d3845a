import { randomUUID } from "node:crypto";
import type { Queries } from "../../db/database";

interface Notice {
  indexId: string;
  /** The review, or the treatment of an event, that it is about. */
  reviewId?: string;
  kind: string;
  title: string;
  body: string;
}

/** It is public once the transaction commits. A worker then sends it to the webhooks and by e-mail. */
export async function publishNotice(tx: Queries, notice: Notice, now: Date): Promise<void> {
  await tx.notice.create({ data: { id: randomUUID(), ...notice, createdAt: now, publishedAt: now } });
}
