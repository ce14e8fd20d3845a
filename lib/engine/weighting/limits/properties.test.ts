import fc from "fast-check";
import { expect, test } from "vitest";
import { exact } from "../../../market/exact";
import { review } from "../../../testing/market";
import { cappingFactors } from "../capping-factors";

const RUNS = { numRuns: Number(process.env.RUNS ?? 300) };
const SLACK = 1e-12;
const percent = (min, max) => fc.integer({ min, max }).map((size) => String(size / 100));
const maybe = (arbitrary) => fc.option(arbitrary, { nil: undefined });
/** Sizes are spread over up to seven powers of ten, and often tie. */
const universe = fc
  .tuple(
    fc.integer({ min: 1, max: 7 }),
    fc.array(fc.tuple(fc.nat(20), fc.nat(4), fc.nat(5)), { minLength: 1, maxLength: 45, size: "max" }),
  )
  .map(([powers, rows]) =>
    rows.map(([size, a, b], place) => ({
      id: `C${place}`,
      cap: Math.round(100 * 10 ** (powers * (size / 20) ** 2)),
      a: `a${a}`,
      b: `b${b}`,
    })),
  );
const concentration = fc
  .record({
    method: fc.constantFrom("blend", "scale", "scale-in-order", "cut-one"),
    above: percent(4, 12),
    total: percent(30, 60),
  })
  .map((rule) => ({
    ...rule,
    ...(rule.method.startsWith("scale") && { to: "0.28" }),
    ...(["scale", "cut-one"].includes(rule.method) && { others: "0.04" }),
  }));
const groups = fc
  .record({ a: percent(20, 60), b: percent(17, 60) }, { requiredKeys: ["a"] })
  .map((limits) => ({ ...limits }));
const limits = fc
  .tuple(
    fc.record({
      company: percent(5, 30),
      ranks: maybe(fc.constant(["0.35", "0.3"])),
      trigger: maybe(fc.constant("0.36")),
    }),
    fc.oneof(
      fc.record({ concentration }),
      fc.record({ groups }),
      fc.record({ largest: fc.record({ count: fc.integer({ min: 1, max: 6 }), total: percent(25, 70) }) }),
    ),
  )
  .map(([own, joint]) => ({ ...own, ...joint }));

const total = (values) => values.reduce((sum, value) => sum + value, 0);
function weigh(rows, capping) {
  const companies = rows.map(({ id, cap, a, b }) => ({
    id,
    lead: { own: { a, b } },
    fullCap: exact(cap),
    investableCap: exact(cap),
  }));
  const { order, factors, applied } = cappingFactors(companies, { capping, assumptions: {} });
  const ranked = order.map(({ id }) => rows.find((row) => row.id === id));
  // As a fund would work them out, from the factors alone.
  const held = ranked.map(({ id, cap }) => cap * (factors.get(id)?.approximate() ?? 1));
  return {
    method: applied?.method ?? "too-few",
    rows: ranked.map((row, place) => ({ ...row, w: held[place] / total(held) })),
  };
}
const ceilingsOf = (rows, { company, ranks = [] }) => rows.map((_, place) => Number(ranks[place] ?? company));
const groupTotal = (rows, column, value) =>
  total(rows.filter((row) => row[column] === value).map(({ w }) => w));

/** The most weight that two crossing sets of groups can carry: their smallest cut. */
function greatestFlow(rows, ceilings, { a, b = 1 }) {
  const cuts = Array.from({ length: 2 ** 5 }, (_, mask) => {
    const isCut = (value) => mask & (1 << Number(value.slice(1)));
    const open = (value) =>
      total(ceilings.filter((_, place) => rows[place].b === value && !isCut(rows[place].a)));
    return (
      a * [0, 1, 2, 3, 4].filter((bit) => mask & (1 << bit)).length +
      total([0, 1, 2, 3, 4, 5].map((n) => Math.min(b, open(`b${n}`))))
    );
  });
  return Math.min(...cuts);
}

