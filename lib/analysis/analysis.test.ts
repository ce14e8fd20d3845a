import { describe, expect, test } from "vitest";
import { runReview } from "../engine/run-review";
import { screenReview } from "../engine/screen-review";
import { engineData } from "../snapshot/snapshot";
import { regionWith } from "../testing/geis";
import { line, trades } from "../testing/lines";
import { id, ids, koreanLine, ladder, range, review } from "../testing/market";
import { backTest } from "./back-test";
import { callOn, closeCalls, NEAR } from "./close-calls";
import { suppose, supposedRules } from "./scenario";
import { tradesFor } from "./trades";

const inputOf = ({ rulebook, snapshot, result }, overrides) => ({
  rulebook,
  review: result.review,
  ...engineData(snapshot),
  overrides,
});
const moved = (input, kind, subject, move) =>
  runReview(suppose(input, [{ kind, subject, value: String(move / 100) }]));
const placeIn = ({ companies }, wanted) => {
  const { isMember, segment } = companies.find(({ company }) => company === wanted);
  return { isMember, segment };
};
function finish(search) {
  for (let step = search.next(); ; step = search.next()) if (step.done) return step.value;
}

/** Each is 4% smaller than the one before. */
const falling = (count, make) =>
  range(1, count).map((rank) => make(rank, Math.round(1e6 * 0.96 ** rank) * 1e6));
const KOREA = review({
  securities: falling(35, (rank, cap) => koreanLine(id(rank), cap)),
  members: ids([...range(1, 13), ...range(16, 21), 25]),
});
const CNBC = review({
  index: "cnbc-asia-100",
  securities: [
    ...range(1, 130).map((rank) =>
      line(id(rank), "JP", Math.round(1e5 * 0.98 ** rank) * 1e6, { underlying: "asia-pacific" }),
    ),
    line("THAI", "TH", 36e9, { underlying: "asia-pacific" }),
    line("KIWI", "NZ", 40e9, { underlying: "asia-pacific" }),
  ],
  members: [...ids([...range(1, 80), ...range(82, 96), ...range(117, 120)]), "THAI"],
});
const ASEAN = review({
  index: "asean-all-share",
  securities: falling(90, (rank, cap) => line(id(rank), "ID", cap, { market: "Main Board" })),
  members: ids(range(1, 60)),
});
const GEIS = review({ index: "geis", securities: regionWith(67_900).filter((_, place) => place < 75) });

describe.each([
  ["a rank buffer", KOREA],
  ["a rank buffer with an override", KOREA, [{ company: "C30", action: "force-in", clause: "2.2.2" }]],
  ["a country screen", CNBC],
  ["coverage", ASEAN],
  ["size segments", GEIS],
])("with %s", (_, reviewed, overrides) => {
  test("each stated move changes the outcome in a whole review, and 0.01% less does not", () => {
    const input = inputOf(reviewed, overrides);
    const { companies } = finish(closeCalls(screenReview(input), runReview(input)));
    expect(companies.length).toBeGreaterThan(2);
    for (const { company, move, from, to } of companies.slice(0, 12)) {
      expect(to).not.toEqual(from);
      expect(placeIn(moved(input, "price", company, move), company), company).toEqual(to);
      expect(placeIn(moved(input, "price", company, move - Math.sign(move)), company), company).toEqual(from);
    }
  });
});

test("the list misses no company that a move of 15% would tip", () => {
  const input = inputOf(KOREA);
  const tipped = KOREA.companies.filter(
    ({ company, isMember }) =>
      placeIn(moved(input, "price", company, isMember ? -NEAR : NEAR), company).isMember !== isMember,
  );
  const { companies } = finish(closeCalls(screenReview(input), KOREA.result));
  expect(companies.map(({ company }) => company).sort()).toEqual(tipped.map(({ company }) => company));
});

test("a member displaced by the constant count needs only to pass the member above it", () => {
  // C14 and C15 enter and C25 leaves, so C21 goes too. It is 4% smaller than C20: 1 ÷ 0.96 is 1.041667.
  const call = finish(callOn(screenReview(inputOf(KOREA)), KOREA.company("C21"), NEAR));
  expect(call).toMatchObject({
    move: 417,
    to: { isMember: true },
    others: [{ company: "C20", isMember: false }],
  });
});

