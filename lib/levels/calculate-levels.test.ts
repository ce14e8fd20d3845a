import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import fc from "fast-check";
import iconv from "iconv-lite";
import Papa from "papaparse";
import { expect, test } from "vitest";
import { readPriceHistory } from "../intake/read-price-history";
import { scratchFolder } from "../testing/databases";
import { CASES, DATA, hasData, NEEDS_DATA } from "../testing/shared-folder";
import { calculateLevels } from "./calculate-levels";
import { flagRuns } from "./flag-runs";

const date = (day) => `2026-03-${String(day + 2).padStart(2, "0")}`;
const HOLDINGS = [
  { id: "A", currency: "USD", shares: "100" },
  { id: "B", currency: "KRW", shares: "400", investability: "0.5", cappingFactor: "0.5" },
];

/** On the first day each line is worth 1,000 dollars. */
function run(closes, more = {}) {
  const prices = new Map(
    [{ A: 10, B: 10_000 }, ...closes].map((day, number) => [date(number), new Map(Object.entries(day))]),
  );
  return calculateLevels({
    holdings: HOLDINGS,
    prices,
    rates: [{ currency: "KRW", perUsd: "1000" }],
    base: 1000,
    currency: "USD",
    ...more,
  });
}
const ofLines = (flags) => flags.filter(({ kind }) => kind !== "level-move");
const event = (type, terms = {}) => ({ events: [{ id: "A", exDate: date(1), type, ...terms }] });

test.each([
  ["split", { ratio: "2" }, 5, 2],
  ["rights", { ratio: "1.25", amount: "5" }, 9, 2.125],
  ["rights", { ratio: "1.25", amount: "10" }, 10, 2],
  ["capital_repayment", { amount: "4" }, 6, 1.6],
  ["spin_off", { ratio: "1", amount: "3" }, 7, 1.7],
  ["shares", { ratio: "1.5" }, 10, 2.5],
  ["delete", {}, 99, 1],
])("a %s %j leaves the level at a close of %d, with a divisor of %d", (type, terms, A, divisor) => {
  const { days, divisorChanges } = run([{ A, B: 10_000 }], event(type, terms));
  expect(days[1]).toMatchObject({ level: expect.closeTo(1000, 10), divisor: expect.closeTo(divisor, 12) });
  expect(divisorChanges).toMatchObject(divisor === 2 ? [] : [{ id: "A", type, from: 2 }]);
});

test("a dividend is reinvested at the previous day's rate, less tax in the net return", () => {
  const rates = [
    { currency: "KRW", perUsd: "1000", date: date(0) },
    { currency: "KRW", perUsd: "900", date: date(1) },
  ];
  const [, day] = run([{ A: 10, B: 9000 }], {
    rates,
    dividends: [{ id: "B", exDate: date(1), amount: "1000", withholding: "0.2" }],
  }).days;
  expect([day.level, day.totalReturn, day.netReturn]).toEqual([
    1000,
    expect.closeTo(1e6 / 950, 9),
    expect.closeTo(1e6 / 960, 9),
  ]);
});

test("a missing price or rate is carried and flagged, after any event", () => {
  const { days } = run([{ B: 11_000 }], {
    ...event("split", { ratio: "2" }),
    rates: [{ currency: "KRW", perUsd: "1000", date: date(0) }],
  });
  expect(days.map(({ level, carried }) => [level, carried])).toEqual([
    [1000, []],
    [1050, ["A", "KRW"]],
  ]);
});

test("in another currency, the level moves with that currency too", () => {
  const rates = ["1000", "1250"].map((perUsd, day) => ({ currency: "KRW", perUsd, date: date(day) }));
  expect(
    ["USD", "KRW"].map((currency) => run([{ A: 10, B: 10_000 }], { rates, currency }).days[1].level),
  ).toEqual([900, 1125]);
});

test.each([
  [{ rates: [] }, "no exchange rate for KRW on or before 2026-03-02"],
  [{ holdings: [{ id: "Z", currency: "USD", shares: "1" }] }, "Z has no price on the first day"],
  [event("capital_repayment", { amount: "10" }), "is not less than its previous close"],
  [{ ...event("delete"), holdings: HOLDINGS.slice(0, 1) }, "leaves nothing in the index"],
])("%j cannot be calculated", (more, cause) => {
  expect(() => run([{ A: 10 }], more)).toThrow(cause);
});

const step = fc.record({
  type: fc.constantFrom("split", "rights", "capital_repayment", "shares"),
  id: fc.constantFrom("A", "B"),
  ratio: fc.integer({ min: 101, max: 400 }).map((hundredths) => hundredths / 100),
  part: fc.integer({ min: 1, max: 90 }).map((percent) => percent / 100),
  moves: fc.tuple(fc.integer({ min: 80, max: 120 }), fc.integer({ min: 80, max: 120 })),
});

