import type { Queries } from "../db/database";
import { entitlementsOf } from "../governance/audience/audience";

export interface Hook {
  webhookId: string;
  /** Those of its subscriber. Null if it is the workspace's own, and is told of all. */
  indexIds: string[] | null;
}

/** One whose owner is no longer an active subscriber is told of nothing. */
export async function listHooks(db: Queries): Promise<Hook[]> {
  const hooks: Hook[] = [];
  for (const { id: webhookId, userId } of await db.webhook.findMany({ select: { id: true, userId: true } }))
    hooks.push({ webhookId, indexIds: userId === null ? null : ((await entitlementsOf(db, userId)) ?? []) });
  return hooks;
}

/** A message can wait for days, or be sent again by hand, so a subscriber's right to it is checked as it goes. */
export async function hasLapsed(
  db: Queries,
  {
    indexIds,
    userId,
    webhook,
  }: { indexIds: string[]; userId: string | null; webhook: { userId: string | null } | null },
): Promise<boolean> {
  const receiverId = webhook ? webhook.userId : userId;
  if (receiverId === null) return false;
  const entitled = await entitlementsOf(db, receiverId);
  if (!entitled) return webhook !== null || indexIds.length > 0;
  // E-mail that names no index was made while they were staff.
  return indexIds.length === 0 ? webhook === null : indexIds.some((id) => !entitled.includes(id));
}
