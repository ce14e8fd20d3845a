import { expect, test } from "vitest";
import { levelStanding } from "../../queries/levels/level-standing";
import { previewPublication } from "../../queries/levels/preview-publication";
import { readLog } from "../../queries/record/decision-log";
import { REASON, STANDARD } from "../../testing/committee";
import { loadDaily, publishDaily } from "../../testing/daily-data";
import { afterMarch, ASIA_TOP } from "../../testing/event-desk";
import { readSituation } from "../intraday/live-store";
import { indexToday } from "../intraday/live-index";
import { latestPublication, readSeries } from "../levels/publications";
import { dueRecalculation } from "../levels/recalculation";

const INDEX = "korea-tech-20";
const [THU, FRI, MON, TUE] = [16, 17, 20, 21].map((day) => `2026-04-${day}`);
const SPLIT = { type: "split", id: "C01", ratio: 1.5 };

/** Every line closes at 3 on Thursday and Friday. From Monday C01 closes at 2, as after a 3-for-2 split. */
async function desk(tables = STANDARD, indexId = INDEX) {
  const c = await afterMarch(tables, indexId);
  const { lines } = (await c.review()).result;
  const load = (...dates) =>
    loadDaily(c.context("manager"), {
      prices: dates.flatMap((date) =>
        lines.map(({ id }) => ({ id, date, price: id === "C01" && date >= MON ? 2 : 3 })),
      ),
    });
  const standing = (who = "manager") => levelStanding(c.context(who), indexId);
  return {
    ...c,
    load,
    standing,
    weight: Number(lines.find(({ id }) => id === "C01").weight),
    publish: (options) => publishDaily(c.context("manager"), indexId, options),
    async excuse(through, changes = {}) {
      const [{ key, hash }] = (await standing()).holds;
      return c.run("manager", "excuse-hold", { indexId, key, hash, through, reason: REASON, ...changes });
    },
  };
}

test("an unreleased split holds its ex-date on every route, and its release leaves the level where it was", async () => {
  const d = await desk();
  await d.record(SPLIT);
  d.setDay(MON);
  await d.load(THU, FRI, MON);
  await expect(d.publish()).rejects.toThrow(
    /takes effect on 20 Apr 2026, and has not been released.*up to 17 Apr/,
  );
  expect(await d.standing()).toMatchObject({ state: "ready", ready: { days: 2 }, holds: [{ from: MON }] });
  const { published, left } = await d.run("manager", "publish-day", {});
  expect(published).toEqual([{ indexId: INDEX, through: FRI, days: 2 }]);
  expect(left.find(({ indexId }) => indexId === INDEX).why).toContain("No level from 20 Apr 2026");
  await expect(d.run("manager", "publish-day", {})).rejects.toThrow("has not been released");
  expect(await d.standing()).toMatchObject({ state: "held", ready: null });

  await d.pass();
  expect(await d.standing()).toMatchObject({
    holds: [],
    ready: { close: { value: expect.closeTo(1000, 6) } },
  });
  await d.publish();
  expect((await d.standing()).state).toBe("published");
});

test("a reason covers one cause up to one day, lapses when the cause changes, and stays under embargo", async () => {
  const d = await desk();
  await d.seat();
  await d.record({ type: "delisting", id: "C01" });
  d.setDay(TUE);
  await d.load(THU, FRI);
  const ready = await d.standing("dual");
  await d.publish();
  await d.load(MON, TUE);
  const outsider = await d.standing("dual");
  expect(outsider).toMatchObject({ state: ready.state, whyNotPublish: ready.whyNotPublish, holds: [] });
  await expect(publishDaily(d.context("dual"))).rejects.toMatchObject({ kind: "forbidden" });

  const [{ from }] = (await d.standing()).holds;
  expect(from).toBe(MON);
  await expect(d.excuse("2026-04-22")).rejects.toThrow("only days that have begun");
  await expect(d.excuse(FRI)).rejects.toThrow("holds no day before");
  await expect(d.excuse(MON, { hash: "another" })).rejects.toThrow("has changed");
  await d.excuse(MON);
  expect(await d.standing()).toMatchObject({ ready: { days: 1 }, holds: [{ from: TUE }] });
  const logged = async (who) => JSON.stringify(await readLog(d.context(who), {}));
  expect(await logged("ann")).toContain("may be published without an event");
  expect(await logged("dual")).not.toContain("may be published without an event");

  await d.decide({ kind: "terms", effective: MON, price: "0" });
  expect(await d.standing()).toMatchObject({ state: "held", holds: [{ from: MON, excuse: null }] });
  await d.excuse(TUE);
  expect(await d.publish()).toEqual({ days: 2 });
});

