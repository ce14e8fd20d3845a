import Papa from "papaparse";
import { expect, test } from "vitest";
import { verifyPack } from "../../evidence/verify-pack";
import { eventTasks } from "../../queries/inbox/event-tasks";
import { companyHistory } from "../../queries/indices/company-history";
import { LogFilter, readLog } from "../../queries/record/decision-log";
import { eventRows } from "../../queries/events/event-list";
import { listAwaiting } from "../../notify/awaiting";
import { eventFile, eventView } from "../../queries/events/event-view";
import { suspensionClocks } from "../../queries/events/suspension-clocks";
import { membershipDownload, membershipOn } from "../../queries/indices/membership";
import { evidencePack } from "../../papers/review-downloads";
import { REASON } from "../../testing/committee";
import { loadDaily } from "../../testing/daily-data";
import { afterMarch, ASIA_TOP } from "../../testing/event-desk";
import { csv, rulebooks } from "../../testing/market";
import { tally } from "../committees/tally";

const rowsOf = ({ bytes }) => Papa.parse(bytes.toString().trim(), { header: true }).data;

test("a takeover is decided, approved and released, with a notice, files and a timeline, and can be undone", async () => {
  const c = await afterMarch();
  const eventId = await c.record({ type: "takeover", id: "C05", acceptance: "90%" });
  expect(await eventTasks(c.context("manager"))).toMatchObject([
    { title: "Takeover of Name C05", detail: expect.stringContaining("17 Apr 2026") },
  ]);
  await expect(c.manage("submit-event")).rejects.toThrow("First record the date and the price");
  await expect(c.decide({ kind: "terms", effective: "2026-04-25" })).rejects.toThrow("weekday");
  await c.decide({ kind: "terms", effective: "2026-04-22", price: "1.3" });
  await c.run("dual", "submit-event", await c.onEvent());
  await expect(c.voteOn("dual")).rejects.toThrow("helped to prepare");
  await c.voteOn("ann");
  await expect(c.voteOn("ann")).rejects.toThrow("You have voted");
  await expect(c.manage("release-event")).rejects.toThrow("needs 2 approvals");
  await c.voteOn("ben");
  await c.manage("release-event");

  expect(await c.members("2026-04-21")).toContain("C05");
  expect(await c.members("2026-04-22")).toHaveLength(19);
  expect(await membershipOn(c.workspace, "korea-tech-20", "2026-03-20")).toBeNull();
  expect((await c.db.notice.findFirst({ where: { kind: "event" } })).body).toContain(
    "22 Apr 2026: Name C05. Leaves at USD 1.3, rule 7.5.2.",
  );
  const [{ throughSeq }] = (await eventView(c.context("auditor"), eventId)).series[0].releases;
  const file = (name) => eventFile(c.context("auditor"), String(throughSeq), name);
  expect(rowsOf(await file("event-1-changes.csv"))).toMatchObject([
    { change: "delete", id: "C05", stated_price: "1.3", effective_date: "2026-04-22" },
  ]);
  const released = rowsOf(await file("korea-tech-20-2026-04-22-constituents.csv"));
  expect(released.reduce((total, { weight }) => total + Number(weight), 0)).toBeCloseTo(1, 10);
  const asOf = rowsOf(
    await membershipDownload(c.context("auditor"), "korea-tech-20", { date: "2026-04-22" }),
  );
  expect(asOf.map((row) => [row.id, row.weight])).toEqual(released.map((row) => [row.id, row.weight]));
  expect(
    (await companyHistory(c.context("auditor"), "C05")).moments.map(({ date, kind }) => `${date} ${kind}`),
  ).toEqual(["2026-04-22 left", "2026-04-20 event"]);
  expect(await c.log({ clause: "7.5.2" })).toMatchObject([{ action: "event-change", company: "C05" }]);

  await expect(c.run("manager", "withdraw-event", { eventId, reason: REASON })).rejects.toThrow(
    "It has been released",
  );
  await c.decide({ kind: "decline" });
  expect(await c.members("2026-04-22")).toHaveLength(19);
  await c.pass();
  expect(await c.members("2026-04-22")).toHaveLength(20);
  expect((await file("event-1-changes.csv")).name).toBe("SUPERSEDED-event-1-changes.csv");
  await c.run("manager", "withdraw-event", { eventId, reason: REASON });
  expect((await eventRows(c.context("manager"), 1)).rows).toMatchObject([{ withdrawn: true }]);
});

test("whoever recorded an event cannot vote on it, and nor can whoever stood aside from an earlier submission", async () => {
  const c = await afterMarch();
  await c.record({ type: "split", id: "C05", ratio: 2 }, "dual");
  const cast = async (who, choice) =>
    c.run(who, "vote-on-motion", { motionId: (await c.proposal()).motion.id, choice, comment: REASON });
  await c.manage("submit-event");
  await expect(c.voteOn("dual")).rejects.toThrow("helped to prepare");
  await cast("ann", "stand-aside");
  for (const who of ["ben", "cat"]) {
    await cast(who, "reject");
    await c.manage("submit-event");
    await expect(c.voteOn("ann")).rejects.toThrow("You have stood aside");
  }
  expect((await c.proposal()).motion.conflicts).toMatchObject([{ member: { id: "ann" }, recused: true }]);

  await c.record({ type: "split", id: "C05", ratio: 3, date: "2026-04-27" });
  await c.manage("submit-event");
  await c.voteOn("ann", "dual");
  expect(tally((await c.proposal()).motion).approvers).toEqual(["ann", "dual"]);
});

