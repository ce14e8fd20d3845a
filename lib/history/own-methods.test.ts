import fc from "fast-check";
import { expect, test } from "vitest";
import { through } from "../testing/history";
import { id, ids, range } from "../testing/market";

const UPPER = "id: upper\nselection: { count: 3, enterAt: 2, exitAt: 5 }\nreplace: next-ranked";
const MIDDLE =
  "id: middle\nbelow: upper\nselection: { count: 3, enterAt: 5, exitAt: 8 }\nreplace: next-ranked";
const LOWER = "id: lower\nbelow: middle\nselection: { count: 3 }\nreplace: next-ranked";
const row = (rank, fields) => ({
  date: "2026-01-01",
  id: id(rank),
  name: id(rank),
  country: "GB",
  currency: "USD",
  price: 100 - rank,
  shares: 1000,
  ...fields,
});
const market = (count, fieldsOf = () => ({})) => range(1, count).map((rank) => row(rank, fieldsOf(rank)));
const delisting = (rank, date, announced_on = date) => ({
  type: "delisting",
  id: id(rank),
  date,
  announced_on,
});

test("a vacancy at the top of a ladder moves one company up each rung, on the same day", () => {
  const on = through([UPPER, MIDDLE, LOWER], {
    securities: market(14),
    events: [delisting(2, "2026-04-15")],
  });
  const held = (date) => ["upper", "middle", "lower"].map((index) => on(date, index).ids);
  expect(held("2026-04-14")).toEqual([ids([1, 2, 3]), ids([4, 5, 6]), ids([7, 8, 9])]);
  expect(held("2026-04-15")).toEqual([ids([1, 3, 4]), ids([5, 6, 7]), ids([8, 9, 10])]);
});

test("whenever companies go, even during a review, every rung stays full and no two hold the same company", () => {
  const days = ["05-20", "05-27", "06-04", "06-08", "06-15", "06-19", "06-22", "06-23"].map(
    (day) => `2026-${day}`,
  );
  const going = fc.uniqueArray(
    fc.tuple(fc.integer({ min: 1, max: 12 }), fc.constantFrom(...days), fc.boolean()),
    { selector: ([rank]) => rank, maxLength: 3 },
  );
  fc.assert(
    fc.property(going, fc.shuffledSubarray(range(1, 12), { minLength: 12 }), (gone, order) => {
      const securities = [
        ...market(16),
        ...order.map((rank, place) => row(rank, { date: "2026-05-01", price: 99 - place })),
      ];
      const events = gone.map(([rank, date, isEarly]) =>
        delisting(rank, date, isEarly ? "2026-05-15" : date),
      );
      const on = through([UPPER, MIDDLE, LOWER], { securities, events, to: "2026-06-30" });
      for (const date of days) {
        const rungs = ["upper", "middle", "lower"].map((index) => on(date, index).ids);
        const left = gone.flatMap(([rank, since]) => (since <= date ? id(rank) : []));
        const distinct = new Set(rungs.flat().filter((line) => !left.includes(line)));
        expect([rungs.map(({ length }) => length), distinct.size], `${date}: ${rungs.join(" | ")}`).toEqual([
          [3, 3, 3],
          9,
        ]);
      }
    }),
    {
      ...(process.env.RUNS ? { numRuns: Number(process.env.RUNS) } : { numRuns: 25, seed: 1 }),
      // Both events' newcomers to the lowest rung move up at the review.
      examples: [
        [[1, 2].map((rank) => [rank, "2026-06-19", false]), [8, 9, 2, 1, 3, 5, 10, 11, 6, 7, 12, 4]],
      ],
    },
  );
});

test("a replacement is the best on that day whose group has room, and takes the weight of the company that left", () => {
  const rules =
    "id: mine\ncolumns: { score: number }\nselection: { count: 2, by: score, perGroup: { country: 1 } }\nweighting: equal\nreplace: next-ranked";
  const securities = [
    ...market(5, (rank) => ({ score: 10 - rank, country: rank % 2 ? "GB" : "FR" })),
    row(2, { date: "2026-04-01", price: 98 * 3, score: 8, country: "FR" }),
    row(6, { date: "2026-04-01", score: 6.5, country: "DE" }),
  ];
  const held = through([rules], { securities, events: [delisting(2, "2026-04-15")] })("2026-04-15");
  expect([held.ids, held.C06.weight]).toEqual([ids([1, 6]), expect.closeTo(0.75, 12)]);
});

test("only prices move equal weights: new shares and a rights issue do not", () => {
  const events = [
    { type: "shares", id: "C01", date: "2026-04-01", shares: 5000 },
    { type: "rights", id: "C02", date: "2026-04-01", ratio: 2, amount: 50 },
  ];
  const held = through(["id: mine\ncalendar: { months: [3] }\nweighting: equal"], {
    securities: market(2),
    events,
  })("2026-06-22");
  expect([held.C01.shares, held.C02.shares, held.C01.weight]).toEqual([5000, 2000, expect.closeTo(0.5, 10)]);
});

test("under full-cap weights a replacement comes in at its own full cap", () => {
  const rules = "id: mine\nselection: { count: 2 }\nweighting: full_cap\nreplace: next-ranked";
  const securities = market(3, (rank) => ({ free_float: [0.5, 1, 0.8][rank - 1] }));
  expect(
    through([rules], { securities, events: [delisting(2, "2026-04-15")] })("2026-04-15").C03.weight,
  ).toBeCloseTo(97 / (99 + 97), 12);
});

test("an index chooses within another of one's own, extends a third, and follows its parent's deletions", () => {
  const rules = [
    "id: wide\nselection: { count: 4 }",
    "id: base\nselection: { count: 2, lowestFirst: true }",
    "id: mine\nextends: base\nwithin: wide",
  ];
  const on = through(rules, {
    securities: market(6),
    events: [{ type: "sanction", id: "C04", date: "2026-04-15" }],
  });
  expect([on("2026-04-14").ids, on("2026-04-15").ids]).toEqual([ids([3, 4]), ids([3])]);
});

test("a review that closes on a month's last business day takes effect in the next", () => {
  const rules =
    "id: mine\ncalendar: { months: [2, 5], lastClose: last business day }\nselection: { count: 1 }";
  const on = through([rules], {
    from: "2026-02",
    securities: [...market(2), row(2, { date: "2026-04-01", price: 200 })],
  });
  expect(["2026-02-27", "2026-03-02", "2026-05-29", "2026-06-01"].map((date) => on(date).ids)).toEqual([
    [],
    ["C01"],
    ["C01"],
    ["C02"],
  ]);
});
