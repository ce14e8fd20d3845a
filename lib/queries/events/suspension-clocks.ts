import { businessDays } from "../../market/business-days";
import type { Context } from "../../governance/command";
import { seriesOf } from "../../governance/committees/committee";
import { listEvents, whyMisdated, type SeriesTreatment } from "../../governance/events/stored-event";
import type { ZonedRulebook } from "../../governance/rulebooks/current-rulebook";
import { loadTimeline } from "../../governance/timeline/load-timeline";
import type { CalendarDate } from "../../market/calendar-date";
import { compositionOn } from "../../market/composition";
import { dateIn, latestDayBegun } from "../../market/time-zone";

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
  rulebooks: readonly ZonedRulebook[],
): Promise<SuspensionClock[]> {
  const now = workspace.now();
  const where = {
    withdrawnAt: null,
    type: { in: ["suspension", "relisting"] },
    date: { lte: latestDayBegun(now) },
  };
  const latestFirst = (await listEvents(workspace.db, { where })).filter((event) => !whyMisdated(event));
  const clocks: SuspensionClock[] = [];
  for (const rulebook of rulebooks) {
    const limit = rulebook.maintenance?.suspension?.limit;
    if (!limit || rulebook.reviewedWith) continue;
    const today = dateIn(rulebook.zone, now);
    const begun = latestFirst.filter(({ facts }) => facts.date <= today);
    const running = begun.filter(
      (event) =>
        event.facts.type === "suspension" && begun.find(({ facts }) => facts.id === event.facts.id) === event,
    );
    if (running.length === 0) continue;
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
