import type { Context } from "../../governance/command";
import { isInsider } from "../../governance/committees/committee";
import { compareRevisions, type Difference } from "../../governance/reviews/compare-revisions";
import { loadRevision, type Review } from "../../governance/reviews/load-review";
import { OPEN_STATES } from "../../governance/reviews/standing";

interface ReadingRow {
  id: string;
  who: string;
  what: string;
  at: string;
  revision: number | undefined;
}

export interface Readings {
  rows: ReadingRow[];
  total: number;
}

const READINGS_SHOWN = 200;
const WEIGHTS_SHOWN = 50;

/** Who looked at a review while it was under embargo, newest first. Null for someone outside it. */
export async function embargoReadings(
  { workspace: { db }, actor }: Context,
  { id: reviewId, committee }: Review,
): Promise<Readings | null> {
  if (!isInsider(committee, actor)) return null;
  const revisions = await db.revision.findMany({ where: { reviewId } });
  return readingsOf(db, [reviewId], new Map(revisions.map(({ hash, number }) => [hash, number])));
}

/** The reads of these reviews or treatments of an event. `numbers` gives a revision's number by its hash. */
export async function readingsOf(
  db: Context["workspace"]["db"],
  ids: string[],
  numbers = new Map<string, number>(),
): Promise<Readings> {
  const where = { reviewId: { in: ids } };
  const readings = await db.reading.findMany({
    where,
    orderBy: { at: "desc" },
    take: READINGS_SHOWN,
    include: { user: true },
  });
  const rows = readings.map(({ id, user, what, at, revisionHash }) => ({
    id,
    who: user.name,
    what,
    at: at.toISOString(),
    revision: numbers.get(revisionHash),
  }));
  return { rows, total: await db.reading.count({ where }) };
}

/**
 * How the revision differs from the one that this person last voted on or, if they have not voted, last read.
 * A vote comes first, because a glance at a draft in between is not a reading of what had changed.
 */
export async function sinceLastSeen(
  { workspace, actor }: Context,
  review: Review,
): Promise<(Difference & { number: number; voted: boolean }) | null> {
  const { id: reviewId, revisionHash, submissions, state, committee } = review;
  if (!OPEN_STATES.includes(state) || !isInsider(committee, actor)) return null;
  const voted = submissions.findLast(({ votes }) => votes.some(({ voter }) => voter.id === actor.id));
  const where = { reviewId, userId: actor.id, revisionHash: { not: revisionHash } };
  const seen =
    voted?.hash ?? (await workspace.db.reading.findFirst({ where, orderBy: { at: "desc" } }))?.revisionHash;
  if (!seen || seen === revisionHash) return null;
  const earlier = await loadRevision(workspace, seen);
  return {
    ...compareRevisions(earlier, review, WEIGHTS_SHOWN),
    number: earlier.manifest.number,
    voted: voted !== undefined,
  };
}
