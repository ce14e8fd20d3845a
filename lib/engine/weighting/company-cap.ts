import { exact, sum, toDecimal, ZERO, type Exact } from "../../market/exact";
import type { CappingRound } from "../review-result";

/** A figure for each company, by id. */
export type ByCompany = ReadonlyMap<string, Exact>;

export interface Capped {
  weights: ByCompany;
  rounds: CappingRound[];
}

/**
 * Shares `total` among companies in proportion to their caps, with none above `limit`. Each round holds
 * those above the limit at it and shares the rest among the others, which can push more of them over.
 * Returns null if there are too few companies for any such weights to exist. Caps must be above zero.
 */
export function capCompanies(caps: ByCompany, limit: Exact, total: Exact): Capped | null {
  if (limit.mul(exact(caps.size)).lt(total)) return null;
  const ordered = [...caps].sort(([, a], [, b]) => b.compare(a));
  const rounds: CappingRound[] = [];
  let held = 0;
  let freeCap = sum(caps.values());
  let remaining = total;

  for (;;) {
    const multiplier = freeCap.equals(ZERO) ? ZERO : remaining.div(freeCap);
    const firstFree = ordered.findIndex(
      ([, cap], position) => position >= held && cap.mul(multiplier).lte(limit),
    );
    const over = ordered.slice(held, firstFree);
    if (over.length === 0) {
      const weights = ordered.map(
        ([id, cap], position) => [id, position < held ? limit : cap.mul(multiplier)] as const,
      );
      return { weights: new Map(weights), rounds };
    }
    held = firstFree;
    freeCap = freeCap.sub(sum(over.map(([, cap]) => cap)));
    remaining = total.sub(limit.mul(exact(held)));
    rounds.push({
      over: over.map(([company, cap]) => ({ company, weight: toDecimal(cap.mul(multiplier)) })),
      held,
      remaining: toDecimal(remaining),
    });
  }
}
