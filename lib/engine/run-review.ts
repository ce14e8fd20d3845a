import { toDecimal } from "../market/exact";
import type { Rulebook } from "../rulebook/rulebook";
import { collectFindings, collectNotTested } from "./collect-findings";
import { handOver } from "./handover";
import { reportCompanies } from "./report-companies";
import { reportCapping, reportConstituents } from "./report-weights";
import type { ReviewInput } from "./review-input";
import type { ReviewResult } from "./review-result";
import { screenReview, type Screened } from "./screen-review";
import type { Placement } from "./selection/placement";
import { selectCompanies } from "./selection/select-companies";
import { holdings } from "./weighting/holdings";
import { oneWayTurnover } from "./weighting/turnover";
import { weighLines } from "./weighting/weigh-lines";

/**
 * Screens, ranks, selects and weights. The result depends on the input alone, and not on the order of its
 * rows. It is not valid if any of its findings is blocking.
 */
export function runReview(input: ReviewInput): ReviewResult {
  return concludeReview(screenReview(input));
}

export function concludeReview({ context, lines, companies, levels }: Screened): ReviewResult {
  const { input, rulebook, dates } = context;
  const selected = selectCompanies(companies, context, levels);
  const { placements, regions, countries } = selected;

  const held = holdings(lines, placements, context);
  const after = weighLines(held.after, rulebook);
  const before = weighLines(held.before, rulebook);
  return {
    index: rulebook.id,
    review: input.review,
    dates,
    companies: reportCompanies(placements, { before, after }, rulebook),
    lines: reportConstituents(after, input),
    capping: rulebook.capping && reportCapping(after, input.cappingPrices === undefined),
    turnover: held.before.length > 0 ? toDecimal(oneWayTurnover(before, after)) : null,
    previousWeightsEstimated: rulebook.capping !== null && held.before.some((line) => !line.fixedFactor),
    notTested: collectNotTested(lines, selected, rulebook),
    findings: collectFindings(context, lines, selected, after),
    regions,
    countries,
    reserve: reserveList(placements, rulebook),
    handover: handOver(input, dates, { lines, held: new Set(after.lines.keys()), regions }),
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
