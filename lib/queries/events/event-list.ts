import type { Context } from "../../governance/command";
import { listEvents, treatmentId, type StoredEvent } from "../../governance/events/stored-event";
import type { CalendarDate } from "../../market/calendar-date";
import { pageAmong, type Paged } from "../paging";
import { awaitsSomeone, liveEvents, releasedIn, type Standing } from "./live-events";
import { routineWork } from "./open-proposals";

export interface EventRow extends Pick<StoredEvent, "id" | "title" | "withdrawn"> {
  type: StoredEvent["facts"]["type"];
  lineId: string;
  announcedOn: CalendarDate;
  date: CalendarDate;
  stages: Standing[];
  /** The series in which it is on the routine list. */
  routineIn: string[];
}

/** Those that await someone first, and then the latest. With `list`, only those that a routine list released. */
export async function eventRows(
  context: Context,
  asked: unknown,
  list?: number,
): Promise<Paged & { rows: EventRow[] }> {
  const { db } = context.workspace;
  const live = await liveEvents(context);
  const stagesOf = new Map(live.map(({ event, stages }) => [event.id, stages]));
  const { covered } = await routineWork(context);
  const waiting = live.flatMap(({ event, stages }) => (!list && stages.some(awaitsSomeone) ? event : []));
  const where = list ? { treatments: { some: { releases: { some: { list } } } } } : {};
  const { paged, skip, take } = pageAmong(await db.marketEvent.count({ where }), asked);
  const first = waiting.slice(skip, skip + take);
  const rest = await listEvents(db, {
    where: { ...where, id: { notIn: waiting.map(({ id }) => id) } },
    skip: Math.max(0, skip - waiting.length),
    take: take - first.length,
  });
  const rows = [...first, ...rest].map(({ id, title, withdrawn, facts, treatments }) => ({
    id,
    title,
    withdrawn,
    type: facts.type,
    lineId: facts.id,
    announcedOn: facts.announcedOn,
    date: facts.date,
    routineIn: (stagesOf.get(id) ?? []).flatMap(({ series }) =>
      covered.has(treatmentId(id, series)) ? series : [],
    ),
    stages:
      stagesOf.get(id) ??
      treatments.flatMap(({ series, releasedHash }) => (releasedHash ? releasedIn(series) : [])),
  }));
  return { ...paged, rows };
}