test("votes lapse when new prices change the replacement, a departure needs more of them, and outsiders wait for the release", async () => {
  const c = await afterMarch(ASIA_TOP, "asia-top-capped");
  await c.seat("Asia Top");
  const eventId = await c.record({ type: "delisting", id: "C05" });
  const stale = await c.onEvent();
  await c.manage("submit-event");
  await c.voteOn("ann", "ben");
  await loadDaily(c.context("manager"), { prices: [{ id: "C31", date: "2026-04-10", price: 69_500 }] });
  expect((await c.proposal()).stage).toBe("in-committee");
  await loadDaily(c.context("manager"), { prices: [{ id: "C33", date: "2026-04-13", price: 75_000 }] });
  await expect(c.voteOn("cat")).rejects.toThrow("Its inputs have changed since it was put to the committee");
  expect((await listAwaiting(c.workspace)).filter(({ awaits }) => awaits(c.context("cat").actor))).toEqual(
    [],
  );
  await expect(c.run("manager", "release-event", stale)).rejects.toThrow("has changed since you loaded it");
  await expect(c.manage("release-event")).rejects.toThrow("must be put to the committee");

  await expect(c.decide({ kind: "replacement", company: "C02" })).rejects.toThrow("cannot fill a place");
  await c.decide({ kind: "replacement", company: "C40" });
  await c.manage("submit-event");
  await expect(c.voteOn("dan")).rejects.toThrow("for the committee and the managers of Asia Top");
  await c.voteOn("ann", "ben");
  await expect(c.manage("release-event")).rejects.toThrow("needs 3 approvals");
  const seenBy = async (who) =>
    JSON.stringify([
      await eventView(c.context(who), eventId),
      await eventRows(c.context(who), 1),
      await readLog(c.context(who), LogFilter.parse({})),
    ]);
  expect(await seenBy("ann")).toContain("Fill the place with Name C40");
  expect(await seenBy("dan")).not.toContain("C40");
  const readers = async (who) =>
    (await eventView(c.context(who), eventId)).readings.rows.map((row) => row.who);
  expect(await readers("ann")).toEqual([c.context("ann").actor.name]);
  expect(await readers("dan")).toEqual([]);
  await c.voteOn("cat");
  await c.manage("release-event");
  expect(await seenBy("dan")).toContain("Fill the place with Name C40");
  expect((await c.db.notice.findFirst({ where: { kind: "event" } })).body).toContain(
    "Asia Top and Asia Top Capped\n",
  );
  expect((await membershipOn(c.workspace, "asia-top", "2026-04-15")).lines.map((held) => held.id)).toContain(
    "C40",
  );

  await c.record({ type: "shares", id: "C20", shares: 1_200_000, date: "2026-04-14" });
  c.setDay("2026-04-15");
  await expect(c.manage("submit-event")).rejects.toThrow("Rule 8.3 needed notice by 14 Apr 2026");
  await c.decide({ kind: "terms", effective: "2026-04-21" });
  expect(await c.proposal()).toMatchObject({ departs: false, needsChair: false });
  await c.decide({ kind: "terms", effective: "2026-04-17" });
  expect(await c.proposal()).toMatchObject({ departs: true, needsChair: true });

  await c.record({ type: "suspension", id: "C07", date: "2026-04-14" });
  c.setDay("2026-04-27");
  const clocks = () => suspensionClocks(c.context("dan"), [rulebooks.load("asia-top-capped")]);
  expect(await clocks()).toMatchObject([{ name: "Name C07", day: 10, days: 10, leavesOn: "2026-04-28" }]);
  await c.record({ type: "relisting", id: "C07", date: "2026-04-27" });
  expect(await clocks()).toEqual([]);
});

