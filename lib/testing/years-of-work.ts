import { randomUUID } from "node:crypto";
import { seededRandom } from "../demo/data/made-up-market";
import { COMMANDS } from "../governance/all-commands";
import { seriesOf } from "../governance/committees/committee";
import { openItems } from "../governance/reviews/checklist";
import { loadReview } from "../governance/reviews/load-review";
import { currentRulebook } from "../governance/rulebooks/current-rulebook";
import { businessDays } from "../market/business-days";
import { addMonths } from "../market/calendar-date";
import { routineView } from "../queries/routine/routine-view";
import { countriesOf } from "../rulebook/geography";
import { isReviewMonth, reviewDates } from "../rulebook/review-calendar";
import { csv, range, rulebooks } from "./market";

const ROLES = {
  admin: "administrator",
  manager: "manager",
  checker: "manager",
  ann: "member",
  ben: "member",
};
const REASON = "Made up, to give a workspace some years.";
/** An event or a review is released so many business days before it takes effect. */
const NOTICE = 4;

/**
 * Runs a made-up market through the real commands, from a day on. GEIS is reviewed each quarter on all the `lines`,
 * and each of so many `others` once a year on a part of them. Every event is a split or a consolidation, released on
 * the routine list. Closes are loaded and levels are published `daysAtOnce` business days at a time.
 */
