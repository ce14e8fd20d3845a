import type { SinceCutOff } from "../../engine/since-cut-off";
import type { DeterminedReview } from "../../events/index-state";
import { filedActions, stepsOf, type EventStep, type IndexRecord } from "../../history/index-record";
import { asStart, openingId, type Opening } from "../../history/opening";
import { jsonOfEach } from "../../ledger/blobs";
import { later } from "../../market/business-days";
import type { CalendarDate, Month } from "../../market/calendar-date";
import type { Moment } from "../../market/facts";
import { ALL_KNOWN } from "../../market/market-at";
import { effectiveDate } from "../../rulebook/review-calendar";
import type { Calendar } from "../../rulebook/rulebook";
import { upgradeSince } from "../../versions/upgrade-since";
import type { SeriesTreatment } from "../events/stored-event";
import { releasedOpenings } from "../openings/stored-opening";
import { rememberedBy } from "../remember";
import { loadRevision } from "../reviews/load-review";
import { loadSnapshot } from "../reviews/load-snapshot";
import { fileOf, readStoredRules, versionsOf } from "../rulebooks/stored-rules";
import type { Workspace } from "../workspace";
import { withComingReview, withComingTreatment, type Coming } from "./coming";

/** A review that has been made public, at its released revision or else at the last that was announced. */
export interface PublicReview {
  id: string;
  indexId: string;
  month: Month;
  hash: string;
  released: boolean;
  determinedAt: Moment;
  /** Set for the opening of an index that was brought in. Its hash is that of an `Opening`, and not of a revision. */
  opening?: boolean;
  /** It takes effect on this day or, if its calendar has changed, perhaps before. */
  effectiveBy: CalendarDate;
}

/** Oldest first, after any openings. */
export async function publicReviews(workspace: Workspace, indexId?: string): Promise<PublicReview[]> {
  const { db } = workspace;
  const stored = await readStoredRules(workspace, indexId ?? null);
  const calendars = new Map<string, Calendar[]>();
  const effectiveBy = (id: string, month: Month): CalendarDate => {
    if (!calendars.has(id)) {
      const { first, changes } = versionsOf(stored, fileOf(stored, id));
      calendars.set(
        id,
        [first, ...changes.map(({ rulebook }) => rulebook)].map(({ calendar }) => calendar),
      );
    }
    return (calendars.get(id) ?? []).map((calendar) => effectiveDate(month, calendar)).reduce(later);
  };
  const reviews = await db.review.findMany({
    where: { indexId, state: { not: "discarded" }, publications: { some: {} } },
    orderBy: [{ month: "asc" }, { indexId: "asc" }],
    include: { publications: { orderBy: { throughSeq: "asc" }, select: { at: true, revisionHash: true } } },
  });
  const openings = (await releasedOpenings(db, indexId)).map(({ indexId: index, month, hash, at }) => ({
    ...{ id: openingId(index), indexId: index, month, hash },
    ...{
      released: true,
      determinedAt: at.toISOString(),
      opening: true,
      effectiveBy: effectiveBy(index, month),
    },
  }));
  const held = reviews.map(({ id, indexId: index, month, releasedHash, publications }) => ({
    id,
    indexId: index,
    month,
    hash: releasedHash ?? publications.at(-1)?.revisionHash ?? "",
    released: releasedHash !== null,
    determinedAt: publications[0]?.at.toISOString() ?? ALL_KNOWN,
    effectiveBy: effectiveBy(index, month),
  }));
  return [...openings, ...held];
}

/** Of one index's reviews, those from the one in force on a day, or from so many before that. */
export function inForceFrom(
  reviews: readonly PublicReview[],
  day: CalendarDate,
  earlier = 0,
): PublicReview[] {
  const inForce = reviews.findLastIndex(({ effectiveBy, released }) => released && effectiveBy <= day);
  return reviews.slice(Math.max(0, inForce - earlier));
}

/** Some of an index's reviews, and every release of an event since the first of them. None of it is under embargo. */
export async function loadRecord(
  workspace: Workspace,
  indexId: string,
  chosen: readonly PublicReview[],
  coming?: Coming,
): Promise<Pick<IndexRecord, "reviews" | "steps">> {
  const reviews: DeterminedReview[] = [];
  for (const review of chosen) reviews.push(await loadDetermined(workspace, review));
  const start = reviews[0]?.result.dates.effective;
  if (start === undefined) return { reviews, steps: [] };

  const rows = await workspace.db.treatment.findMany({
    where: { indexIds: { has: indexId }, lastOn: { gte: start } },
    include: { releases: { orderBy: { throughSeq: "asc" }, take: 1, select: { at: true } } },
  });
  const firstReleased = new Map(rows.map(({ id, releases }) => [id, releases[0]?.at.toISOString()]));
  const steps: EventStep[] = [];
  const treatments = withComingTreatment(rows, coming);
  const contents = await jsonOfEach<SeriesTreatment>(
    workspace.blobs,
    treatments.map(({ releasedHash }) => releasedHash as string),
  );
  for (const { id, releasedHash, position } of treatments) {
    const released = contents.get(releasedHash as string) as SeriesTreatment;
    steps.push(...releasedSteps(released, indexId, firstReleased.get(id), position));
  }
  return { reviews, steps: steps.filter(({ effective }) => effective >= start) };
}

/** The reviews that an index will have once a release is made. */
export function onceReleased(
  reviews: readonly PublicReview[],
  indexId: string,
  coming?: Coming,
): PublicReview[] {
  const rows = reviews.map(({ id, month, hash, released, opening }) => ({
    id,
    month,
    opening,
    releasedHash: released ? hash : null,
  }));
  return withComingReview(rows, coming).flatMap(({ id, month, releasedHash: hash, opening }) => {
    const latest = effectiveDate(month, { lastClose: "last-business-day" });
    const { determinedAt = ALL_KNOWN, effectiveBy = latest } =
      reviews.find((review) => review.id === id) ?? {};
    return hash ? { id, indexId, month, hash, released: true, determinedAt, effectiveBy, opening } : [];
  });
}

/** What version 2 released keeps its place among the changes of its day. */
export function placeOfRelease(
  released: SeriesTreatment | null,
  position: number | null,
): number | undefined {
  return released && upgradeSince(released)?.from === 2 ? (position ?? undefined) : undefined;
}

export function releasedSteps(
  released: SeriesTreatment,
  indexId: string,
  settledAt: Moment = ALL_KNOWN,
  position: number | null,
): EventStep[] {
  const treatment = released.indices.find(({ index }) => index === indexId);
  return treatment
    ? stepsOf(released.event, treatment, { settledAt, position: placeOfRelease(released, position) })
    : [];
}

export const startOf = rememberedBy((opening: Opening) => opening, asStart);

export async function loadDetermined(
  workspace: Pick<Workspace, "blobs">,
  { id, hash, released, determinedAt, opening }: PublicReview,
): Promise<DeterminedReview> {
  if (opening) return { ...startOf(await workspace.blobs.json<Opening>(hash)), determinedAt };
  const { manifest, rulebook, result } = await loadRevision(workspace, hash);
  const { actions, events } = manifest.inputs;
  return {
    id,
    clause: rulebook.calendar.clauses.effective,
    result,
    events: events && (await workspace.blobs.json<SinceCutOff>(events.table)),
    filed: filedActions((await loadSnapshot(workspace, { actions })).actions?.rows, result),
    determinedAt,
    released,
  };
}