test("an open review goes stale when an event lands, and then takes in what its data is too old to show", async () => {
  const c = await afterMarch(ASIA_TOP, "asia-top-capped");
  await c.record({ type: "delisting", id: "C04" });
  await c.pass();
  expect((await membershipOn(c.workspace, "asia-top-capped", "2026-04-15")).reserve[0].company).toBe("C32");
  await c.record({
    type: "shares",
    id: "C20",
    shares: 1_015_000,
    announcedOn: "2026-08-03",
    date: "2026-08-03",
  });
  await c.pass();
  c.setDay("2026-09-01");
  // The capping prices are after the split, and include the new issue's.
  const cappingPrices = [
    ...ASIA_TOP.cappingPrices.map((row) => (row.id === "C10" ? { ...row, price: 45_000 } : row)),
    { id: "NEW", price: 150_000 },
  ];
  await c.open({ ...ASIA_TOP, cappingPrices }, { month: "2026-09", indexId: "asia-top-capped" });
  const verdict = async (company) =>
    (await c.review()).result.companies.find((outcome) => outcome.company === company);
  expect(await verdict("C04")).toMatchObject({ isMember: false, verdict: { clause: "7.1.1" } });
  expect(await verdict("C31")).toMatchObject({ wasMember: true });
  await c.approve();

  const september = { announcedOn: "2026-09-01", date: "2026-09-07" };
  await c.record({ type: "split", id: "C45", ratio: 2, ...september });
  expect((await c.review()).stale).toBeNull();
  await c.record({ type: "split", id: "C10", ratio: 2, ...september });
  expect((await c.review()).stale).toBe(
    "Event 4, “Split: Name C10”, has been recorded since this revision was computed.",
  );
  await expect(c.act("manager", "release-review")).rejects.toThrow("Event 4");
  await c.pass();
  const madeStale = async (number) => (await eventView(c.context("ann"), number)).staleReviews.length;
  expect([await madeStale(3), await madeStale(4)]).toEqual([0, 1]);
  await c.record({ type: "merger", id: "C06", otherId: "C01", ...september });
  await c.pass();
  await c.record({
    type: "new_issue",
    id: "NEW",
    name: "Newcomer",
    country: "HK",
    currency: "USD",
    price: 150_000,
    shares: 1e6,
    offeredShares: 4e5,
    underlying: ["all-world"],
    ...september,
  });
  await c.pass();
  await c.record({ type: "scrip", id: "C11", ratio: 1.25, announcedOn: "2026-09-01", date: "2026-09-21" });

  await c.pass();
  // Both are judged at the close before the ex-date, and would go the other way at the cut-off's price.
  const rights = { type: "rights", ratio: 1.5, ...september };
  c.setDay("2026-09-04");
  await loadDaily(c.context("manager"), {
    prices: [
      { id: "C12", date: "2026-09-04", price: 120_000 },
      { id: "C13", date: "2026-09-04", price: 70_000 },
    ],
  });
  await c.record({ ...rights, id: "C12", amount: 100_000 });
  await c.record({ ...rights, id: "C13", amount: 80_000 });

  await c.act("manager", "refresh-review");
  const { stale, result } = await c.review();
  const held = new Map(result.lines.map((constituent) => [constituent.id, constituent]));
  expect([stale, held.size, held.has("C06")]).toEqual([null, 30, false]);
  expect((await verdict("C06")).verdict.evidence).toMatchObject({
    rule: "event",
    about: "Merger of Name C06 into Name C01",
  });
  expect(held.get("C10")).toMatchObject({ shares: "2000000", price: "45000" });
  expect(["C12", "C13"].map((wanted) => held.get(wanted).shares)).toEqual(["1500000", "1000000"]);
  expect(held.get("NEW")).toMatchObject({ investability: "0.4" });
  const { id: reviewId } = await c.release();
  expect(verifyPack("pack.zip", (await evidencePack(c.context("auditor"), reviewId)).bytes).faults).toEqual(
    [],
  );

  // The review has the scrip issue's shares already, so that adjusts only the price, and it has a later count for C20.
  const after = (await membershipOn(c.workspace, "asia-top-capped", "2026-09-21")).lines;
  expect(
    ["C10", "C11", "C20"].map((wanted) => after.find((constituent) => constituent.id === wanted).shares),
  ).toEqual(["2000000", "1250000", "1000000"]);
  expect(
    (await eventRows(c.context("manager"), 1)).rows.flatMap(({ stages }) => stages.map(({ stage }) => stage)),
  ).not.toContain("outdated");
});

test("a file of events is taken whole or not at all, and each fault names its row and cause", async () => {
  const c = await afterMarch();
  const load = (...rows) =>
    c.run("manager", "import-events", {
      files: {
        file: csv(
          "events.csv",
          rows.map((row) => ({ announced_on: "2026-04-14", date: "2026-04-20", ...row })),
        ),
      },
    });
  const faults = (...rows) =>
    load(...rows).catch(({ problems }) =>
      problems.map(({ file, row, column, message }) => `${file} ${row} ${column}: ${message}`),
    );
  const split = { type: "Split", id: "C05", ratio: 2 };
  expect(
    await faults(split, { type: "rights", id: "C06", ratio: 2 }, { type: "delisting", id: "C07", ratio: 3 }),
  ).toEqual([
    "events.csv 3 amount: is needed for rights",
    "events.csv 4 ratio: has no meaning for delisting; leave it blank",
  ]);
  expect(await load(split, { type: "free float", id: "C06", free_float: "45%" })).toEqual({
    eventIds: [1, 2],
    doubts: [],
  });
  expect(await faults(split)).toEqual(["events.csv 2 id: already has this on record, as event 1"]);
  await expect(c.record({ type: "consolidation", id: "C05", ratio: 10 })).rejects.toThrow(
    "must be less than 1",
  );
  await expect(c.record({ type: "takeover", id: "C05", acceptance: "most" })).rejects.toThrow(
    "“Acceptances” is not a number",
  );
  expect(await c.db.marketEvent.count()).toBe(2);
});
