import { expect, test } from "vitest";
import { supposedRules } from "../../analysis/scenario";
import { tradesFor } from "../../analysis/trades";
import { backTestRules } from "../../queries/analysis/back-test-rules";
import { releasedReviews, watchList } from "../../queries/analysis/outlook";
import { quartersToOpen } from "../../queries/events/live-events";
import { eventTasks } from "../../queries/inbox/event-tasks";
import { membershipOn } from "../../queries/indices/membership";
import { REASON, STANDARD } from "../../testing/committee";
import { loadDaily } from "../../testing/daily-data";
import { afterMarch, ASIA_TOP } from "../../testing/event-desk";
import { weekdays } from "../../testing/lines";
import { csv, id, range } from "../../testing/market";
import { holdsOn } from "../levels/holds";

const heldOn = async (c, index, date, wanted) =>
  (await membershipOn(c.workspace, index, date)).lines.find((line) => line.id === wanted);

/** The delisting takes effect first, and takes the reserve that the takeover was released with. */
async function outOfOrder() {
  const c = await afterMarch(ASIA_TOP, "asia-top-capped");
  c.setDay("2026-04-01");
  const takeover = await c.record({
    type: "takeover",
    id: "C05",
    acceptance: 0.9,
    announcedOn: "2026-04-01",
  });
  await c.pass();
  await c.record({ type: "delisting", id: "C06", announcedOn: "2026-04-06", date: "2026-04-07" });
  await c.pass();
  c.turnToEvent(takeover);
  return { ...c, takeover, inbox: () => eventTasks(c.context("manager")) };
}

test("a release that an earlier event overtakes is out of date until it is amended, however long that takes", async () => {
  const c = await outOfOrder();
  expect(await c.members("2026-04-07")).toContain("C31");
  for (const day of ["2026-04-07", "2026-04-20", "2026-08-03"]) {
    c.setDay(day);
    expect((await c.proposal()).stage, day).toBe("outdated");
    expect(await c.inbox(), day).toMatchObject([{ title: "Takeover of Name C05" }]);
  }
  await c.pass();
  const members = await c.members("2026-04-20");
  expect(members).toHaveLength(30);
  expect(members).toEqual(expect.arrayContaining(["C31", "C32"]));
  expect(await c.inbox()).toEqual([]);
});

test("a manager may let such a release stand, on the record, until the rules' answer moves again", async () => {
  const c = await outOfOrder();
  await c.manage("let-release-stand", { reason: REASON });
  expect(await c.inbox()).toEqual([]);
  expect(await c.log({ action: "let-release-stand" })).toMatchObject([{ reason: REASON }]);
  await expect(c.manage("let-release-stand", { reason: REASON })).rejects.toThrow("not out of date");

  await c.record({ type: "delisting", id: "C07", announcedOn: "2026-04-08", date: "2026-04-09" });
  await c.pass();
  expect(await c.inbox()).toMatchObject([{ title: "Takeover of Name C05" }]);
});

test("a replacement that splits before it joins is proposed again with its new shares, though no index held it", async () => {
  const c = await afterMarch(ASIA_TOP, "asia-top-capped");
  const takeover = await c.record({ type: "takeover", id: "C05", acceptance: 0.9, date: "2026-04-30" });
  await c.pass();
  await c.record({ type: "split", id: "C31", ratio: 5, date: "2026-04-22" });
  c.turnToEvent(takeover);
  expect((await c.proposal()).stage).toBe("outdated");
  await c.pass();
  expect(await heldOn(c, "asia-top-capped", "2026-04-30", "C31")).toMatchObject({ shares: "5000000" });
});

test("on an ex-date a line is weighted at its last close and rate, adjusted, and not at those known at the release", async () => {
  const inWon = STANDARD.securities.map((line) => ({ ...line, currency: "KRW" }));
  const c = await afterMarch({ ...STANDARD, securities: inWon, fx: [{ currency: "KRW", per_usd: 1000 }] });
  for (const type of ["split", "scrip"]) {
    await c.record({ type, id: "C05", ratio: 2 });
    await c.pass();
  }
  c.setDay("2026-04-20");
  await loadDaily(c.context("manager"), {
    prices: [{ id: "C05", date: "2026-04-17", price: 6 }],
    fx: [{ currency: "KRW", date: "2026-04-17", per_usd: 1250 }],
  });
  expect(await heldOn(c, "korea-tech-20", "2026-04-20", "C05")).toMatchObject({
    price: "1.5",
    perUsd: "1250",
  });
});

