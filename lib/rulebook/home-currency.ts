import type { RuleVersions } from "./rule-versions";
import type { Rulebook } from "./rulebook";

/** The currency in which an index's levels and sizes are shown. Thresholds in its rules stay in US dollars. */
export function homeOf({ currency = "USD" }: Pick<Rulebook, "currency">): string {
  return currency;
}

/** Every one that it has had or will have: a level that was published in one is never withdrawn. */
export function homesOf({ first, changes }: RuleVersions): string[] {
  return [...new Set([first, ...changes.map(({ rulebook }) => rulebook)].map(homeOf))];
}
