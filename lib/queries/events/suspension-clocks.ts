import { businessDays } from "../../market/business-days";
import type { Context } from "../../governance/command";
import { seriesOf } from "../../governance/committees/committee";
import { knownEvents } from "../../governance/events/recorded-events";
import { readEvent, type SeriesTreatment } from "../../governance/events/stored-event";
import type { ZonedRulebook } from "../../governance/rulebooks/current-rulebook";
import { loadTimeline } from "../../governance/timeline/load-timeline";
import { untilLogged } from "../../governance/until-logged";
import type { Workspace } from "../../governance/workspace";
import type { CalendarDate } from "../../market/calendar-date";
import { compositionOn } from "../../market/composition";
import { dateIn } from "../../market/time-zone";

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
export function suspensionClocks(
  { workspace }: Context,
  rulebooks: readonly ZonedRulebook[],
): Promise<SuspensionClock[]> {
  const now = workspace.now();
  const days = rulebooks.map(({ id, zone }) => [id, dateIn(zone, now)]);
  return remembered(workspace, days, () => clocksAt(workspace, rulebooks, now));
}

const remembered = untilLogged<SuspensionClock[]>();

async function clocksAt(
  workspace: Workspace,
  rulebooks: readonly ZonedRulebook[],
  now: Date,
): Promise<SuspensionClock[]> {
  const latestFirst = (await knownEvents(workspace))
    .filter(({ facts }) => facts.type === "suspension" || facts.type === "relisting")
    .sort((a, b) => b.facts.date.localeCompare(a.facts.date) || b.id - a.id);
  const clocks: SuspensionClock[] = [];
  for (const rulebook of rulebooks) {
    const limit = rulebook.maintenance?.suspension?.limit;
    if (!limit || rulebook.reviewedWith) continue;
    const today = dateIn(rulebook.zone, now);
    const begun = latestFirst.filter(({ facts }) => facts.date <= today);
    const last = new Map(begun.toReversed().map((event) => [event.facts.id, event]));
    const running = begun.filter(
      (event) => event.facts.type === "suspension" && last.get(event.facts.id) === event,
    );
    if (running.length === 0) continue;
    const held = compositionOn(await loadTimeline(workspace, rulebook.id, today), today);
    for (const { id: eventId, facts } of running) {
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
      const { treatments } = await readEvent(workspace.db, eventId);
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
