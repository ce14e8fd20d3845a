import Papa from "papaparse";
import { expect, test } from "vitest";
import { getLevels } from "../../api/endpoints/levels";
import { valueIndex } from "../../intraday/value-index";
import { levelFile } from "../../queries/levels/level-files";
import { levelStanding } from "../../queries/levels/level-standing";
import { levelView } from "../../queries/levels/level-view";
import { committee } from "../../testing/committee";
import { loadDaily, publishDaily } from "../../testing/daily-data";
import { ladder } from "../../testing/market";
import { MEMBERS, movingIn } from "../../testing/moving-in";
import { inHome } from "../../wording/format";
import { loadOpening } from "../intraday/load-opening";

const [OPENED, NEXT] = ["2026-04-10", "2026-04-13"];

/** Its lines are priced in dollars and do not move. The won falls by a tenth, so in won the index rises by as much. */
async function inWon() {
  const c = await committee();
  c.setDay("2026-04-14");
  const own = movingIn(c, "won");
  await expect(own.addIndex("id: won\ncurrency: GBX")).rejects.toThrow("expected an ISO currency code");
  await own.addIndex("id: won\nextends: korea-tech-20\ncurrency: KRW");
  await expect(own.propose()).rejects.toThrow("in KRW, for which no rate is loaded");
  await loadDaily(c.context("manager"), {
    prices: MEMBERS.map(({ id }) => ({ id, date: NEXT, price: 1 })),
    fx: [
      { currency: "KRW", date: OPENED, per_usd: 1000 },
      { currency: "KRW", date: NEXT, per_usd: 1100 },
    ],
  });
  const earlier = [
    { date: "2026-04-09", level: 2450, total_return: 3950 },
    { date: "2025-01-02", level: 2000 },
  ];
  await own.bringIn({ total: 4000, earlier });
  await publishDaily(c.context("manager"), "won");
  return c;
}

test("levels are in the home currency, and imported ones say so on the page, in the file and in the API", async () => {
  const c = await inWon();
  const reader = c.context("ann");
  const [opened, next] = [
    { date: OPENED, value: 2500 },
    { date: NEXT, value: expect.closeTo(2750, 9) },
  ];
  expect(await levelView(reader, "won", { period: "week" })).toMatchObject({
    basis: "KRW",
    earlier: [{ date: "2025-01-02" }, { date: "2026-04-09", value: 2450 }],
    points: [opened, next],
    imported: { through: OPENED },
  });
  expect(await levelView(reader, "won", { period: "day" })).toMatchObject({ earlier: [] });
  expect(await levelView(reader, "won", { currency: "USD" })).toMatchObject({
    earlier: [],
    points: [opened, { value: expect.closeTo(2500, 9) }],
  });
  expect((await levelStanding(reader, "won")).published).toMatchObject(next);
  const { flags } = (await levelView(reader, "won", {})).months.at(-1);
  expect(flags).toMatchObject([{ date: NEXT, kind: "level-move", subjects: ["0.100000"] }]);

  const read = async (file) =>
    Papa.parse(Buffer.from((await levelFile(reader, "won", file, {})).bytes).toString(), {
      header: true,
      skipEmptyLines: true,
      dynamicTyping: true,
    });
  const { data, meta } = await read("levels.csv");
  expect(meta.fields.slice(-4)).toEqual(["status", "capital_krw", "total_return_krw", "net_return_krw"]);
  expect(data).toMatchObject([
    { status: "IMPORTED", capital_krw: 2000, total_return_krw: null, capital_usd: null, divisor: null },
    { status: "IMPORTED", capital_krw: 2450, total_return_krw: 3950 },
    { status: "IMPORTED", capital_krw: 2500 },
    { status: "FINAL", total_return_krw: expect.closeTo(4400, 9) },
  ]);
  expect((await read("valuation.csv")).data[0]).toMatchObject({
    level: expect.closeTo(2500, 9),
    level_krw: next.value,
  });

  const asked = new Request("http://localhost/?variant=total&from=2026-01-01");
  expect(await getLevels.answer(reader, asked, { indexId: "won" })).toMatchObject({
    ...{ indexId: "won", variant: "total", currency: "KRW", version: 1 },
    levels: [
      { date: "2026-04-09", level: 3950, imported: true },
      { date: OPENED, level: 4000, imported: true },
      expect.toSatisfy(({ level, imported }) => Math.abs(level - 4400) < 1e-9 && !imported),
    ],
  });
});

test("the live level and a review's sizes are in the home currency too", async () => {
  const c = await inWon();
  const { opening } = await loadOpening(c.workspace, "won", "2026-04-14");
  const rules = { partBelow: "0.75", limits: { index: "0.1", line: "0.3", rate: "0.05", impact: "0.0001" } };
  const live = (quotes) => valueIndex(opening, quotes, {}, rules);
  expect(live({}).level).toBeCloseTo(2750, 9);
  expect(live({ "rate:KRW": ["1111", 0] }).level).toBeCloseTo(2750 * 1.01, 9);
  expect(live({ "rate:KRW": ["1200", 0] }).breaches).toMatchObject([{ id: "KRW" }]);

  c.setDay("2026-09-07");
  const tables = { securities: ladder(30), fx: [{ currency: "KRW", per_usd: 1300 }] };
  const { result } = await c.open(tables, { indexId: "won", month: "2026-09" });
  expect(inHome(result.companies[0].fullCap, result.home)).toBe("KRW 13.0m");
  expect(inHome(2e9, result.home)).toBe("KRW 2.60tn");
});

test("a later publication goes on in the home currency from where the last left off", async () => {
  const c = await inWon();
  for (const [date, perUsd] of [
    ["2026-05-04", 1050],
    ["2026-06-01", 1020],
    ["2026-06-02", 1030],
  ]) {
    c.setDay(date);
    await loadDaily(c.context("manager"), {
      prices: MEMBERS.map(({ id }) => ({ id, date, price: 1.02 })),
      fx: [{ currency: "KRW", date, per_usd: perUsd }],
    });
    await publishDaily(c.context("manager"), "won");
    const { points, earlier, publication } = await levelView(c.context("ann"), "won", { variant: "total" });
    expect(points.at(-1)).toEqual({ date, value: expect.closeTo((4000 * 1.02 * perUsd) / 1000, 8) });
    expect([earlier.length, publication.version]).toEqual([1, 1]);
  }
});
