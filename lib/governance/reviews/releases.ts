import type { Queries } from "../../db/database";
import type { ReviewResult } from "../../engine/review-result";
import type { Month } from "../../market/calendar-date";
import type { Rulebook } from "../../rulebook/rulebook";
import { monthName } from "../../wording/format";
import type { Manifest } from "./manifest";

export interface Release {
  id: string;
  month: Month;
  revisionHash: string;
}

export function latestRelease(
  db: Queries,
  indexId: string,
  month?: { lte: Month } | { equals: Month },
): Promise<Release | null> {
  return db.review.findFirst({
    where: { indexId, state: "released", month },
    orderBy: { month: "desc" },
    select: { id: true, month: true, revisionHash: true },
  });
}

/** The release that feeds a review: the latest that is in force by then or, for a derived index, that month's. */
export async function sourceRelease(db: Queries, { fedBy }: Rulebook, month: Month): Promise<Release | null> {
  return fedBy ? latestRelease(db, fedBy.index, fedBy.derived ? { equals: month } : { lte: month }) : null;
}

/** Says so if the underlying index has moved on since a revision was computed. */
export async function staleSource(
  db: Queries,
  { manifest, rulebook, result }: { manifest: Manifest; rulebook: Rulebook; result: ReviewResult },
): Promise<string | null> {
  const used = manifest.inputs.source;
  if (!used && !result.notTested.some(({ needs }) => needs === "underlying")) return null;
  const current = await sourceRelease(db, rulebook, manifest.month);
  if (!current || current.revisionHash === used?.fromRevision) return null;
  const change = current.id === used?.fromReview ? "amended" : "released";
  return `The ${monthName(current.month)} review of the underlying index has been ${change} since this revision was computed.`;
}
