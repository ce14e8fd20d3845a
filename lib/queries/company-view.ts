import type { CompanyOutcome } from "../engine/review-result";
import { findCompany } from "../governance/reviews/find-company";
import type { Review } from "../governance/reviews/load-review";
import type { Decimal } from "../market/exact";
import { explainVerdict } from "../wording/explain-verdict";
import { overrideTarget, type OverrideTarget } from "./override-target";
import { statusOf, type Status } from "./status";

export interface CompanyView {
  revisionHash: string;
  outcome: CompanyOutcome;
  status: Status;
  why: string;
  /** Set where overrides have made the outcome differ from what the rules alone give. */
  rulesOnly: { status: Status; why: string } | null;
  cappingFactor: Decimal | null;
  target: OverrideTarget;
}

export function companyView({ result, rulesOnly, manifest, revisionHash }: Review, id: string): CompanyView {
  const outcome = findCompany(result, id);
  const byRules = findCompany(rulesOnly, id);
  const differs = byRules.isMember !== outcome.isMember || outcome.verdict.kind === "overridden";
  return {
    revisionHash,
    outcome,
    status: statusOf(outcome),
    why: explainVerdict(outcome),
    rulesOnly: differs ? { status: statusOf(byRules), why: explainVerdict(byRules) } : null,
    cappingFactor: result.capping?.companies.find(({ company }) => company === id)?.factor ?? null,
    target: overrideTarget(outcome, manifest.decisions),
  };
}