test("a review keeps the shares of a rights issue that its file has yet to list, and asks about the row", async () => {
  const c = await afterMarch();
  const july = { announcedOn: "2026-07-01", date: "2026-07-20" };
  c.setDay("2026-07-01");
  await c.record({ type: "rights", id: "C05", ratio: 2, amount: 0.5, ...july });
  await c.pass();
  c.setDay("2026-09-07");
  const { result } = await c.open({ ...STANDARD, members: undefined }, { month: "2026-09" });
  expect(result.lines.find((line) => line.id === "C05").shares).toBe("19990");
  // The twenty were worth 199,790, and C05's 9,995 have doubled.
  const { weight, previousWeight } = result.companies.find(({ company }) => company === "C05");
  expect(Number(previousWeight)).toBeCloseTo(19_990 / 209_785, 12);
  expect(weight).toBe(previousWeight);
  expect((await c.items()).filter(({ subject }) => subject.includes("C05"))).toMatchObject([
    { answer: null },
  ]);
});

test("a member that is missing from the next file is still weighed before, turned over and sold", async () => {
  const c = await afterMarch();
  c.setDay("2026-09-07");
  const securities = STANDARD.securities.filter((line) => line.id !== "C05");
  const { result } = await c.open({ ...STANDARD, securities, members: undefined }, { month: "2026-09" });
  const weight = 9995 / 199_790;
  expect(Number(result.companies.find(({ company }) => company === "C05").previousWeight)).toBeCloseTo(
    weight,
    12,
  );
  expect(Number(result.turnover)).toBeCloseTo(weight, 12);
  const sales = tradesFor(result, 199_790_000).filter(({ shares }) => shares < 0);
  expect(sales).toMatchObject([{ id: "C05", shares: -9_995_000 }]);
});

test("a review that has applied a recorded split does not say that none is recorded", async () => {
  const c = await afterMarch();
  c.setDay("2026-09-07");
  const cappingPrices = STANDARD.cappingPrices.map((row) =>
    row.id === "C05" ? { ...row, price: 0.5 } : row,
  );
  const about = async () => (await c.items()).filter(({ detail }) => detail.includes("no corporate action"));
  await c.open({ ...STANDARD, cappingPrices, members: undefined }, { month: "2026-09" });
  expect(await about()).toHaveLength(1);

  await c.record({ type: "split", id: "C05", ratio: 2, announcedOn: "2026-09-01", date: "2026-09-08" });
  await c.act("manager", "refresh-review");
  expect((await c.review()).result.lines.find((line) => line.id === "C05").shares).toBe("19990");
  expect(await about()).toEqual([]);
});

test("a line that the underlying review drops leaves an index with no review that month, once its quarter is opened", async () => {
  const rows = STANDARD.securities.map((line) => ({
    ...line,
    price: 1e6,
    underlying: undefined,
    surveillance: false,
  }));
  const c = await afterMarch({ securities: rows }, "geis");
  c.setDay("2026-03-10");
  await c.open({ securities: rows, cappingPrices: rows.map((line) => ({ id: line.id, price: line.price })) });
  await c.release();
  expect(await quartersToOpen(c.context("manager"))).toEqual([]);

  c.setDay("2026-06-08");
  const june = rows.map((line) => ({ ...line, surveillance: line.id === "C05" }));
  await c.open({ securities: june }, { indexId: "geis", month: "2026-06" });
  await c.release();
  expect(await quartersToOpen(c.context("manager"))).toMatchObject([
    { month: "2026-06", series: ["Asia Tech+"] },
  ]);
  const holding = async (until) =>
    (await holdsOn(c.workspace, "korea-tech-20", until)).map(({ kind, from }) => `${kind} ${from}`);
  expect([await holding("2026-06-19"), await holding("2026-06-22")]).toEqual([[], ["quarter 2026-06-22"]]);
  const [eventId] = (await c.run("manager", "open-quarter", { month: "2026-06" })).eventIds;
  expect(await holding("2026-06-22")).toEqual(["event 2026-06-22"]);
  await expect(c.run("manager", "open-quarter", { month: "2026-06" })).rejects.toThrow("already");
  c.turnToEvent(eventId);
  await c.pass();
  expect(await heldOn(c, "korea-tech-20", "2026-06-19", "C05")).toBeDefined();
  expect(await heldOn(c, "korea-tech-20", "2026-06-22", "C05")).toBeUndefined();
  expect(await quartersToOpen(c.context("manager"))).toEqual([]);
});