test("either every limit holds, or none could and the review says so", () => {
  fc.assert(
    fc.property(universe, limits, (given, capping) => {
      const { method, rows } = weigh(given, capping);
      const weights = rows.map(({ w }) => w);
      const ceilings = ceilingsOf(rows, capping);
      const { concentration: heavy, largest, groups: byGroup, trigger = 0 } = capping;
      if (method === "too-few") return void expect(total(ceilings)).toBeLessThan(1 + SLACK);
      weights.forEach((weight, place) =>
        expect(weight).toBeLessThanOrEqual(Math.max(ceilings[place], trigger) + SLACK),
      );
      if (method === "unmet") {
        if (byGroup) expect(greatestFlow(rows, ceilings, byGroup)).toBeLessThan(1 + 1e-9);
        if (largest && !capping.ranks)
          expect(Math.min(1, largest.count / rows.length)).toBeGreaterThan(Number(largest.total));
        const room = (count) =>
          Math.min(heavy.total, total(ceilings.slice(0, count))) +
          total(ceilings.slice(count).map((own) => Math.min(own, heavy.above)));
        if (heavy)
          for (let count = 0; count * heavy.above < heavy.total; count++)
            expect(room(count)).toBeLessThan(1 + 1e-8);
        return;
      }
      if (heavy)
        expect(total(weights.filter((weight) => weight > Number(heavy.above) + SLACK))).toBeLessThanOrEqual(
          Number(heavy.total) + SLACK,
        );
      if (largest)
        expect(total(weights.toSorted((x, y) => y - x).slice(0, largest.count))).toBeLessThanOrEqual(
          Number(largest.total) + SLACK,
        );
      for (const [column, ceiling] of Object.entries(byGroup ?? {}))
        for (const row of rows)
          expect(groupTotal(rows, column, row[column])).toBeLessThanOrEqual(Number(ceiling) + SLACK);
      if (method === "fallback")
        weights
          .slice(1)
          .forEach((weight, place) => expect(weight).toBeLessThanOrEqual(weights[place] + SLACK));
    }),
    RUNS,
  );
});

test("under crossing groups, no move of weight between two companies brings the weights nearer to u", () => {
  fc.assert(
    fc.property(universe, percent(8, 40), groups, (given, company, byGroup) => {
      const { method, rows } = weigh(given, { company, groups: byGroup });
      fc.pre(method === "groups");
      const hasRoom = (to, from) =>
        to.w < company - 1e-9 &&
        Object.entries(byGroup).every(
          ([column, ceiling]) =>
            to[column] === from[column] || groupTotal(rows, column, to[column]) < ceiling - 1e-9,
        );
      const gains = rows.flatMap((to) =>
        rows.filter((from) => hasRoom(to, from)).map((from) => from.w / from.cap / (to.w / to.cap)),
      );
      expect(Math.max(1, ...gains)).toBeCloseTo(1, 9);
    }),
    RUNS,
  );
});

test("a whole review's weights sum to 1, and the order of the rows changes nothing", () => {
  const weighting = fc.constantFrom(
    "float_cap",
    "equal",
    { by: "x", inverse: true },
    { by: "x", times: "full_cap" },
  );
  fc.assert(
    fc.property(universe, limits, weighting, (rows, capping, base) => {
      const selection = [
        { count: 35, by: "x" },
        { count: 30, perGroup: { a: 8 } },
      ];
      const index = JSON.stringify({
        id: "mine",
        columns: { a: "text", b: "text", x: "number" },
        selection,
        weighting: base,
        capping,
      });
      const securities = rows.map(({ id, cap, a, b }) => ({
        id,
        name: id,
        country: "KR",
        currency: "USD",
        price: 1,
        shares: cap,
        a,
        b,
        x: (cap % 7) + 1,
      }));
      const { result } = review({ index, securities });
      expect(total(result.lines.map(({ weight }) => Number(weight)))).toBeCloseTo(1, 12);
      expect(review({ index, securities: securities.toReversed() }).result).toEqual(result);
    }),
    { numRuns: RUNS.numRuns / 10 },
  );
});
