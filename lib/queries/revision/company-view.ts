import type { CompanyOutcome } from "../../engine/review-result";
import { LINE_POWERS, whyNotOnLine } from "../../governance/discretion/line-powers";
import { findCompany } from "../../governance/reviews/find-company";
import type { Review } from "../../governance/reviews/load-review";
import type { Workspace } from "../../governance/workspace";
import type { Decimal } from "../../market/exact";
import { powersOf, type Power } from "../../rulebook/powers";
import { explainVerdict } from "../../wording/explain-verdict";
import { lineFigures, type LineFigures } from "./line-figures";
import { overrideTarget, type OverrideTarget } from "./override-target";
import { samePlace, statusOf, type Status } from "./status";

export interface CompanyView {
  revisionHash: string;
  outcome: CompanyOutcome;
  status: Status;
  why: string;
  /** Set where decisions have made the outcome differ from what the rules alone give. */
  rulesOnly: { status: Status; why: string } | null;
  cappingFactor: Decimal | null;
  target: OverrideTarget;
  region: string | null;
  lines: LineFigures[];
  /** The powers that could be used on each of its lines now. */
  powers: { line: string; power: Power }[];
}

export async function companyView(workspace: Workspace, review: Review, id: string): Promise<CompanyView> {
  const { result, rulesOnly, manifest, revisionHash, rulebook, today } = review;
  const outcome = findCompany(result, id);
  const byRules = findCompany(rulesOnly, id);
  const differs = !samePlace(outcome, byRules) || outcome.verdict.kind === "overridden";
  return {
    revisionHash,
    outcome,
    status: statusOf(outcome),
    why: explainVerdict(outcome),
    rulesOnly: differs ? { status: statusOf(byRules), why: explainVerdict(byRules) } : null,
    cappingFactor: result.capping?.companies.find(({ company }) => company === id)?.factor ?? null,
    target: overrideTarget(outcome, manifest.decisions),
    region: result.regions?.find((region) => region.id === outcome.region)?.name ?? null,
    lines: await lineFigures(
      workspace,
      review,
      outcome.lines.map((line) => line.id),
    ),
    powers: outcome.lines.flatMap((line) =>
      powersOf(rulebook).flatMap((power) => {
        const name = LINE_POWERS.find((known) => known === power.power);
        return name && !whyNotOnLine(name, review, outcome, line, today) ? { line: line.id, power } : [];
      }),
    ),
  };
}
