import { expect, test } from "vitest";
import { pointsOf } from "../../levels/series";
import { committee, REASON } from "../../testing/committee";
import { loadDaily, publishDaily } from "../../testing/daily-data";
import { proposalsFor } from "../events/proposal";
import { readEvent } from "../events/stored-event";
import { latestPublication, readSeries } from "../levels/publications";
import { dueRecalculation } from "../levels/recalculation";
import { startOfDay } from "../levels/start-of-day";

const INDEX = "korea-tech-20";
const [MON, TUE, WED, THU] = [23, 24, 25, 26].map((day) => `2026-03-${day}`);
const near = (...values) => values.map((value) => expect.closeTo(value, 9));

/** A released index whose lines all close at 1 on Monday and at 1.1 on Tuesday. */
async function published() {
  const team = await committee();
  await team.open();
  const { result } = await team.release();
  team.setDay("2026-03-27");
  const closes = (date, price) => result.lines.map(({ id }) => ({ id, date, price }));
  const load = (tables, who = "manager") => loadDaily(team.context(who), tables);
  const publish = (options) => publishDaily(team.context("manager"), INDEX, options);
  const levels = async (measure = "capital USD", version) => {
    const months = await readSeries(team.workspace, await latestPublication(team.db, INDEX, version));
    return pointsOf([...months.values()], "index", measure).map(({ value }) => value);
  };
  await expect(publish()).rejects.toThrow("No price of its lines is loaded");
  expect(await startOfDay(team.workspace, INDEX, TUE)).toBeNull();
  await load({ prices: [...closes(MON, 1), ...closes(TUE, 1.1)] });
  await publish();
  return {
    ...team,
    closes,
    load,
    publish,
    levels,
    weight: Number(result.lines.find(({ id }) => id === "C01").weight),
  };
}

test("new days and new variants extend the published series, which nothing else changes", async () => {
  const { workspace, db, closes, load, publish, levels, setDay } = await published();
  await expect(publish()).rejects.toThrow("there are no more");

  // Earlier prices do not move the base date, and a price of a day yet to come is not used.
  setDay("2026-03-30");
  await load({
    prices: [
      ...closes("2026-03-20", 5),
      ...closes(WED, 1.2),
      ...closes(THU, 0.9),
      ...closes("2026-03-30", 2),
    ],
  });
  setDay("2026-03-27");
  expect(await levels()).toEqual(near(1000, 1100));
  await expect(publish({ load: 1 })).rejects.toThrow("More daily data");
  await expect(publish({ base: 100 })).rejects.toThrow("has its base already");
  expect(await publish({ through: WED })).toEqual({ days: 1 });
  await publish();
  await load({
    fx: [MON, TUE, WED, THU].map((date) => ({ currency: "JPY", date, per_usd: date === THU ? 165 : 150 })),
  });
  expect(await publish()).toEqual({ days: 0 });
  expect([await levels(), await levels("capital JPY")]).toEqual([
    near(1000, 1100, 1200, 900),
    near(1000, 1100, 1200, 990),
  ]);
  expect(await latestPublication(db, INDEX)).toMatchObject({
    number: 4,
    version: 1,
    from: MON,
    through: THU,
  });
  await expect(db.levelPublication.deleteMany()).rejects.toThrow();

  const { close, divisor, lines } = await startOfDay(workspace, INDEX, THU);
  expect(close).toEqual({ date: WED, level: expect.closeTo(1200, 9) });
  expect(
    lines.reduce((value, line) => value + (line.units * line.previousClose) / line.rate, 0) / divisor,
  ).toBeCloseTo(1200, 9);
});

test("a corrected price changes no level until the committee approves, and the old series is kept", async () => {
  const { workspace, db, run, closes, load, publish, levels, weight } = await published();
  const correct = (price) => load({ prices: [{ id: "C01", date: TUE, price }] }, "dual");
  await load({ prices: [{ id: "C30", date: TUE, price: 9 }] });
  expect(await dueRecalculation(workspace, INDEX)).toBeNull();

  await correct(1.4);
  const due = async () => ({ indexId: INDEX, hash: (await dueRecalculation(workspace, INDEX)).hash });
  const put = async () => run("manager", "propose-recalculation", { ...(await due()), reason: REASON });
  const approve = (who, { motionId }) => run(who, "vote-on-motion", { motionId, choice: "approve" });
  const release = async (input) => run("manager", "release-recalculation", input ?? (await due()));
  await expect(release()).rejects.toThrow("has not been put to the committee");
  const [first, seen] = [await put(), await due()];
  await expect(approve("dual", first)).rejects.toThrow("You helped to prepare this");
  for (const who of ["ann", "ben"]) await approve(who, first);

  await correct(1.5);
  await expect(release(seen)).rejects.toThrow("The inputs have changed since");
  await expect(release()).rejects.toThrow("as it now stands");
  const second = await put();
  await approve("ann", second);
  await expect(release()).rejects.toThrow("It needs 2 approvals");
  await approve("ben", second);

  await load({ prices: closes(WED, 1.2) });
  await expect(publish()).rejects.toThrow("must be recalculated first");
  expect(await levels()).toEqual(near(1000, 1100));
  expect(await release()).toEqual({ version: 2 });
  await publish();
  const restated = 1100 + 400 * weight;
  expect([await levels(), await levels("capital USD", 1)]).toEqual([
    near(1000, restated, 1200),
    near(1000, 1100),
  ]);
  const { body } = await db.notice.findFirst({ where: { kind: "recalculation" } });
  expect(body).toContain(
    `24 Mar 2026: price return from 1,100.000000 to ${restated.toLocaleString("en-GB", { minimumFractionDigits: 6 })}`,
  );
});

test("a review that is recalculated after its effective date makes a recalculation of levels due", async () => {
  const { workspace, amend, override, release, levels } = await published();
  await amend("recalculation");
  await override("C01", "force-out");
  expect(await dueRecalculation(workspace, INDEX)).toBeNull();
  await release();
  expect((await dueRecalculation(workspace, INDEX)).restated.dates).toEqual([MON, TUE]);
  expect(await levels()).toEqual(near(1000, 1100));
});

test("an event released with a past date makes a recalculation due, and is the cause of the new divisor", async () => {
  const { workspace, db, run, levels, weight } = await published();
  const { eventIds } = await run("manager", "record-event", {
    type: "capital_repayment",
    id: "C01",
    amount: "0.2",
    announcedOn: MON,
    date: TUE,
  });
  const proposal = async () => (await proposalsFor(workspace, await readEvent(db, eventIds[0])))[0];
  const { series, hash } = await proposal();
  await run("manager", "submit-event", { eventId: eventIds[0], series, hash });
  const motionId = (await proposal()).motion.id;
  for (const who of ["ann", "ben"]) await run(who, "vote-on-motion", { motionId, choice: "approve" });
  expect(await dueRecalculation(workspace, INDEX)).toBeNull();
  await run("manager", "release-event", { eventId: eventIds[0], series, hash });

  const { lastMonths, restated } = await dueRecalculation(workspace, INDEX);
  const [{ from, to, cause }] = lastMonths.at(-1).changes;
  expect([restated.dates, to / from, cause.id]).toEqual([
    [TUE],
    expect.closeTo(1 - 0.2 * weight, 9),
    String(eventIds[0]),
  ]);
  expect(await levels()).toEqual(near(1000, 1100));
});
