import type { Context } from "../../governance/command";
import { listEvents, type StoredEvent } from "../../governance/events/stored-event";
import type { CalendarDate } from "../../market/calendar-date";
import { pageAmong, type Paged } from "../paging";
import { awaitsSomeone, liveEvents, releasedIn, type Standing } from "./live-events";

export interface EventRow extends Pick<StoredEvent, "id" | "title" | "withdrawn"> {
  announcedOn: CalendarDate;
  date: CalendarDate;
  stages: Standing[];
}

/** Those that await someone first, and then the latest. */
export async function eventRows(context: Context, asked: unknown): Promise<Paged & { rows: EventRow[] }> {
  const { db } = context.workspace;
  const live = await liveEvents(context);
  const stagesOf = new Map(live.map(({ event, stages }) => [event.id, stages]));
  const waiting = live.flatMap(({ event, stages }) => (stages.some(awaitsSomeone) ? event : []));
  const { paged, skip, take } = pageAmong(await db.marketEvent.count(), asked);
  const first = waiting.slice(skip, skip + take);
  const rest = await listEvents(db, {
    where: { id: { notIn: waiting.map(({ id }) => id) } },
    skip: Math.max(0, skip - waiting.length),
    take: take - first.length,
  });
  const rows = [...first, ...rest].map(({ id, title, withdrawn, facts, treatments }) => ({
    id,
    title,
    withdrawn,
    announcedOn: facts.announcedOn,
    date: facts.date,
    stages:
      stagesOf.get(id) ??
      treatments.flatMap(({ series, releasedHash }) => (releasedHash ? releasedIn(series) : [])),
  }));
  return { ...paged, rows };
}
