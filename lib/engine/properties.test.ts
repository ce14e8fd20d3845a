import fc from "fast-check";
import { afterAll, expect, test } from "vitest";
import { engineData } from "../snapshot/snapshot";
import { koreanLine, review } from "../testing/market";
import { concludeReview } from "./run-review";
import { screenReview } from "./screen-review";

const fx = [{ currency: "KRW", per_usd: 1337.3 }];

/** Markets with shared companies, tied and wildly unequal caps, ineligible lines and any earlier membership. */
const markets = fc
  .array(
    fc.record({
      company: fc.integer({ min: 0, max: 60 }),
      digits: fc.integer({ min: 1, max: 9 }),
      scale: fc.integer({ min: 3, max: 9 }),
      price: fc.constantFrom(0.07, 1, 12.5, 2910),
      currency: fc.constantFrom("USD", "KRW"),
      float: fc.integer({ min: 1, max: 100 }),
      icb: fc.constantFrom("10102010", "10101015", "10101020", "15101010", "30101010"),
      member: fc.boolean(),
      move: fc.constantFrom(0.5, 1, 1.1, 3),
    }),
    { minLength: 1, maxLength: 90, size: "max" },
  )
  .map((rows) => {
    const securities = rows.map(({ company, digits, scale, price, currency, float, icb }, position) =>
      koreanLine(`L${position}`, digits * 10 ** scale, {
        company: `K${company}`,
        price,
        currency,
        free_float: float / 100,
        icb,
      }),
    );
    return {
      securities,
      fx,
      members: securities.filter((_, position) => rows[position].member).map(({ id }) => id),
      cappingPrices: securities.map(({ id, price }, position) => ({
        id,
        price: (price * rows[position].move).toFixed(4),
      })),
    };
  });

const holds = (...args) => fc.assert(fc.property(...args), { seed: 20240318, numRuns: 200 });

/** The properties share a seed, and so most of their markets, each of which is reviewed once. */
const reviews = new Map();
function reviewed(market) {
  const key = JSON.stringify(market);
  if (!reviews.has(key)) reviews.set(key, review(market));
  return reviews.get(key);
}
afterAll(() => reviews.clear());

const eligibleIn = ({ securities }) =>
  new Set(securities.filter(({ icb }) => icb !== "30101010").map(({ company }) => company)).size;

test("weights sum to 1", () => {
  holds(markets, (market) => {
    fc.pre(eligibleIn(market) > 0);
    expect(reviewed(market).lines.reduce((total, { weight }) => total + Number(weight), 0)).toBeCloseTo(
      1,
      12,
    );
  });
});

test("the count is 20 whenever 20 are eligible, and otherwise all of them", () => {
  holds(markets, (market) => {
    expect(reviewed(market).members).toHaveLength(Math.min(20, eligibleIn(market)));
  });
});

test("no company is above the cap whenever seven are eligible", () => {
  holds(markets, (market) => {
    fc.pre(eligibleIn(market) >= 7);
    const result = reviewed(market);
    expect(Math.max(...result.members.map(result.weight))).toBeLessThanOrEqual(0.15);
  });
});

test("a line's weight follows from the other figures in its row", () => {
  holds(markets, (market) => {
    const { lines } = reviewed(market);
    const cap = (line) => (line.price * line.shares * line.investability * line.cappingFactor) / line.perUsd;
    const total = lines.reduce((sum, line) => sum + cap(line), 0);
    for (const line of lines) expect(cap(line) / total).toBeCloseTo(Number(line.weight), 6);
  });
});

test("row order makes no difference to a single byte", () => {
  const shuffle = (rows) => fc.shuffledSubarray(rows, { minLength: rows.length });
  const pairs = markets.chain((market) =>
    fc.tuple(
      fc.constant(market),
      fc.record(Object.fromEntries(Object.entries(market).map(([name, rows]) => [name, shuffle(rows)]))),
    ),
  );
  holds(pairs, ([market, shuffled]) => {
    expect(JSON.stringify(review(shuffled).result)).toBe(JSON.stringify(review(market).result));
  });
});

test("reviewing the result again changes nothing", () => {
  holds(markets, (market) => {
    const first = reviewed(market);
    const members = first.lines.map(({ id, investability, cappingFactor }) => ({
      id,
      investability,
      capping_factor: cappingFactor,
    }));
    const second = review({ ...market, members });
    expect([second.added, second.deleted, second.lines]).toEqual([[], [], first.lines]);
    expect(Number(second.turnover)).toBeCloseTo(0, 6);
  });
});

test("an override is obeyed, and the count holds", () => {
  holds(markets, fc.nat(), (market, choice) => {
    fc.pre(eligibleIn(market) > 20);
    const { companies } = reviewed(market);
    const { company, isMember } = companies[choice % companies.length];
    const result = review({
      ...market,
      overrides: [{ company, action: isMember ? "force-out" : "force-in", clause: "2.2.2" }],
    });
    expect([result.company(company).isMember, result.members.length]).toEqual([!isMember, 20]);
  });
});

test("a conclusion owes nothing to those before it, and changes none of them", () => {
  const action = fc.constantFrom("force-in", "force-out");
  holds(markets, fc.array(fc.tuple(fc.nat(), action), { maxLength: 3 }), (market, choices) => {
    const { rulebook, snapshot, result } = reviewed(market);
    const overrides = choices.map(([choice, action]) => ({
      company: result.companies[choice % result.companies.length].company,
      action,
      clause: "2.2.2",
    }));
    const conclude = concludeReview(screenReview({ rulebook, review: "2026-03", ...engineData(snapshot) }));
    const [before, , after] = [[], overrides, []].map((given) => conclude(given));
    expect([before, after].map((each) => JSON.stringify(each))).toEqual(
      Array(2).fill(JSON.stringify(result)),
    );
  });
});