test("a country's stated move flips its screen, and its one company tips with it", () => {
  const input = inputOf(CNBC);
  const { countries, companies } = finish(closeCalls(screenReview(input), CNBC.result));
  const passes = (result, wanted) => result.countries.find(({ country }) => country === wanted).eligible;
  for (const [country, company] of [
    ["TH", "THAI"],
    ["NZ", "KIWI"],
  ]) {
    const { eligible, tipping } = countries.find((call) => call.country === country);
    expect(passes(moved(input, "country", country, tipping.move), country)).toBe(!eligible);
    expect(passes(moved(input, "country", country, tipping.move - Math.sign(tipping.move)), country)).toBe(
      eligible,
    );
    expect(companies.find((call) => call.company === company).move).toBe(tipping.move);
  }
  expect(countries.find(({ country }) => country === "PK").tipping).toBeNull();
});

test("a supposed float, rate and rule each reach the result, and leave the input as it was", () => {
  const securities = [line("A", "JP", 300, { currency: "JPY" }), line("B", "JP", 1), line("C", "JP", 1)];
  const input = inputOf(review({ index: "id: own", securities, fx: [{ currency: "JPY", per_usd: 150 }] }));
  const before = structuredClone(input);
  const weights = (...suppositions) =>
    runReview(suppose(input, suppositions)).lines.map(({ id: held, weight }) => `${held} ${weight}`);
  expect(weights({ kind: "rate", subject: "JPY", value: "50" })).toEqual(["A 0.6", "B 0.2", "C 0.2"]);
  expect(weights({ kind: "float", subject: "A", value: "25" })).toEqual(["B 0.4", "C 0.4", "A 0.2"]);
  expect(input).toEqual(before);
  expect(
    runReview(suppose(inputOf(KOREA), [{ kind: "rule", subject: "selection.count", value: "22" }])).lines,
  ).toHaveLength(22);
  expect(() =>
    supposedRules(KOREA.rulebook, [{ kind: "rule", subject: "selection.enterAt", value: "30" }]),
  ).toThrow();
});

test("trades are the change in weight at the review's prices, in days of median volume", () => {
  // A and B held half each. B leaves, and C comes in at a quarter.
  const securities = [
    line("A", "JP", 300e6),
    line("B", "JP", 300e6, { free_float: 0.1 }),
    line("C", "JP", 100e6),
  ];
  const volumes = [
    ...trades("A", "2026-01-01", "2026-02-23", 1e6),
    ...trades("B", "2026-01-01", "2026-03-20", (date) => (date > "2026-02-23" ? 1e9 : 20_000)),
    ...trades("C", "2026-01-01", "2026-02-23", 0),
  ];
  const { result, snapshot } = review({
    index: "id: own\nminimumFreeFloat: 15%",
    securities,
    volumes,
    members: [
      { id: "A", investability: 1 },
      { id: "B", investability: 1 },
    ],
  });
  expect(tradesFor(result, 12e6, snapshot.volumes)).toMatchObject([
    { id: "C", value: 3e6, shares: 30_000, days: null, hard: true },
    { id: "B", value: -6e6, shares: -20_000, days: 1, hard: true },
    { id: "A", value: 3e6, shares: 10_000, days: 0.01, hard: false },
  ]);
  expect(tradesFor(result, 3e6, snapshot.volumes)[1]).toMatchObject({ days: 0.25, hard: false });
});

test("a leaver is sold at the price that its weight was taken at", () => {
  const securities = range(1, 30).map((rank) => koreanLine(id(rank), 1000 - rank));
  const members = [...range(1, 19), 30].map((rank) => ({ id: id(rank), shares: 1000, capping_factor: 1 }));
  const cappingPrices = securities.map((line) => ({ id: line.id, price: line.id === "C30" ? 2 : 1 }));
  const { result } = review({ securities, members, cappingPrices });
  // The fund is as large as the index: 19 lines of 1,000 and one of 2,000.
  expect(tradesFor(result, 21_000).find((trade) => trade.id === "C30")).toMatchObject({ shares: -1000 });
});

test("a back-test starts each review from the members that the one before would have left", () => {
  const members = ids([...range(1, 19), 23]);
  const stored = ["2026-03", "2026-09"].map((month) => [
    month,
    inputOf(review({ month, securities: ladder(30), members })),
  ]);
  const facts = { listings: [], events: [], prices: [], rates: [], listedRates: [], calendars: [] };
  const past = { reviews: new Map(stored), facts, rulings: new Map(), today: "2026-10-01" };
  const tighter = supposedRules(KOREA.rulebook, [{ kind: "rule", subject: "selection.exitAt", value: "23" }]);
  const deleted = (rulebook) =>
    [...backTest(rulebook, past).results.values()].map(({ companies }) =>
      companies.filter(({ wasMember, isMember }) => wasMember && !isMember).map(({ company }) => company),
    );
  expect(deleted(KOREA.rulebook)).toEqual([[], []]);
  expect(deleted(tighter)).toEqual([["C23"], []]);
});
