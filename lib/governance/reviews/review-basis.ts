import type { Queries } from "../../db/database";
import type { ReviewResult } from "../../engine/review-result";
import { monthTakingEffect, type ReviewDates } from "../../rulebook/review-calendar";
import type { Rulebook } from "../../rulebook/rulebook";
import { rememberedBy } from "../remember";
import type { Revision } from "./revision";
import { upgradeDue } from "./upgrade-review";

interface Bearing {
  eventId: number;
  key: string;
  /** Null if it bears on the review whichever lines that holds. */
  lines: string[] | null;
  news: string;
  at: Date | undefined;
}

/** Each event and each release between reviews that a review computed now would take in. */
export async function bearingOn(
  db: Queries,
  { id, fedBy, below, calendar }: Rulebook,
  dates: ReviewDates,
): Promise<Bearing[]> {
  const last = await db.review.findFirst({
    where: {
      indexId: id,
      releasedHash: { not: null },
      month: { lt: monthTakingEffect(dates.effective, calendar) },
    },
    orderBy: { month: "desc" },
  });
  // All that the last review had no chance to see. Whether one matters is for the history to say, not for this.
  const since = last?.openedAt
    ? [{ date: { gte: last.month } }, { recordedAt: { gte: last.openedAt } }]
    : undefined;
  const events = await db.marketEvent.findMany({
    where: { withdrawnAt: null, date: { lte: dates.effective }, OR: since },
    orderBy: [{ date: "asc" }, { id: "asc" }],
    select: { id: true, title: true, lineId: true, otherId: true, recordedAt: true },
  });
  const releases = await db.treatment.findMany({
    where: {
      indexIds: { hasSome: [id, fedBy?.index, below?.index].flatMap((index) => index ?? []) },
      firstOn: { lte: dates.effective },
      lastOn: { gte: last?.month ?? "" },
    },
    orderBy: { position: "asc" },
    include: { event: true, releases: { orderBy: { throughSeq: "desc" }, take: 1, select: { at: true } } },
  });
  return [
    ...events.map(({ id: number, title, lineId, otherId, recordedAt }) => ({
      at: recordedAt,
      eventId: number,
      key: `recorded ${number}`,
      lines: [lineId, otherId ?? lineId],
      news: `Event ${number}, “${title}”, has been recorded`,
    })),
    ...releases.map(({ event, series, indexIds, releasedHash, releases: [latest] }) => ({
      at: latest?.at,
      eventId: event.id,
      key: `released ${event.id} ${releasedHash}`,
      lines:
        indexIds.includes(id) || indexIds.includes(below?.index ?? "")
          ? null
          : [event.lineId, event.otherId ?? event.lineId],
      news: `Event ${event.id}, “${event.title}”, has been released for ${series}`,
    })),
  ];
}

/** The lines whose fate matters to a result: those held before or after it, and the reserves. */
const concerned = rememberedBy(
  (result: ReviewResult) => result,
  ({ companies, reserve = [] }) =>
    new Set(
      companies
        .filter(({ company, isMember, wasMember }) => isMember || wasMember || reserve.includes(company))
        .flatMap(({ lines }) => lines.map(({ id }) => id)),
    ),
);

/** What has landed on a revision since it was computed, and the key of something it took in that no longer stands. */
export async function overtaking(
  db: Queries,
  { manifest, rulebook, result }: Revision,
): Promise<{ landed: Bearing[]; lapsed?: string }> {
  const taken = manifest.inputs.events?.basis ?? [];
  const bearing = await bearingOn(db, rulebook, result.dates);
  // An earlier version took in fewer of the events that were on record. They are the upgrade's doing, and no news.
  const { at: computedAt = "" } = manifest.inputs.events ?? manifest.inputs.securities ?? {};
  const isNews = ({ key, at }: Bearing): boolean =>
    !taken.includes(key) && !(at && upgradeDue(manifest) && at.toISOString() < computedAt);
  return {
    landed: bearing.filter(
      (item) => isNews(item) && (item.lines?.some((id) => concerned(result).has(id)) ?? true),
    ),
    lapsed: taken.find((key) => !bearing.some((item) => item.key === key)),
  };
}

export async function whyOvertaken(db: Queries, revision: Revision): Promise<string | null> {
  const { landed, lapsed } = await overtaking(db, revision);
  const [first, ...others] = landed;
  if (first)
    return `${first.news} since this revision was computed${others.length > 0 ? `, with ${others.length} more` : ""}.`;
  return lapsed
    ? `Event ${lapsed.split(" ")[1]} has been withdrawn or amended since this revision was computed.`
    : null;
}
