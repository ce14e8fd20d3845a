import { businessDays } from "../../events/business-days";
import type { Context } from "../../governance/command";
import { seriesOf } from "../../governance/committees/committee";
import { listEvents, type SeriesTreatment } from "../../governance/events/stored-event";
import { loadTimeline } from "../../governance/timeline/load-timeline";
import { dateOf, type CalendarDate } from "../../market/calendar-date";
import { compositionOn } from "../../market/composition";
import type { Rulebook } from "../../rulebook/rulebook";

export interface SuspensionClock {
  eventId: number;
  name: string;
  index: string;
  clause: string;
  since: CalendarDate;
  /** Today's number among the business days of the suspension, from 1. */
  day: number;
  days: number;
  leavesOn: CalendarDate;
  /** What has been released about it, if anything has. */
  settled: string | null;
}

/** Each suspended member of an index whose rules limit how long it may stay. */
export async function suspensionClocks(
  { workspace }: Context,
  rulebooks: readonly Rulebook[],
): Promise<SuspensionClock[]> {
  const today = dateOf(workspace.now());
  const where = { withdrawnAt: null, type: { in: ["suspension", "relisting"] }, date: { lte: today } };
  const latestFirst = await listEvents(workspace.db, { where });
  const running = latestFirst.filter(
    (event) =>
      event.facts.type === "suspension" &&
      latestFirst.find(({ facts }) => facts.id === event.facts.id) === event,
  );
  const clocks: SuspensionClock[] = [];
  for (const rulebook of running.length > 0 ? rulebooks : []) {
    const limit = rulebook.maintenance?.suspension?.limit;
    if (!limit || rulebook.reviewedWith) continue;
    const held = compositionOn(await loadTimeline(workspace, rulebook.id, today), today);
    for (const { id: eventId, facts, treatments } of running) {
      const line = held.get(facts.id);
      if (!line) continue;
      const calendar =
        (await workspace.db.calendar.findUnique({ where: { country: line.listedIn ?? line.country } })) ??
        undefined;
      let day = 1;
      for (
        let date = businessDays(facts.date, 1, calendar);
        date <= today;
        date = businessDays(date, 1, calendar)
      )
        day++;
      const hash = treatments.find(({ series }) => series === seriesOf(rulebook))?.releasedHash;
      const settled = hash
        ? ((await workspace.blobs.json<SeriesTreatment>(hash)).decision?.title ?? null)
        : null;
      const leavesOn = businessDays(facts.date, limit.days, calendar);
      clocks.push({
        eventId,
        name: line.name,
        index: seriesOf(rulebook),
        ...limit,
        since: facts.date,
        day,
        leavesOn,
        settled,
      });
    }
  }
  return clocks;
}
