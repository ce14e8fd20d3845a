import { exact, runningTotals, share, toDecimal, ZERO, type Decimal, type Exact } from "../../market/exact";
import type { Assumptions } from "../../rulebook/assumptions";
import { passIf, type Evidence } from "../evidence";

/** How far down a ranking a company stands, as a part of some total. */
export interface Position {
  figure: Decimal;
  within: (limit: Decimal) => boolean;
  test: (limit: Decimal, clause: string, about?: string) => Evidence;
}

/** `caps` is in rank order. The largest company is within every limit. */
export function positionsOf(
  caps: readonly Exact[],
  total: Exact,
  { cumulativePosition }: Assumptions,
): Position[] {
  const countsItself = cumulativePosition !== "before-itself";
  const positions = runningTotals(caps).map((running) => share(running, total));
  return positions.map((through, index) => {
    const before = positions[index - 1] ?? ZERO;
    const figure = toDecimal(countsItself ? through : before);
    const straddles = (limit: Decimal): boolean => through.gt(exact(limit)) && before.lt(exact(limit));
    const within = (limit: Decimal): boolean =>
      index === 0 || (countsItself ? through.lte(exact(limit)) : before.lt(exact(limit)));
    return {
      figure,
      within,
      test: (limit, clause, about) => ({
        rule: "size-band",
        clause,
        outcome: passIf(within(limit)),
        measured: figure,
        test: countsItself ? "at-most" : "below",
        threshold: limit,
        unit: "fraction",
        ...(about && { about }),
        ...(straddles(limit) && { assumption: "cumulativePosition" }),
      }),
    };
  });
}
