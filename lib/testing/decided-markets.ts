import fc from "fast-check";
import { line } from "./lines";
import { koreanLine, range } from "./market";

const SUBSECTORS = ["10102010", "10101015", "30101010", "50203000", "40201070", "55101010"];
const idOf = (rank) => `L${String(rank).padStart(3, "0")}`;

/**
 * Made-up markets, one for each way of selecting. `countries` are dealt in turn, `placed` puts some ranks elsewhere, and
 * `near` are the ranks at which a decision is likeliest to move other companies.
 */
export const MARKETS = {
  "korea-tech-20": { size: 32, held: 20, countries: ["KR"], near: [1, 14, 20, 21], capped: true },
  "asia-top-capped": {
    size: 50,
    held: 30,
    countries: ["HK", "KR", "TW", "SG"],
    near: [1, 30, 31],
    capped: true,
  },
  "cnbc-asia-100": {
    size: 135,
    held: 100,
    countries: ["JP", "CN", "KR", "AU"],
    // Each of these countries has about 1% of the index, so that its screen is a close call.
    placed: { 28: "ID", 126: "ID", 128: "ID", 130: "ID", 36: "TH", 127: "TH", 22: "MY" },
    outside: [22],
    near: [22, 28, 36],
  },
  geis: { size: 60, held: 45, countries: ["JP"], near: [12, 25, 45, 46], segments: true },
};

/** Its tables, with caps that fall with rank but for some noise. Every ninth company has a second line in another sector. */
export function marketTables(indexId, noise) {
  const { size, held, countries, placed = {}, outside = [], capped, segments } = MARKETS[indexId];
  const korean = indexId === "korea-tech-20";
  const securities = range(1, size).flatMap((rank) => {
    const millions = Math.round(
      (90_000 / rank ** (placed[28] ? 0.5 : 1)) * (1 + noise[rank % noise.length] / 100),
    );
    const country = placed[rank] ?? countries[rank % countries.length];
    const make = (id, shares, position) => {
      const own = { price: 10, shares, company: idOf(rank) };
      return korean
        ? koreanLine(id, 0, { ...own, icb: SUBSECTORS[position % 2] })
        : line(id, country, 0, {
            ...own,
            icb: SUBSECTORS[position % SUBSECTORS.length],
            ...(indexId !== "geis" && { underlying: "asia-pacific;all-world" }),
          });
    };
    return rank % 9 === 0
      ? [make(idOf(rank), millions * 60_000, rank), make(`${idOf(rank)}B`, millions * 40_000, rank + 1)]
      : [make(idOf(rank), millions * 100_000, rank)];
  });
  const ranks = range(1, held + outside.length).filter((rank) => !outside.includes(rank));
  const members = securities
    .filter(({ company }) => ranks.map(idOf).includes(company))
    .map(({ id, company }) => {
      const rank = Number(company.slice(1));
      return { id, ...(segments && { segment: rank <= 12 ? "large" : rank <= 25 ? "mid" : "small" }) };
    });
  const cappingPrices = securities.map(({ id }, position) => ({
    id,
    price: 10 + noise[position % noise.length] / 10,
  }));
  return { securities, members, ...(capped && { cappingPrices }) };
}

/** What a manager might try: an override, a correction of any figure, or a ruling. The rules refuse some of them. */
export function attempts(indexId) {
  const { size, near, capped, placed } = MARKETS[indexId];
  const company = fc.oneof(fc.constantFrom(...near), fc.integer({ min: 1, max: size })).map(idOf);
  const id = fc.oneof(
    { weight: 4, arbitrary: company },
    { weight: 1, arbitrary: fc.constantFrom("L009B", "L018B") },
  );
  const correction = (field, ...values) =>
    fc.record({
      power: fc.constant("correct-data"),
      line: id,
      field: fc.constant(field),
      value: fc.constantFrom(...values),
      replace: fc.constant(true),
      source: fc.constant("A filing"),
    });
  return fc.oneof(
    { weight: 3, arbitrary: fc.record({ override: company }) },
    { weight: 3, arbitrary: correction("price", "2", "6", "14", "40") },
    ...[
      correction("shares", "150000000", "3000000000"),
      correction("freeFloat", "0.03", "0.5"),
      correction("icb", ...SUBSECTORS),
      fc.record({ power: fc.constant("exclude-line"), line: id }),
      fc.record({ withdraw: fc.nat(5) }),
      ...(capped ? [correction("cappingPrice", "5", "30")] : []),
      ...(placed
        ? [
            fc.record({
              power: fc.constant("country-status"),
              country: fc.constantFrom("ID", "TH", "MY"),
              source: fc.constant("The last review"),
            }),
          ]
        : []),
    ].map((arbitrary) => ({ weight: 1, arbitrary })),
  );
}
