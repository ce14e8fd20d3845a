import type { Queries } from "../../db/database";
import type { EventRuling, Treatment } from "../../events/treatment";
import { indexOfOpening, openingPath } from "../../history/opening";
import { isInInputYears, OUTSIDE_YEARS, type CalendarDate } from "../../market/calendar-date";
import type { MarketEvent } from "../../market/market-event";
import { Refusal } from "../refusal";
import type { Signature } from "../reviews/manifest";

export interface StoredEvent {
  id: number;
  title: string;
  company: string;
  facts: MarketEvent;
  series: string[];
  recordedAt: string;
  withdrawn: boolean;
  /** The document in which it was announced. */
  source?: { name: string; hash: string };
  treatments: TreatmentState[];
}

export interface EventDecision extends Signature {
  ruling: EventRuling;
  title: string;
  /** For the record. It is never published. */
  reason: string;
  /** For the notice. */
  statement?: string;
}

export interface TreatmentState {
  id: string;
  series: string;
  decision: EventDecision | null;
  preparerIds: string[];
  releasedHash: string | null;
  position: number | null;
  /** When it was first released. */
  releasedAt: string | null;
  firstOn: CalendarDate | null;
  lastOn: CalendarDate | null;
  /** The proposal in spite of which a manager has let the release stand. */
  standsAgainst: string | null;
}

/** Everything that a series' committee votes on, and that is then released. Stored: add fields, but never rename or remove one. */
export interface SeriesTreatment {
  format: 1;
  /** The version of the arithmetic that worked it out. Version 2 recorded none. */
  engine?: number;
  event: { id: number; title: string; facts: MarketEvent };
  series: string;
  decision: EventDecision | null;
  indices: Treatment[];
}

const PREFIX = "event:";

/** It also stands in the log's `reviewId`, so that the embargo covers its entries. */
export function treatmentId(eventId: number, series: string): string {
  return `${PREFIX}${eventId}:${series}`;
}

export function eventOfTreatment(id: string): number | null {
  return id.startsWith(PREFIX) ? parseInt(id.slice(PREFIX.length)) : null;
}

const ROUTINE = "routine:";

/** Stands where a treatment's id would, for the files that a whole routine list issues. */
export function routineId(list: number): string {
  return `${ROUTINE}${list}`;
}

export function listOfRoutine(id: string): number | null {
  return id.startsWith(ROUTINE) ? Number(id.slice(ROUTINE.length)) : null;
}

/** Why an event that was recorded before dates were checked is given no treatment. What was released of one stands. */
export function whyMisdated({ facts, treatments }: Pick<StoredEvent, "facts" | "treatments">): string | null {
  const wrong = [facts.date, facts.announcedOn].find((date) => !isInInputYears(date));
  return wrong && !treatments.some(({ releasedHash }) => releasedHash)
    ? `${wrong} ${OUTSIDE_YEARS}, so this event changes no index. Withdraw it, and record it again with the right date.`
    : null;
}

export function seriesOfTreatment(id: string): string | null {
  return id.startsWith(PREFIX) ? id.slice(id.indexOf(":", PREFIX.length) + 1) : null;
}

type Filter = NonNullable<Parameters<Queries["marketEvent"]["findMany"]>[0]>;

/** The latest first. */
export async function listEvents(
  db: Queries,
  filter: Pick<Filter, "where" | "take" | "skip"> = {},
): Promise<StoredEvent[]> {
  const rows = await db.marketEvent.findMany({
    ...filter,
    orderBy: [{ date: "desc" }, { id: "desc" }],
    include: {
      treatments: {
        include: { releases: { orderBy: { throughSeq: "asc" }, take: 1, select: { at: true } } },
      },
    },
  });
  return rows.map(
    ({ id, title, company, facts, series, recordedAt, withdrawnAt, treatments, sourceName, sourceHash }) => ({
      id,
      title,
      company,
      series,
      facts: JSON.parse(facts) as MarketEvent,
      recordedAt: recordedAt.toISOString(),
      withdrawn: withdrawnAt !== null,
      ...(sourceName && sourceHash && { source: { name: sourceName, hash: sourceHash } }),
      treatments: treatments.map(({ releases, ...row }) => ({
        ...row,
        releasedAt: releases[0]?.at.toISOString() ?? null,
        decision: row.decision ? (JSON.parse(row.decision) as EventDecision) : null,
      })),
    }),
  );
}

export async function readEvent(db: Queries, id: number): Promise<StoredEvent> {
  const [event] =
    Number.isInteger(id) && Math.abs(id) < 2 ** 31 ? await listEvents(db, { where: { id } }) : [];
  if (!event) throw new Refusal("not-found", "There is no such event.");
  return event;
}

/** Without whatever else the object carries. */
export function contentOf({
  format,
  engine,
  event,
  series,
  decision,
  indices,
}: SeriesTreatment): SeriesTreatment {
  return { format, engine, event, series, decision, indices };
}

/** The page of the review, the opening, the event or the routine list that a `reviewId` stands for. `tab` is one of a review's. */
export function pageOf(reviewId: string, tab = ""): string {
  const [event, list] = [eventOfTreatment(reviewId), listOfRoutine(reviewId)];
  if (list !== null) return `/events?list=${list}`;
  const opened = indexOfOpening(reviewId);
  if (opened) return openingPath(opened);
  return event === null ? `/reviews/${reviewId}${tab}` : `/events/${event}`;
}
