import type { CompanyOutcome } from "../engine/review-result";
import { findCompany } from "../governance/reviews/find-company";
import type { Review } from "../governance/reviews/load-review";
import { whyNotZero, zeroingClause } from "../governance/reviews/rulings";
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
  region: string | null;
  /** The lines whose market cap could be set to zero. */
  zeroable: string[];
}

export function companyView(
  { result, rulesOnly, manifest, revisionHash, rulebook }: Review,
  id: string,
): CompanyView {
  const outcome = findCompany(result, id);
  const byRules = findCompany(rulesOnly, id);
  const zeroing = zeroingClause(rulebook);
  const differs = statusOf(byRules) !== statusOf(outcome) || outcome.verdict.kind === "overridden";
  return {
    revisionHash,
    outcome,
    status: statusOf(outcome),
    why: explainVerdict(outcome),
    rulesOnly: differs ? { status: statusOf(byRules), why: explainVerdict(byRules) } : null,
    cappingFactor: result.capping?.companies.find(({ company }) => company === id)?.factor ?? null,
    target: overrideTarget(outcome, manifest.decisions),
    region: result.regions?.find((region) => region.id === outcome.region)?.name ?? null,
    zeroable: outcome.lines
      .filter((line) => zeroing && !whyNotZero(line, outcome, zeroing))
      .map((line) => line.id),
  };
}
