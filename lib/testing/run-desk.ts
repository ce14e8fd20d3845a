import { proposalsFor } from "../governance/events/proposal";
import { readEvent } from "../governance/events/stored-event";
import { businessDays } from "../market/business-days";
import { addDays } from "../market/calendar-date";
import { groupBy } from "../market/group-by";
import { noticeDeadlines, quartersToOpen } from "../queries/events/live-events";
import { determinationDay } from "../rulebook/review-calendar";
import { committee, REASON } from "./committee";
import { loadDaily, publishDaily } from "./daily-data";
import { weekdays } from "./lines";
import { reviewsIn } from "./market-history";
import { LAST_DAY } from "./random-market";

/**
 * Takes a workspace through a random market by its real commands, as a desk would that accepted every proposal. An
 * event is recorded on any day from its announcement to the next sitting on a review, and so often after it has taken
 * effect, and after others that come later.
 */
export async function runDesk(market) {
  const c = await committee();
  const pick = (items) => items[Math.floor(market.random() * items.length)];
  const manager = c.context("manager");
  const tasks = [];

  const sittings = [LAST_DAY];
  for (const { rulebook, month, dates } of reviewsIn(market)) {
    const determined = determinationDay(month, {});
    // A derived index is opened on its parent's release, so that cannot wait.
    const feeds = market.indices.length > 1 && rulebook.id === market.indices[0];
    const final = feeds ? determined : pick(weekdays(dates.capping ?? determined, dates.lastClose));
    sittings.push(determined, dates.capping ?? determined, final);
    let reviewId;
    const approve = async () => {
      c.turnTo(reviewId);
      if ((await c.review()).stale) await c.act("manager", "refresh-review");
      if ((await c.review()).state === "draft") await c.approve();
    };
    tasks.push({
      day: determined,
      async run() {
        ({ id: reviewId } = await c.open(
          { securities: market.rowsOn(dates.cutOff) },
          { month, indexId: rulebook.id },
        ));
        await approve();
        await c.announce(determined);
      },
    });
    tasks.push({
      day: final,
      async run() {
        c.turnTo(reviewId);
        if ((await c.review()).stale) await c.act("manager", "refresh-review");
        if (dates.capping) {
          const { opens, closes } = market.days.get(dates.capping);
          await c.load({
            cappingPrices: [...opens].map(([id, price]) => ({ id, price: closes.get(id) ?? price })),
          });
        }
        await approve();
        await c.act("manager", "release-review");
      },
    });
  }

  const recordings = market.events.map((event) => {
    const last = sittings.filter((day) => day >= event.announcedOn).sort()[0];
    const soon = [businessDays(event.announcedOn, pick([0, 1, 3, 12])), last].sort()[0];
    // The rules set a least notice for these, and a line that an event brings must be on record before its own events.
    const prompt = ["shares", "hfcaa", "new_issue", "spin_off"].includes(event.type);
    return { day: prompt ? event.announcedOn : soon, event };
  });
  const bringing = (id) =>
    recordings.find(
      ({ event }) =>
        (event.type === "spin_off" ? event.otherId : event.type === "new_issue" && event.id) === id,
    );
  for (const recording of recordings)
    for (const source of [recording.event.id, recording.event.otherId].map(bringing))
      if (source && source !== recording && source.day > recording.day) source.day = recording.day;

  let loaded = "2026-02-27";
  async function loadCloses(through) {
    const prices = [...market.days]
      .filter(([date]) => date > loaded && date <= through)
      .flatMap(([date, { closes }]) => [...closes].map(([id, price]) => ({ id, date, price })));
    if (prices.length > 0) await loadDaily(manager, { prices });
    loaded = through;
  }

  const suspensions = [];
  const proposalsOf = async (eventId) => proposalsFor(c.workspace, await readEvent(c.db, eventId));
  const act = ({ event, series, hash }, name, input) =>
    c.run("manager", name, { eventId: event.id, series, hash, ...input });

  /** Where the rules leave it to a person, a suspended member goes when its time is up, unless dealing has resumed. */
  async function decideSuspensions(recorded) {
    for (const { eventId, event } of suspensions)
      for (const proposal of await proposalsOf(eventId)) {
        const { leavesOn } =
          proposal.indices.flatMap(({ reasons }) => reasons).find(({ kind }) => kind === "clock") ?? {};
        const day = leavesOn ?? proposal.decision?.ruling.effective;
        const resumed = recorded.some(
          ({ type, id, date }) => type === "relisting" && id === event.id && date > event.date && date <= day,
        );
        if (proposal.decision && resumed)
          await act(proposal, "decide-event", { kind: "rules", reason: REASON });
        else if (leavesOn && !proposal.decision && !resumed)
          await act(proposal, "decide-event", { kind: "terms", effective: leavesOn, reason: REASON }).catch(
            (error) => {
              if (!error.message.includes("would change nothing")) throw error;
            },
          );
      }
  }

  /** One at a time, because each release can alter the others. */
  async function clearInbox(recorded) {
    for (let turn = 0; turn < 60; turn++) {
      await decideSuspensions(recorded);
      for (const { month } of await quartersToOpen(manager))
        await c.run("manager", "open-quarter", { month });
      const waiting = await noticeDeadlines(manager);
      if (waiting.length === 0) return;
      const { event } = pick(waiting);
      let proposal = (await proposalsOf(event.id)).find(
        ({ stage, awaits }) => !awaits && !["released", "no-change"].includes(stage),
      );
      const again = async () =>
        (proposal = (await proposalsOf(event.id)).find(({ id }) => id === proposal.id));
      if (proposal.stage === "undecided") {
        const { latitude } = proposal.indices.find((index) => index.latitude);
        await act(proposal, "decide-event", {
          kind: "terms",
          effective: latitude.earliest ?? event.facts.date,
          reason: REASON,
        });
        await again();
      }
      await act(proposal, "submit-event");
      await again();
      for (const who of ["ann", "ben", "cat"].slice(0, proposal.departs ? 3 : 2))
        await c.run(who, "vote-on-motion", { motionId: proposal.motion.id, choice: "approve" });
      await act(proposal, "release-event");
    }
    throw new Error(`The inbox never empties: ${JSON.stringify(await noticeDeadlines(manager))}`);
  }

  const recorded = [];
  const [eventsOn, tasksOn] = [groupBy(recordings, ({ day }) => day), groupBy(tasks, ({ day }) => day)];
  for (const day of [...new Set([...eventsOn.keys(), ...tasksOn.keys()])].sort()) {
    c.setDay(day);
    await loadCloses(addDays(day, -1));
    for (const { event } of eventsOn.get(day) ?? []) {
      const [eventId] = (await c.run("manager", "record-event", event)).eventIds;
      recorded.push(event);
      if (event.type === "suspension") suspensions.push({ eventId, event });
    }
    await clearInbox(recorded);
    for (const task of tasksOn.get(day) ?? []) {
      await task.run();
      await clearInbox(recorded);
    }
  }
  c.setDay(addDays(LAST_DAY, 1));
  await loadCloses(LAST_DAY);
  await clearInbox(recorded);
  for (const indexId of market.indices) await publishDaily(manager, indexId);
  return c;
}
