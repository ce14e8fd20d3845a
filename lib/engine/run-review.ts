import { exact, toDecimal } from "../market/exact";
import { reviewDates } from "../rulebook/review-calendar";
import { assessLines } from "./assess-lines";
import { collectFindings, collectNotTested } from "./collect-findings";
import { groupCompanies, isValued } from "./group-companies";
import { reportCompanies } from "./report-companies";
import { reportCapping, reportConstituents } from "./report-weights";
import type { ReviewInput } from "./review-input";
import type { ReviewResult } from "./review-result";
import { selectCompanies } from "./selection/select-companies";
import { linePricer } from "./weighting/price-lines";
import { oneWayTurnover } from "./weighting/turnover";
import { weighLines, type HeldLine } from "./weighting/weigh-lines";

/**
 * Screens, ranks, selects and weights. The result depends on the input alone, and not on the order of its
 * rows. It is not valid if any of its findings is blocking.
 */
export function runReview(input: ReviewInput): ReviewResult {
  const { rulebook, members = [], overrides = [] } = input;
  const dates = reviewDates(rulebook, input.review);
  const lines = assessLines(input, dates);
  const placements = selectCompanies(groupCompanies(lines, members), rulebook, overrides);

  const price = linePricer(input, dates);
  const held = placements
    .flatMap(({ company, isMember }) => (isMember ? company.holdable : []))
    .map((line): HeldLine => ({ priced: price(line), investability: line.value.investability }));
  // The earlier index is valued at the same prices and shares, so that only the review's own effect shows.
  const heldBefore = lines.filter(isValued).flatMap((line): HeldLine[] => {
    if (!line.member) return [];
    const { investability, cappingFactor } = line.member;
    return [
      {
        priced: price(line),
        investability: investability === undefined ? line.value.investability : exact(investability),
        fixedFactor: cappingFactor === undefined ? undefined : exact(cappingFactor),
      },
    ];
  });
  const after = weighLines(held, rulebook);
  const before = weighLines(heldBefore, rulebook);

  return {
    index: rulebook.id,
    review: input.review,
    dates,
    companies: reportCompanies(placements, { before, after }, rulebook),
    lines: reportConstituents(after),
    capping: rulebook.capping && reportCapping(after, input.cappingPrices === undefined),
    turnover: heldBefore.length > 0 ? toDecimal(oneWayTurnover(before, after)) : null,
    previousWeightsEstimated: rulebook.capping !== null && heldBefore.some((line) => !line.fixedFactor),
    notTested: collectNotTested(lines, rulebook),
    findings: collectFindings(input, placements, after),
  };
}
