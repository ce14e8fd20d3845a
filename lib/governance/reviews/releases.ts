import type { Queries } from "../../db/database";
import type { Month } from "../../market/calendar-date";
import type { Rulebook } from "../../rulebook/rulebook";
import { upgradeName } from "../../wording/explain-upgrade";
import { monthName } from "../../wording/format";
import { whyOvertaken } from "./review-basis";
import type { Revision } from "./load-review";
import { upgradeDue } from "./upgrade-review";

/** A review, at the revision that is in force. */
export interface Release {
  id: string;
  month: Month;
  revisionHash: string;
}

export async function latestRelease(
  db: Queries,
  indexId: string,
  month?: Partial<Record<"lt" | "lte" | "equals", Month>>,
): Promise<Release | null> {
  const review = await db.review.findFirst({
    where: { indexId, releasedHash: { not: null }, month },
    orderBy: { month: "desc" },
  });
  return review?.releasedHash
    ? { id: review.id, month: review.month, revisionHash: review.releasedHash }
    : null;
}

/** The release that feeds a review: the latest that is in force by then or, for a derived index, that month's. */
export async function sourceRelease(db: Queries, { fedBy }: Rulebook, month: Month): Promise<Release | null> {
  return fedBy ? latestRelease(db, fedBy.index, fedBy.derived ? { equals: month } : { lte: month }) : null;
}

/** Why an open revision must be computed again, if it must. */
export async function whyStale(db: Queries, revision: Revision): Promise<string | null> {
  const upgrade = upgradeDue(revision.manifest);
  if (!upgrade) return whyInputsMoved(db, revision);
  return upgrade.from === revision.manifest.engine
    ? `It was worked out before the ${upgradeName(upgrade)}, which voids any votes on it.`
    : `What it takes from earlier releases and events was worked out before the ${upgradeName(upgrade)}.`;
}

/** Says so if a release that a revision was computed from has moved on since, or an event has landed on it. */
export async function whyInputsMoved(db: Queries, revision: Revision): Promise<string | null> {
  return (await whySuperseded(db, revision)) ?? whyOvertaken(db, revision);
}

async function whySuperseded(db: Queries, { manifest, rulebook, result }: Revision): Promise<string | null> {
  const { source, members } = manifest.inputs;
  const last =
    members?.fromRevision !== undefined &&
    (await latestRelease(db, manifest.indexId, { lt: manifest.month }));
  if (last && last.revisionHash !== members?.fromRevision)
    return `The ${monthName(last.month)} review, from whose members this one starts, has been amended since this revision was computed.`;

  if (!source && !result.notTested.some(({ needs }) => needs === "underlying")) return null;
  const current = await sourceRelease(db, rulebook, manifest.month);
  if (!current || current.revisionHash === source?.fromRevision) return null;
  const change = current.id === source?.fromReview ? "amended" : "released";
  return `The ${monthName(current.month)} review of the underlying index has been ${change} since this revision was computed.`;
}
