import { existsSync, readFileSync } from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { parallelView } from "../../queries/indices/parallel-view";
import { levelView } from "../../queries/levels/level-view";
import { committee } from "../../testing/committee";
import { loadDaily, publishDaily } from "../../testing/daily-data";
import { files, koreanLine } from "../../testing/market";
import { MEMBERS, movingIn } from "../../testing/moving-in";
import { PUBLISHED } from "../../testing/shared-folder";

const INDEX = "korea-tech-20";
const VALUE = 9999 / 8 + (19 * (9998 + 9980)) / 2;
const DAYS = ["2026-04-13", "2026-04-14", "2026-04-15"];

/** C05 splits in two on the second day, and nobody here has recorded that. Nothing else moves. */
async function missedSplit() {
  const c = await committee();
  c.setDay("2026-04-16");
  await movingIn(c).bringIn();
  const isSplit = (id, date) => id === "C05" && date >= DAYS[1];
  const rows = DAYS.flatMap((date) =>
    MEMBERS.map(({ id, shares, investability, capping_factor }) => ({
      ...{ id, date, investability, capping_factor },
      price: isSplit(id, date) ? 0.5 : 1,
      shares: isSplit(id, date) ? 2 * shares : shares,
    })),
  );
  await loadDaily(c.context("manager"), { prices: rows.map(({ id, date, price }) => ({ id, date, price })) });
  const load = (tables, more = {}) =>
    c.run("manager", "load-parallel-run", { indexId: INDEX, files: files(tables), ...more });
  await load({ levels: ["2026-04-09", ...DAYS, "2026-04-16"].map((date) => ({ date, close: 2500 })) });
  return { ...c, rows, load, days: async () => (await parallelView(c.context("ann"), INDEX)).days };
}
const LOST = (-2500 * 9995) / 2 / VALUE;

test("levels alone show the day on which a gap opens, and the line that parted from the rest", async () => {
  const c = await missedSplit();
  expect(await c.days()).toMatchObject([
    { date: DAYS[0], agree: true, moved: 0, leads: [] },
    { agree: false, moved: expect.closeTo(LOST, 8), leads: [{ id: "C05", kind: "move", move: -0.5 }] },
    { agree: false, moved: 0, leads: [], ours: expect.closeTo(2500 + LOST, 8) },
    { date: "2026-04-16", ours: null, agree: null },
  ]);
  await c.seat();
  await expect(parallelView(c.context("dan"), INDEX)).rejects.toMatchObject({ kind: "forbidden" });
});

test("constituents name the figures that differ, whose points add up to the gap", async () => {
  const c = await missedSplit();
  // Their factors are all a fifth of ours, which changes no weight.
  await c.load({ constituents: c.rows.map((row) => ({ ...row, capping_factor: row.capping_factor / 5 })) });
  const [first, second] = await c.days();
  expect(first.lines).toEqual([]);
  expect(second.lines).toMatchObject([
    { id: "C05", figures: [{ field: "shares", ours: 9995, theirs: 19_990 }] },
  ]);
  expect(second.explained).toBeCloseTo(second.ours - second.theirs, 8);

  // A day that is loaded again is replaced whole.
  const swapped = [...MEMBERS.slice(0, 19), koreanLine("NEW", 100)];
  await expect(c.load({ constituents: swapped })).rejects.toMatchObject({ problems: [{ column: "date" }] });
  await c.load({ constituents: swapped }, { date: DAYS[0] });
  expect((await c.days())[0].lines).toMatchObject([
    { id: "C20", only: "ours", points: expect.closeTo((2500 * 9980) / VALUE, 8) },
    { id: "NEW", only: "theirs", points: expect.closeTo((-2500 * 100) / VALUE, 8) },
  ]);
  await c.load({ levels: [{ date: DAYS[0], level: 2500 }] }, { afresh: true });
  expect(await c.days()).toMatchObject([{ agree: true, lines: null }]);
});

const MOEX = path.join(PUBLISHED, "moex-levels-2020-03");

test.skipIf(!existsSync(MOEX))(
  "the MOEX Russia Index, brought in on 20 December 2019, keeps the exchange's levels through the fall of March 2020 (needs ../shared/published)",
  async () => {
    const file = (name) => ({ name, bytes: readFileSync(path.join(MOEX, name)) });
    const { has: theirs, tolerance } = JSON.parse(file("expect.json").bytes.toString());
    const c = await committee();
    await movingIn(c).addIndex("id: moex\nname: MOEX Russia\ncurrency: RUB\ncalendar: { months: [3] }");
    await c.run("manager", "load-daily-data", {
      files: { prices: file("prices.csv.gz"), fx: file("fx.csv") },
    });
    const [{ date, level }] = theirs;
    await movingIn(c, "moex").bringIn({
      date,
      capital: level,
      country: "RU",
      files: { members: file("holdings.csv") },
    });
    await publishDaily(c.context("manager"), "moex");

    const { basis, points } = await levelView(c.context("ann"), "moex", {});
    expect([basis, ...points.map((point) => point.date)]).toEqual(["RUB", ...theirs.map((day) => day.date)]);
    const gaps = points.map(({ value }, place) => Math.abs(value / theirs[place].level - 1));
    expect(Math.max(...gaps)).toBeLessThan(tolerance);
    await c.run("manager", "load-parallel-run", { indexId: "moex", files: files({ levels: theirs }) });
    const { days } = await parallelView(c.context("ann"), "moex");
    expect(days.filter(({ agree }) => agree)).toHaveLength(theirs.length);
  },
);
