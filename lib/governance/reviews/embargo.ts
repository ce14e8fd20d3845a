import { randomUUID } from "node:crypto";
import { LRUCache } from "lru-cache";
import type { Context } from "../command";
import { defaultCommittee, isInsider, type Committee } from "../committees/committee";
import { Refusal } from "../refusal";
import { rememberedBy } from "../remember";
import type { Actor } from "../roles";
import { loadPublished, loadReview, type Review } from "./load-review";
import { requireCurrentRevision } from "./standing";
import { unpublishedSubjects } from "./unpublished-subjects";

const EMBARGOED =
  "This review is under embargo until it is announced. Only its committee, its managers and auditors can see it.";

interface Published {
  revisionHash: string;
  publications: readonly { revisionHash: string }[];
}

/** Until a revision is published, only insiders may know what is in it. */
export function isEmbargoed({ publications, revisionHash }: Published): boolean {
  return !publications.some((publication) => publication.revisionHash === revisionHash);
}

/** What of a review someone may see: all of it, its last published revision, or nothing. */
export async function visibleReview({ workspace, actor }: Context, review: Review): Promise<Review | null> {
  const last = review.publications.at(-1);
  if (isInsider(review.committee, actor)) return review;
  if (!last) return null;
  const submissions = review.submissions.slice(
    0,
    review.submissions.findIndex(({ id }) => id === last.submissionId) + 1,
  );
  const conflicts = review.conflicts.filter(({ at }) => at <= last.at);
  return loadPublished(workspace, { ...review, submissions, conflicts }, last);
}

/** How a review reaches a person. `what` goes into the record of who read it under embargo. */
export async function readReview(context: Context, id: string, what: string): Promise<Review> {
  const review = await loadVisible(context, id);
  await recordRead(context, review, what);
  return review;
}

/** For what shows only published revisions, or records its own read. */
export async function loadVisible(context: Context, id: string): Promise<Review> {
  const review = await visibleReview(context, await loadReview(context.workspace, id));
  if (!review) throw new Refusal("forbidden", EMBARGOED);
  return review;
}

/** For a command: an outsider is turned away before anything about the review can show in a refusal. */
export async function loadAsInsider(
  { workspace, actor }: Context,
  on: { reviewId: string; revisionHash?: string },
): Promise<Review> {
  const review = await loadReview(workspace, on.reviewId);
  requireInsider(review.committee, actor);
  if (on.revisionHash !== undefined) requireCurrentRevision(review, on.revisionHash);
  return review;
}

export function requireInsider(committee: Committee, actor: Actor): void {
  if (!isInsider(committee, actor))
    throw new Refusal("forbidden", `This is for the committee and the managers of ${committee.series}.`);
}

/** The gate to any subject that is not yet published: it lets only an insider through, and records the read. */
export async function admits(
  context: Context,
  { committee, subjectId, hash }: { committee: Committee; subjectId: string; hash: string },
  what: string,
): Promise<boolean> {
  if (!isInsider(committee, context.actor)) return false;
  await recordRead(context, { id: subjectId, revisionHash: hash, publications: [] }, what);
  return true;
}

const recentReads = rememberedBy(
  ({ db }: Context["workspace"]) => db,
  () => new LRUCache<string, true>({ max: 10_000, ttl: 60_000 }),
);

export async function recordRead(
  context: Context,
  review: Published & { id: string },
  what: string,
  always = false,
): Promise<void> {
  if (isEmbargoed(review))
    await recordReads(context, [{ id: review.id, hash: review.revisionHash }], what, always);
}

/** Looking at the same page of the same revision again within a minute is one read, unless `always` is set. */
export async function recordReads(
  { workspace, actor }: Context,
  subjects: readonly { id: string; hash: string }[],
  what: string,
  always = false,
): Promise<void> {
  const recent = recentReads(workspace);
  const keyOf = (hash: string): string => [workspace.id, actor.id, hash, what].join();
  const fresh = subjects.filter(({ hash }) => always || !recent.has(keyOf(hash)));
  if (fresh.length === 0) return;
  const read = { at: workspace.now(), userId: actor.id, what };
  await workspace.db.reading.createMany({
    data: fresh.map(({ id, hash }) => ({ ...read, id: randomUUID(), reviewId: id, revisionHash: hash })),
  });
  for (const { hash } of fresh) recent.set(keyOf(hash), true);
}

export function recordDownload(
  context: Context,
  review: Published & { id: string },
  name: string,
): Promise<void> {
  return recordRead(context, review, `Downloaded ${name}`, true);
}

/**
 * For each subject that has log entries which this person may not see, the last that they may. It says nothing of an
 * entry that is written later, so read the log's head first, and show nothing after that.
 */
export async function embargoLimits({ workspace, actor }: Context): Promise<Map<string, number>> {
  const committees = new Map(
    (await workspace.db.committee.findMany()).map((committee) => [committee.series, committee]),
  );
  const closed = (await unpublishedSubjects(workspace)).filter(
    ({ series }) => !isInsider(committees.get(series) ?? defaultCommittee(series), actor),
  );
  return new Map(closed.map(({ id, publicTo }) => [id, publicTo]));
}
