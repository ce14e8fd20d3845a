import { toDecimal } from "../market/exact";
import type { Rulebook } from "../rulebook/rulebook";
import { collectNotTested, findingsCollector } from "./collect-findings";
import { handoverFrom } from "./handover";
import { companyReporter, withWeights } from "./report-companies";
import { constituentReporter, reportCapping, reportConstituents } from "./report-weights";
import type { Override, ReviewInput } from "./review-input";
import type { CompanyOutcome, Constituent, ReviewResult } from "./review-result";
import { screenReview, type Screened } from "./screen-review";
import { applyOverrides } from "./selection/apply-overrides";
import type { Placement } from "./selection/placement";
import { placeByRules } from "./selection/select-companies";
import { holdings, type HeldCompany } from "./weighting/holdings";
import { turnoverFrom } from "./weighting/turnover";
import { weighLines } from "./weighting/weigh-lines";

/**
 * Screens, ranks, selects and weights. The result depends on the input alone, and not on the order of its
 * rows. It is not valid if any of its findings is blocking.
 */
export function runReview(input: ReviewInput): ReviewResult {
  return concludeReview(screenReview(input))(input.overrides);
}

export type Conclude = (overrides?: readonly Override[]) => ReviewResult;

/** All that follows from a company's place, which is everything but weights and capping factors. */
interface Settled {
  placement: Placement;
  held: HeldCompany;
  outcome: CompanyOutcome;
  constituents: Constituent[];
}

/**
 * Does once the work that no override changes. Each conclusion then describes afresh only the companies that its
 * overrides move, and weights the index. Its results share whatever is the same in them, so never change one.
 */
export function concludeReview({ context, lines, companies, levels }: Screened): Conclude {
  const { input, rulebook, dates } = context;
  const selected = placeByRules(companies, context, levels);
  const { regions, countries } = selected;
  const holds = holdings(lines, context);
  const before = weighLines(holds.before, rulebook);

  const [reportCompany, reportConstituent] = [companyReporter(before, rulebook), constituentReporter(input)];
  const settle = (placement: Placement): Settled => {
    const held = holds.after(placement);
    return {
      placement,
      held,
      outcome: reportCompany(placement, held),
      constituents: held.lines.map(reportConstituent),
    };
  };
  const byRules = selected.placements.map(settle);
  const notTested = collectNotTested(lines, selected, rulebook);
  const findings = findingsCollector(context, lines, selected);
  const handover = handoverFrom(input, dates, lines, regions);
  const turnover = before.lines.length > 0 ? turnoverFrom(before) : null;

  return (overrides = []) => {
    const placements = applyOverrides(selected.placements, overrides, rulebook);
    const settled = placements.map((placement, position) =>
      byRules[position]?.placement === placement ? byRules[position] : settle(placement),
    );
    const after = weighLines(
      settled.map(({ held }) => held),
      rulebook,
    );
    return {
      index: rulebook.id,
      review: input.review,
      dates,
      companies: withWeights(
        settled.map(({ outcome }) => outcome),
        after,
        rulebook,
      ),
      lines: reportConstituents(
        settled.map(({ constituents }) => constituents),
        after,
      ),
      capping: rulebook.capping && reportCapping(after, input.cappingPrices === undefined),
      turnover: turnover && toDecimal(turnover(after)),
      previousWeightsEstimated:
        rulebook.capping !== null && before.lines.some(({ held }) => !held.fixedFactor),
      notTested,
      findings: findings(overrides, placements, after),
      regions,
      countries,
      reserve: reserveList(placements, rulebook),
      handover: handover(after),
    };
  };
}

/** The best-ranked companies left outside, other than any that a person has ruled out. */
function reserveList(placements: readonly Placement[], { selection }: Rulebook): string[] | undefined {
  if (selection.method !== "rank-buffer" || !selection.reserve) return undefined;
  return placements
    .filter(({ rank, isMember, verdict }) => rank !== null && !isMember && verdict.kind !== "overridden")
    .slice(0, selection.reserve.count)
    .map(({ company }) => company.id);
}