test("an out-of-date release, a recalculation and the live level are held too", async () => {
  const d = await desk(ASIA_TOP, "asia-top-capped");
  const isUnsettled = async () => {
    const { live } = await indexToday(d.workspace, "asia-top", d.workspace.now());
    return (await readSituation(d.db, live)).unsettled;
  };
  d.setDay(TUE);
  await d.load(THU, FRI, MON);
  await d.publish();
  expect(await isUnsettled()).toBe(false);
  await d.record(SPLIT);
  expect(await isUnsettled()).toBe(true);

  await loadDaily(d.context("manager"), { prices: [{ id: "C02", date: FRI, price: 3.3 }] });
  const { hash } = await dueRecalculation(d.workspace, "asia-top-capped");
  await expect(
    d.run("manager", "propose-recalculation", { indexId: "asia-top", hash, reason: REASON }),
  ).rejects.toThrow("has not been released");
  await d.pass();
  expect([await isUnsettled(), (await d.standing()).holds]).toEqual([false, []]);
  await d.decide({ kind: "decline" });
  expect((await d.standing()).holds).toMatchObject([
    { from: MON, text: expect.stringContaining("out of date") },
  ]);
});

test("an open review holds the days from its effective date, and no longer once it is discarded", async () => {
  const d = await desk();
  d.setDay("2026-09-07");
  await d.open({ ...STANDARD, members: undefined }, { month: "2026-09" });
  d.setDay("2026-09-22");
  await d.load("2026-09-18", "2026-09-21");
  await expect(d.publish()).rejects.toThrow("The September 2026 review takes effect on 21 Sep");
  await d.act("manager", "discard-review", { reason: REASON });
  expect(await d.publish()).toEqual({ days: 2 });
});

test("an index's own tolerances flag the days to come, and the preview follows what is typed", async () => {
  const d = await desk();
  d.setDay(TUE);
  await d.load(THU, FRI, MON);
  const tolerate = (line, level) =>
    d.run("manager", "set-tolerances", { indexId: INDEX, line, level, reason: REASON });
  const moves = (flags) => flags.filter(({ date, kind }) => date >= MON && kind.endsWith("-move"));
  const flagged = async () =>
    moves((await d.standing()).ready.flags).map(({ kind, subjects }) => [kind, subjects]);
  // C01 falls by a third, and takes a third of its weight from the level.
  const both = [
    ["level-move", [(-d.weight / 3).toFixed(6)]],
    ["large-move", ["C01"]],
  ];
  await tolerate("33%", "1");
  expect(await flagged()).toEqual(both);
  await tolerate(34, 10);
  expect(await flagged()).toEqual([]);
  await expect(tolerate("lots", 4)).rejects.toThrow("as a percentage");

  const typed = { base: "5,000", from: FRI, through: FRI };
  const [preview] = await previewPublication(d.context("manager"), { indices: INDEX, ...typed });
  expect(preview.text).toBe("1 day, ending at 5,000.00 on 17 Apr 2026");
  const seen = [preview.shown.seriesHash];
  await expect(d.publish({ seen })).rejects.toThrow("have changed since");
  await d.publish({ ...typed, seen });
  await d.publish();

  await tolerate(1, 1);
  await d.load(TUE);
  await d.publish();
  const months = await readSeries(d.workspace, await latestPublication(d.db, INDEX));
  expect(moves(months.get("2026-04").flags)).toEqual([]);
});
