import type { Queries } from "../db/database";
import { readNotices, whyVoid } from "../governance/notices/read-notices";

interface Stored {
  key: string;
  webhookId: string | null;
  subject: string;
  body: string;
}

export const noticeOccasion = (id: string): string => `notice ${id}`;

/** A message can be tried again for days, or sent again by hand. If its notice has been replaced by then, it says so. */
export async function markIfVoid<Delivery extends Stored>(
  db: Queries,
  delivery: Delivery,
): Promise<Delivery> {
  const [, id = ""] = delivery.key.split(" ");
  if (!delivery.key.startsWith(`${noticeOccasion(id)} `)) return delivery;
  const [notice] = await readNotices(db, { where: { id } });
  if (!notice?.supersededBy) return delivery;
  const { status, supersededBy } = notice;
  if (delivery.webhookId === null)
    return {
      ...delivery,
      subject: `${status.toUpperCase()}: ${delivery.subject}`,
      body: `${whyVoid(notice)}\n\n${delivery.body}`,
    };
  const { data, ...frame } = JSON.parse(delivery.body) as { data: object };
  return {
    ...delivery,
    body: JSON.stringify({ ...frame, data: { ...data, status, supersededBy: supersededBy.id } }),
  };
}
