import type { Queries } from "../../db/database";
import type { Rulebook } from "../../rulebook/rulebook";
import { either } from "../../wording/format";
import type { Context } from "../command";
import { Refusal } from "../refusal";
import { isSubscriber } from "../roles";
import { everyRulebook } from "../rulebooks/current-rulebook";
import type { Workspace } from "../workspace";

/** An outside reader of some indices: a subscriber, or the public. */
export interface Audience {
  indexIds: readonly string[];
  /** Every index of the workspace, for which of them share a notice. */
  rulebooks: readonly Rulebook[];
}

export async function audienceOf(workspace: Workspace, indexIds: readonly string[]): Promise<Audience> {
  return { indexIds, rulebooks: await everyRulebook(workspace) };
}

/** The indices of an account as it is now. Null unless it is an active subscriber's. */
export async function entitlementsOf(db: Queries, userId: string): Promise<string[] | null> {
  const user = await db.user.findFirst({
    where: { id: userId, active: true },
    select: { roles: true, indexIds: true },
  });
  return user && isSubscriber(user) ? user.indexIds : null;
}

/** The indices to which a request is kept. Null for staff, who are kept to none. */
export async function limitOf({ workspace, actor }: Context): Promise<string[] | null> {
  return isSubscriber(actor) ? ((await entitlementsOf(workspace.db, actor.id)) ?? []) : null;
}

/** The answer is the same for an index that does not exist, so it gives no name away. */
export async function requireEntitled(context: Context, indexId: string, field = "indexId"): Promise<void> {
  const own = await limitOf(context);
  if (own && !own.includes(indexId))
    throw new Refusal(
      "forbidden",
      own.length > 0
        ? `${field} must be an index of your subscription: ${either(own)}.`
        : "Your subscription has no index.",
    );
}

/** What an administrator has chosen for an account, checked and in the usual order. */
export async function checkEntitlements(
  workspace: Workspace,
  person: { roles: readonly string[]; indexIds?: readonly string[] },
): Promise<string[] | undefined> {
  const { indexIds } = person;
  if (!indexIds?.length) return indexIds && [];
  if (!isSubscriber(person)) throw new Refusal("invalid", "Only a subscriber is entitled to named indices.");
  const known = (await everyRulebook(workspace)).map(({ id }) => id);
  const unknown = indexIds.find((id) => !known.includes(id));
  if (unknown !== undefined) throw new Refusal("invalid", `There is no index “${unknown}”.`);
  return [...new Set(indexIds)].sort();
}

export async function publicIndexIds(db: Queries): Promise<string[]> {
  return (await db.publicIndex.findMany()).map(({ indexId }) => indexId);
}
