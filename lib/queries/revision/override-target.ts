import type { OverrideAction } from "../../engine/review-input";
import type { CompanyOutcome } from "../../engine/review-result";
import { overridesIn, type Decision, type OverrideDecision } from "../../governance/reviews/manifest";
import { overrideFor, whyNotOverride } from "../../governance/reviews/policy";

/** What the override control needs to know of a company. */
export interface OverrideTarget {
  company: string;
  name: string;
  action: OverrideAction;
  blocked: string | null;
  override: OverrideDecision | null;
}

export function overrideTarget(outcome: CompanyOutcome, decisions: readonly Decision[]): OverrideTarget {
  return {
    company: outcome.company,
    name: outcome.name,
    action: overrideFor(outcome),
    blocked: whyNotOverride(outcome),
    override: overridesIn(decisions).find(({ company }) => company === outcome.company) ?? null,
  };
}
