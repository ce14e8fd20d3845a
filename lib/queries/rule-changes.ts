import type { Context } from "../governance/command";
import { admits } from "../governance/reviews/embargo";
import type { KnockOn } from "../governance/reviews/knock-on";
import { readRuleChange, type RuleChange } from "../governance/rulebooks/rule-changes";
import type { Workspace } from "../governance/workspace";
import type { Month } from "../market/calendar-date";

/** Newest first. */
export async function listRuleChanges(
  { db }: Workspace,
  where: { indexId?: string; state?: string } = {},
): Promise<RuleChange[]> {
  const changes: RuleChange[] = [];
  for (const { id } of await db.ruleChange.findMany({
    where,
    select: { id: true },
    orderBy: { proposedAt: "desc" },
  }))
    changes.push(await readRuleChange(db, id));
  return changes;
}

export interface WatchedCountry {
  country: string;
  towards: string;
  reason: string;
  since: Date;
}

/** The countries that may be reclassified, the longest watched first. */
export function watchedCountries({ db }: Workspace, indexId: string): Promise<WatchedCountry[]> {
  return db.watchedCountry.findMany({ where: { indexId }, orderBy: { since: "asc" } });
}

/** What a change would have done to the latest review. That may rest on data which was never published, so only insiders see it. */
export async function changeEffect(
  context: Context,
  { effectHash, effectReviewId, committee }: RuleChange,
): Promise<{ month: Month; effect: KnockOn } | "hidden" | null> {
  const { db, blobs } = context.workspace;
  if (!effectHash || !effectReviewId) return null;
  const review = await db.review.findUniqueOrThrow({ where: { id: effectReviewId } });
  const subject = { committee, subjectId: review.id, hash: review.revisionHash };
  if (!(await admits(context, subject, "Read the effect of a rule change"))) return "hidden";
  return { month: review.month, effect: await blobs.json<KnockOn>(effectHash) };
}

/** The log entry that adopted a change, by which its evidence pack is asked for. */
export async function adoptingEntry(
  { db }: Workspace,
  { id, indexId }: RuleChange,
): Promise<number | undefined> {
  const where = { indexId, action: "release-rule-change", details: { contains: `"change":"${id}"` } };
  return (await db.ledgerEntry.findFirst({ where }))?.seq;
}