test("a doubtful event says so before it is saved, and can be saved all the same", async () => {
  const c = await afterMarch();
  await c.record({ type: "delisting", id: "C07" });
  const doubtful = {
    "is dated 14 Jan 2026, 90 days before it was announced": {
      type: "split",
      id: "C05",
      ratio: 2,
      date: "2026-01-14",
    },
    "touches no index": { type: "split", id: "C29", ratio: 2 },
    "comes after “Delisting: Name C07”": { type: "split", id: "C07", ratio: 2, date: "2026-05-04" },
  };
  for (const [doubt, facts] of Object.entries(doubtful)) {
    const saved = await c.db.marketEvent.count();
    await expect(c.record({ ...facts, despiteDoubts: false })).rejects.toThrow(doubt);
    expect(await c.db.marketEvent.count()).toBe(saved);
    const { doubts } = await c.run("manager", "record-event", {
      announcedOn: "2026-04-14",
      date: "2026-04-20",
      ...facts,
    });
    expect(doubts.join()).toContain(doubt);
  }

  const row = { type: "split", id: "C28", ratio: 2, announced_on: "2026-04-14", date: "2026-04-20" };
  // A file may be of the whole market, so a row that touches no index is no doubt there.
  const files = { file: csv("events.csv", [row, { ...row, id: "C04", date: "2026-01-14" }]) };
  await expect(c.run("manager", "import-events", { files, despiteDoubts: false })).rejects.toMatchObject({
    problems: [{ file: "events.csv", row: 3 }],
  });
});

test("the watch list and the back-test allow for events and corrections, and the back-test gives both levels", async () => {
  const c = await afterMarch({ ...STANDARD, members: undefined });
  const prices = weekdays("2026-03-23", "2026-04-21").flatMap((date) =>
    range(1, 30).map((rank) => ({
      id: id(rank),
      date,
      price: rank === 20 && date >= "2026-04-01" ? 2 : rank === 5 && date >= "2026-04-20" ? 0.25 : 1,
    })),
  );
  await c.record({ type: "split", id: "C05", ratio: 4 });
  await c.pass();
  c.setDay("2026-04-22");
  await loadDaily(c.context("manager"), { prices });

  const released = await releasedReviews(c.workspace, "korea-tech-20");
  expect((await watchList(c.context("manager"), await c.review())).moves).toEqual([]);

  const { rulebook } = await c.review();
  const smaller = supposedRules(rulebook, [{ kind: "rule", subject: "selection.count", value: "19" }]);
  const { levels } = await backTestRules(c.workspace, released, rulebook, smaller);
  // C20, worth 9,980 of 199,790, doubles. An index of 19 does not hold it, and the split moves neither.
  expect(levels.at(-1)).toEqual({
    date: "2026-04-21",
    before: expect.closeTo(1000 * (1 + 9980 / 199_790), 8),
    after: expect.closeTo(1000, 8),
  });
});

test("a back-test runs on a review's data as it was corrected", async () => {
  const c = await afterMarch({ ...STANDARD, members: undefined }, "korea-tech-20", {
    beforeRelease: (open) =>
      open.rule({
        power: "correct-data",
        line: "C30",
        field: "shares",
        value: "20000",
        source: "The exchange",
      }),
  });
  const released = await releasedReviews(c.workspace, "korea-tech-20");
  const { rulebook } = await c.review();
  const smaller = supposedRules(rulebook, [{ kind: "rule", subject: "selection.count", value: "19" }]);
  const [{ moves }] = (await backTestRules(c.workspace, released, rulebook, smaller)).reviews;
  expect(moves.map(({ company }) => company)).toEqual(["C19"]);
});
