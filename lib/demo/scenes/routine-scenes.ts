import { seriesOf } from "../../governance/committees/committee";
import { proposalsFor, worldOf } from "../../governance/events/proposal";
import { watchedEvents } from "../../governance/events/watch";
import { latestDelegations } from "../../governance/routine/delegation";
import { routineRows } from "../../governance/routine/routine-list";
import { ALL_SCOPES } from "../../governance/routine/scope";
import type { Candidate } from "../../governance/routine/work-out-together";
import { loadTimeline } from "../../governance/timeline/load-timeline";
import { businessDays } from "../../market/business-days";
import { addDays, dateOf, monthsAfter } from "../../market/calendar-date";
import { compositionOn, type HeldLine } from "../../market/composition";
import { HOUR, type Cast, type DemoSession, type Scene } from "../demo-session";

const SCOPE = ALL_SCOPES.filter((scope) => scope !== "suspensions");
/** Its delegation is about to end, and the next is before its committee. */
const RENEWING = "ASEAN";

/** Every committee delegates its routine work. */
export async function delegateRoutine(demo: DemoSession, cast: Cast, now: Date): Promise<void> {
  const { rulebooks } = demo.workspace;
  for (const series of new Set(rulebooks.ids.map((id) => seriesOf(rulebooks.load(id))))) {
    const until = series === RENEWING ? addDays(dateOf(now), 21) : monthsAfter(dateOf(now), 6);
    const reason = "Made up for the demo. These treatments leave nothing to judge.";
    const put = await demo.run(cast.manager, "propose-delegation", { series, scope: SCOPE, until, reason });
    for (const member of [cast.memberA, cast.memberB, cast.memberC])
      await demo.run(member, "vote-on-motion", { motionId: put.motionId, choice: "approve" });
    await demo.run(cast.manager, "release-delegation", { delegationId: put.delegationId });
  }
}

/** Submits whatever is on the list, and gives the rows. */
export async function submitList(
  demo: DemoSession,
  by: Cast["manager"],
): Promise<{ eventId: number; series: string; hash: string }[]> {
  const { workspace } = demo;
  const events = await watchedEvents(workspace.db);
  const world = await worldOf(workspace, events);
  const candidates: Candidate[] = [];
  for (const event of events)
    for (const proposal of await proposalsFor(workspace, event, world)) candidates.push({ event, proposal });
  const listed = await routineRows(workspace, world, candidates, await latestDelegations(workspace));
  const rows = listed.map(({ proposal: { event, series, hash } }) => ({ eventId: event.id, series, hash }));
  if (rows.length > 0) await demo.run(by, "submit-routine", { rows });
  return rows;
}

/** Corporate actions that are still to come, and a delegation that awaits its last vote. */
export function routineScenes(demo: DemoSession, now: Date): Scene[] {
  const today = dateOf(now);
  const held = async (indexId: string, place: number): Promise<HeldLine | undefined> =>
    [...compositionOn(await loadTimeline(demo.workspace, indexId), today).values()][place];
  return [
    {
      // Before the reviews that are under way were opened, so that those are up to date.
      at: now.getTime() - 59 * HOUR,
      async play({ manager }) {
        const [korean, top] = [await held("korea-tech-20", 11), await held("asia-top-capped", 9)];
        const amount = (Number(top?.price) / 50).toPrecision(2);
        for (const [days, facts] of [
          [6, { type: "split", id: korean?.id, ratio: "4" }],
          [7, { type: "capital_repayment", id: top?.id, amount: String(Number(amount)) }],
        ] as const)
          if (facts.id)
            await demo.run(manager, "record-event", {
              ...facts,
              announcedOn: businessDays(today, -3),
              date: businessDays(today, days),
            });
      },
    },
    {
      at: now.getTime() - 26 * HOUR,
      async play({ manager, memberB, memberC }) {
        const { motionId } = await demo.run(manager, "propose-delegation", {
          series: RENEWING,
          scope: ALL_SCOPES,
          until: monthsAfter(today, 12),
          reason: "Made up for the demo. The present one is about to end. This one adds suspensions.",
        });
        for (const member of [memberB, memberC])
          await demo.run(member, "vote-on-motion", { motionId, choice: "approve" });
      },
    },
  ];
}