test.each([
  ["no event moves the level by itself", false],
  ["the divisor form agrees with the chained form", true],
])("%s", (_, moving) => {
  fc.assert(
    fc.property(fc.array(step, { minLength: 1, maxLength: 25 }), (steps) => {
      const held = { A: { price: 10, units: 100 }, B: { price: 10_000, units: 0.1 } };
      const value = () => held.A.price * held.A.units + held.B.price * held.B.units;
      const [closes, events, chained] = [[], [], [1000]];
      steps.forEach(({ type, id, ratio, part, moves }, day) => {
        const line = held[id];
        const amount = line.price * part;
        events.push({ id, type, exDate: date(day + 1), ratio: String(ratio), amount: String(amount) });
        line.price = {
          split: line.price / ratio,
          rights: (line.price + (ratio - 1) * amount) / ratio,
          capital_repayment: line.price - amount,
          shares: line.price,
        }[type];
        if (type !== "capital_repayment") line.units *= ratio;
        const opening = value();
        if (moving) [held.A, held.B].forEach((each, position) => (each.price *= moves[position] / 100));
        chained.push((chained.at(-1) * value()) / opening);
        closes.push({ A: held.A.price, B: held.B.price });
      });
      run(closes, { events }).days.forEach(({ level }, day) =>
        expect(Math.abs(level / chained[day] - 1)).toBeLessThan(1e-12),
      );
    }),
    { seed: 6, numRuns: 300 },
  );
});

test.skipIf(!hasData)(
  `a year of Korean closes gives the value of a portfolio of the same shares (${NEEDS_DATA})`,
  () => {
    const folder = scratchFolder();
    execFileSync("tar", [
      "-xf",
      path.join(DATA, "markets/krx-daily-2023-01-02_2024-03-29.tar.xz"),
      "-C",
      folder,
      "--wildcards",
      "*_2023*",
    ]);
    const members = Object.keys(
      JSON.parse(readFileSync(path.join(CASES, "korea-tech-2024-03/case.json"), "utf8")).members,
    );
    const days = readdirSync(path.join(folder, "stock_data"))
      .sort()
      .map((name) => {
        const [header, ...lines] = iconv
          .decode(readFileSync(path.join(folder, "stock_data", name)), "cp949")
          .split(/\r?\n/);
        const text = [header, ...lines.filter((line) => members.includes(line.slice(1, 7)))].join("\n");
        return {
          name,
          text,
          rows: Papa.parse(text).data.slice(1),
          date: name.replace(/\D+(\d{4})(\d\d)(\d\d).*/, "$1-$2-$3"),
        };
      });
    const shares = new Map(days[0].rows.map((row) => [row[0], row[13]]));
    const portfolio = days
      .filter(({ rows }) => rows[0][4])
      .map(({ rows }) =>
        rows.reduce((total, row) => total + BigInt(row[4]) * BigInt(shares.get(row[0])), 0n),
      );

    const { prices } = readPriceHistory(
      days.map(({ name, text, date: day }) => ({
        name,
        bytes: Buffer.from(text),
        mapping: { set: { date: day } },
      })),
      new Set(members),
    );
    const result = calculateLevels({
      holdings: [...shares].map(([id, count]) => ({ id, shares: count, currency: "KRW" })),
      prices,
      rates: [{ currency: "KRW", perUsd: "1300" }],
      base: 1000,
      currency: "KRW",
    });
    expect([shares.size, portfolio.length > 240]).toEqual([20, true]);
    expect(result.days.map(({ level }) => level)).toEqual(
      portfolio.map((value) => expect.closeTo((1000 * Number(value)) / Number(portfolio[0]), 9)),
    );
  },
);

test.each([
  ["7", 850],
  ["0", 500],
])(
  "a line of half the index that closed at 10 and is deleted at %s leaves the level at %d",
  (amount, level) => {
    const { days } = run([{ B: 10_000 }, { B: 10_000 }], event("delete", { amount }));
    expect(days.slice(1).flatMap((day) => [day.level, day.totalReturn])).toEqual(
      Array(4).fill(expect.closeTo(level, 9)),
    );
  },
);

test.each([
  ["is in the price", "2", 5.1, []],
  ["is missing", "1", 5.1, ["large-move"]],
  ["is in the earlier prices too", "1.5", 10.1, ["action-unseen"]],
  ["is upside down", "0.5", 5.1, ["action-inverted"]],
])("a split that %s", (_, ratio, close, kinds) => {
  const { flags } = run([{ A: close, B: 10_000 }], event("split", { ratio }));
  expect(ofLines(flags)).toEqual(kinds.map((kind) => ({ kind, date: date(1), count: 1, subjects: ["A"] })));
});

test("a split is judged at the line's next close, and days without one are one run", () => {
  const { flags } = run(
    [{ B: 10_000 }, { B: 10_000 }, { A: 10, B: 10_000 }, { A: 10, B: 10_000 }],
    event("split", { ratio: "2" }),
  );
  expect(flagRuns(ofLines(flags))).toMatchObject([
    { kind: "missing-price", date: date(1), last: date(2), days: 2 },
    { kind: "action-unseen", date: date(3), days: 1 },
  ]);
});

test("lines in pounds and pence need no rate in an index in pounds", () => {
  const holdings = [
    { id: "A", currency: "GBP", shares: "10" },
    { id: "B", currency: "GBX", shares: "1" },
  ];
  const { days, flags } = run([{ A: 12, B: 10_000 }], { holdings, rates: [], currency: "GBP" });
  expect([days[1].level, ofLines(flags)]).toEqual([expect.closeTo(1100, 9), []]);
});
