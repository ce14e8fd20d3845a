import type { Queries } from "../../db/database";
import { openingId, openingTitle } from "../../history/opening";
import type { CalendarDate, Month } from "../../market/calendar-date";
import type { Rulebook } from "../../rulebook/rulebook";
import { upgradeName } from "../../wording/explain-upgrade";
import { day, monthName } from "../../wording/format";
import { releasedOpening } from "../openings/stored-opening";
import { whyOvertaken } from "./review-basis";
import type { Revision } from "./revision";
import { upgradeDue } from "./upgrade-review";
import { whyStoreMoved } from "./store-inputs";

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

/** A release, or an opening. `revisionHash` is then that of an `Opening`. */
export interface Start extends Release {
  openedOn?: CalendarDate;
}

/** What an index last started afresh from: its latest release or, before any, its opening. */
export async function latestStart(
  db: Queries,
  indexId: string,
  month: Partial<Record<"lt" | "lte", Month>> = {},
): Promise<Start | null> {
  const release = await latestRelease(db, indexId, month);
  const opening = release ? null : await releasedOpening(db, indexId);
  if (!opening) return release;
  const { lt = "9999", lte = "9999" } = month;
  return opening.month < lt && opening.month <= lte
    ? { id: openingId(indexId), month: opening.month, revisionHash: opening.hash, openedOn: opening.date }
    : null;
}

/** Such as "March 2026 release". */
export function startName({ month, openedOn }: Start): string {
  return openedOn ? openingTitle(openedOn) : `${monthName(month)} release`;
}

/** The release that feeds a review: the latest that is in force by then or, for a derived index, that month's. */
export async function sourceRelease(db: Queries, { fedBy }: Rulebook, month: Month): Promise<Start | null> {
  if (!fedBy) return null;
  return fedBy.derived
    ? latestRelease(db, fedBy.index, { equals: month })
    : latestStart(db, fedBy.index, { lte: month });
}

/** Why an open revision must be computed again, if it must. */
export async function whyStale(db: Queries, revision: Revision): Promise<string | null> {
  const upgrade = upgradeDue(revision.manifest);
  if (!upgrade) return whyInputsMoved(db, revision);
  return upgrade.from === revision.manifest.engine
    ? `It was worked out before the ${upgradeName(upgrade)}, which voids any votes on it.`
    : `What it takes from earlier releases and events was worked out before the ${upgradeName(upgrade)}.`;
}

/** Says so if a release that a revision was computed from has moved on since, or an event or a load has landed on it. */
export async function whyInputsMoved(db: Queries, revision: Revision): Promise<string | null> {
  return (await whyCarriedMoved(db, revision)) ?? whyStoreMoved(db, revision);
}

export async function whyCarriedMoved(db: Queries, revision: Revision): Promise<string | null> {
  return (await whySuperseded(db, revision)) ?? whyOvertaken(db, revision);
}

async function whySuperseded(db: Queries, { manifest, rulebook, result }: Revision): Promise<string | null> {
  const { source, members } = manifest.inputs;
  const last = await latestStart(db, manifest.indexId, { lt: manifest.month });
  if (last?.openedOn && last.revisionHash !== members?.fromRevision)
    return `The index has been brought in as of ${day(last.openedOn)}, or that opening corrected, since this revision was computed.`;
  if (last && members?.fromRevision !== undefined && last.revisionHash !== members.fromRevision)
    return `The ${monthName(last.month)} review, from whose members this one starts, has been amended since this revision was computed.`;

  const rung = rulebook.below && (await latestRelease(db, rulebook.below.index, { equals: manifest.month }));
  if (rung && rung.revisionHash !== manifest.inputs.above?.fromRevision)
    return `The ${monthName(rung.month)} review of the rung above has been amended since this revision was computed.`;
  if (!source && !result.notTested.some(({ needs }) => needs === "underlying")) return null;
  const current = await sourceRelease(db, rulebook, manifest.month);
  if (!current || current.revisionHash === source?.fromRevision) return null;
  if (current.openedOn)
    return "The underlying index has been brought in, or its opening corrected, since this revision was computed.";
  const change = current.id === source?.fromReview ? "amended" : "released";
  return `The ${monthName(current.month)} review of the underlying index has been ${change} since this revision was computed.`;
}
