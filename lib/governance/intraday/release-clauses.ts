import { realTimeRules } from "../../rulebook/intraday-rules";
import type { Rulebook } from "../../rulebook/rulebook";

/** The rule on an index's status, or that for a case on which the rules are silent. */
export function releaseClauses(rulebook: Rulebook): string[] {
  return [...new Set([realTimeRules(rulebook)?.clauses.status ?? [], rulebook.cites.determination].flat())];
}
