import { exact, ONE, sum, ZERO, type Exact } from "../../market/exact";
import type { Capping } from "../../rulebook/rulebook";
import { capCompanies, type ByCompany } from "./company-cap";

type Limit = NonNullable<Capping["largest"]>;

export function exceedsLargestLimit(caps: ByCompany, weights: ByCompany, { count, total }: Limit): boolean {
  const largest = bySize(caps).slice(0, count);
  return sum(largest.map(([id]) => weights.get(id) ?? ZERO)).gt(exact(total));
}

/**
 * Scales the largest companies from their uncapped weights to the limit, and lets the others share the rest,
 * all under the company cap. Returns null if the others are too few to take it.
 */
export function limitLargest(caps: ByCompany, companyCap: Exact, { count, total }: Limit): ByCompany | null {
  const ordered = bySize(caps);
  const largest = capCompanies(new Map(ordered.slice(0, count)), companyCap, exact(total));
  const others = capCompanies(new Map(ordered.slice(count)), companyCap, ONE.sub(exact(total)));
  return largest && others && new Map([...largest.weights(), ...others.weights()]);
}

function bySize(caps: ByCompany): [string, Exact][] {
  return [...caps].sort(([, a], [, b]) => b.compare(a));
}
