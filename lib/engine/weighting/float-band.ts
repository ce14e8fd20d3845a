import { exact, ONE, toDecimal, type Decimal, type Exact } from "../../market/exact";
import type { Rulebook } from "../../rulebook/rulebook";
import type { Evidence } from "../evidence";

type Bands = NonNullable<NonNullable<Rulebook["investability"]>["bands"]>;

/**
 * Rounds a float up to its band. A member in the band next door keeps that one until its float is more than
 * the margin into the new one. `limit` is a foreign ownership limit below the float, which is used exactly.
 */
export function floatBand(
  { wholePercentTo, tops, margin, clauses }: Bands,
  float: Exact,
  limit: Exact | null,
  previous: Decimal | undefined,
): { investability: Exact; evidence: Evidence } {
  const result = (investability: Exact, clause: string): ReturnType<typeof floatBand> => ({
    investability,
    evidence: {
      rule: "float-band",
      clause,
      outcome: "applied",
      measured: toDecimal(float),
      test: "equals",
      threshold: toDecimal(investability),
      unit: "fraction",
    },
  });
  if (limit) return result(limit, clauses.limit);
  if (float.lte(exact(wholePercentTo))) return result(float.mul(100n).ceil().div(100n), clauses.band);

  const bands = tops.map(exact);
  const now = bands.findIndex((top) => float.lte(top));
  const before = previous === undefined ? -1 : bands.findIndex((top) => top.equals(exact(previous)));
  const [band = ONE, earlier] = [bands[now], bands[before]];
  const stays =
    earlier &&
    ((now === before + 1 && float.lte(earlier.add(exact(margin)))) ||
      (now === before - 1 && float.gte(band.sub(exact(margin)))));
  return stays ? result(earlier, clauses.margin) : result(band, clauses.band);
}