export async function yearsOfWork(opened, { from, lines: count, others, eventsAYear, daysAtOnce }) {
  let [today, time] = [from, Date.parse(`${from}T09:00:00Z`)];
  const workspace = { ...opened, now: () => new Date(++time) };
  const people = Object.entries(ROLES).map(([id, role]) => ({
    id,
    name: id,
    roles: [role],
    email: `${id}@example.test`,
  }));
  await workspace.db.user.createMany({
    data: people.map((own) => ({ ...own, passwordHash: "unused", createdAt: new Date(time) })),
  });
  const context = (who) => ({ workspace, actor: people.find(({ id }) => id === who) });
  const run = (who, name, input) => COMMANDS[name].run(context(who), input, randomUUID());

  const random = seededRandom(18);
  const countries = countriesOf(rulebooks.load("geis"));
  const lines = range(1, count).map((rank) => ({
    ...{
      id: `L${rank}`,
      name: `Made-up company ${rank}`,
      country: countries[rank % Math.min(countries.length, Math.ceil(count / 20))],
    },
    ...{
      currency: "USD",
      free_float: 0.8,
      icb: "10102010",
      price: 50,
      shares: 2 ** 16 * Math.ceil(3e5 / rank ** 0.8),
    },
  }));
  const indices = [{ rulebook: await currentRulebook(workspace, "geis"), has: () => true }];
  for (const number of range(1, others)) {
    const month = 3 * (1 + (number % 4));
    const held = Math.max(2, Math.floor(Math.min(count / others / 2, 4000 / number ** 2)));
    const text = `id: bench-${number}\nname: Bench ${number}\nseries: Bench
calendar: { months: [${month}], cutOff: last-business-day, cutOffMonths: { ${month}: ${month - 2} } }
selection: { count: ${held}, enterAt: ${held}, exitAt: ${held + 1} }`;
    await run("admin", "add-index", { files: { rulebook: { name: "own.yaml", bytes: Buffer.from(text) } } });
    const has = (_, place) => place % others === number - 1 && place < 2 * held * others;
    indices.push({ rulebook: await currentRulebook(workspace, `bench-${number}`), has });
  }
  for (const series of new Set(indices.map(({ rulebook }) => seriesOf(rulebook)))) {
    const terms = { series, scope: ["actions"], until: "2100-01-01", reason: REASON };
    const { delegationId, motionId } = await run("manager", "propose-delegation", terms);
    for (const who of ["ann", "ben"]) await run(who, "vote-on-motion", { motionId, choice: "approve" });
    await run("manager", "release-delegation", { delegationId });
  }

  /** The reviews whose cut-off has passed, each with its file of that day. The first have today's. */
  let due = [];
  function cutOff(isDue) {
    for (const { rulebook, has } of indices)
      for (const month of range(0, 3).map((ahead) => addMonths(today.slice(0, 7), ahead))) {
        const dates = isReviewMonth(rulebook, month) && reviewDates(rulebook, month);
        if (dates && isDue(dates))
          due.push({
            indexId: rulebook.id,
            month,
            ...dates,
            securities: csv("securities.csv", lines.filter(has)),
          });
      }
  }
  cutOff((dates) => dates.cutOff < today && dates.effective > today);

  async function open({ indexId, month, securities }) {
    return (await run("manager", "open-review", { indexId, month, files: { securities } })).reviewId;
  }
  async function release(reviewId) {
    const act = async (who, name, input) =>
      run(who, name, {
        reviewId,
        revisionHash: (await loadReview(workspace, reviewId)).revisionHash,
        ...input,
      });
    const items = openItems(await loadReview(workspace, reviewId));
    const subjects = items.flatMap(({ kind, subject }) => (kind === "acceptance" ? subject : []));
    for (const { kind, subject } of items)
      if (kind !== "acceptance") await act("manager", "answer-finding", { subject, reason: REASON });
    if (subjects.length > 0) await act("manager", "accept-changes", { subjects });
    await act("manager", "submit-review");
    for (const who of ["ann", "ben"]) await act(who, "cast-vote", { choice: "approve" });
    await act("manager", "release-review");
  }

  let [announcedTo, owed, turn] = [businessDays(today, NOTICE), 0, 0];
  const coming = new Map();
  async function announce(until) {
    const rows = [];
    for (; announcedTo < until; announcedTo = businessDays(announcedTo, 1))
      for (owed += eventsAYear / 261; owed >= 1; owed--) {
        // Each line has its turn, so none has two events on one day, and it is split and consolidated by turns.
        const line = lines[(turn * 7919) % count];
        const ratio = Math.floor(turn++ / count) % 2 === 0 ? 2 : 0.5;
        const date = businessDays(announcedTo, 1);
        coming.set(date, [...(coming.get(date) ?? []), { line, ratio }]);
        rows.push({
          type: ratio > 1 ? "split" : "consolidation",
          id: line.id,
          announced_on: today,
          date,
          ratio,
        });
      }
    if (rows.length === 0) return;
    await run("manager", "import-events", { files: { file: csv("events.csv", rows) } });
    const listed = (await routineView(context("manager"))).rows;
    if (listed.length === 0) return;
    await run("manager", "submit-routine", { rows: listed });
    await run("checker", "release-routine", { rows: listed });
  }

  let started = "~";
  async function nextDays(until) {
    const horizon = businessDays(today, daysAtOnce + NOTICE);
    const reviews = due.filter(({ effective }) => effective <= horizon);
    due = due.filter((review) => !reviews.includes(review));
    for (const review of reviews) {
      await release(await open(review));
      if (review.effective < started) started = review.effective;
    }
    await announce(horizon);

    const closes = ["id,date,price"];
    for (let days = 0; days < daysAtOnce && today < until; days++, today = businessDays(today, 1)) {
      for (const { line, ratio } of coming.get(today) ?? [])
        Object.assign(line, { price: line.price / ratio, shares: line.shares * ratio });
      coming.delete(today);
      for (const line of lines) {
        line.price = Number((line.price * (0.99 + random() / 50)).toPrecision(6));
        closes.push(`${line.id},${today},${line.price}`);
      }
      cutOff((dates) => dates.cutOff === today);
    }
    time = Date.parse(`${today}T09:00:00Z`);
    const prices = { name: "prices.csv", bytes: Buffer.from(closes.join("\n")) };
    await run("manager", "load-daily-data", { files: { prices } });
    if (started >= today) return;
    const { left } = await run("manager", "publish-day", {});
    const stuck = left.find(({ why }) => !/No review of it|Its first review|No price of its lines/.test(why));
    if (stuck) throw new Error(`${stuck.indexId} was not published on ${today}: ${stuck.why}`);
  }

  return {
    workspace,
    context,
    run,
    /** Goes on to the morning of a business day. */
    async until(day, onStep = (_today) => undefined) {
      while (today < day) await nextDays(day).then(() => onStep(today));
    },
  };
}
