import { toDecimal } from "../market/exact";
import { otherWeightings } from "../rulebook/companions";
import type { ReviewDates } from "../rulebook/review-calendar";
import type { Rulebook } from "../rulebook/rulebook";
import { capBasis } from "../rulebook/weight-basis";
import { afterDetermination } from "./after-determination";
import { collectNotTested, findingsCollector } from "./collect-findings";
import { handoverFrom } from "./make-handover";
import { homeRate } from "./home-rate";
import { companyReporter, withWeights } from "./report-companies";
import { reportCapping } from "./report-limits";
import { constituentReporter, reportConstituents } from "./report-weights";
import type { Override, ReviewInput } from "./review-input";
import type { CappingOutcome, CompanyOutcome, Constituent, ReviewResult } from "./review-result";
import { screenReview, type Screened } from "./screen-review";
import { applyOverrides } from "./selection/apply-overrides";
import type { Placement } from "./selection/placement";
import { placeByRules } from "./selection/select-companies";
import { holdings, type HeldCompany } from "./weighting/holdings";
import { withOtherFactors } from "./weighting/other-weightings";
import { isLate } from "./weighting/price-lines";
import { turnoverFrom } from "./weighting/turnover";
import { weighLines, type Weighting } from "./weighting/weigh-lines";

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
export function concludeReview(screened: Screened): Conclude {
  const { context, lines, companies, levels } = screened;
  const { input, rulebook, dates } = context;
  const selected = placeByRules(companies, context, levels);
  const { regions, countries } = selected;
  const since = afterDetermination(screened);
  const holds = holdings(context, "final");
  const atCapping = differsAtCapping(input, dates) && holdings(context, "capping");
  const before = weighLines(holds.before(since.lines, since.absent), rulebook);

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
    const decided = applyOverrides(selected.placements, overrides, rulebook);
    const placements = since.place(decided, "final");
    const settled = placements.map((placement, position) =>
      byRules[position]?.placement === placement ? byRules[position] : settle(placement),
    );
    const final = settled.map(({ held }) => held);
    const early = atCapping && since.place(decided, "capping").map(atCapping.after);
    // Where weights go by no cap, a late figure must not move them, so the factors always take it in.
    const weighEarly = (rules: Rulebook): Weighting | false =>
      early && capBasis(rules) !== null && weighLines(early, rules);
    const capped = weighEarly(rulebook);
    const after = weighLines(final, rulebook, capped ? capped.capping : undefined);
    const others = otherWeightings(rulebook).map((rules) => ({
      rules,
      capped: weighEarly(rules) || weighLines(final, rules),
    }));
    const outcomeOf = (weighting: Weighting, { capping }: Rulebook): CappingOutcome | null =>
      capping && reportCapping(weighting, capping, input.cappingPrices === undefined);
    return {
      index: rulebook.id,
      review: input.review,
      dates,
      companies: withWeights(
        settled.map(({ outcome }) => outcome),
        after,
        capped || after,
        rulebook,
      ),
      lines: withOtherFactors(
        reportConstituents(
          settled.map(({ constituents }) => constituents),
          after,
        ),
        others,
      ),
      capping: outcomeOf(capped || after, rulebook),
      ...(others.length > 0 && {
        weightings: others.map((own) => ({ id: own.rules.id, capping: outcomeOf(own.capped, own.rules) })),
      }),
      turnover: turnover && toDecimal(turnover(after)),
      previousWeightsEstimated:
        rulebook.capping !== null && before.lines.some(({ held }) => !held.fixedFactor),
      notTested,
      findings: findings(overrides, decided, after, others),
      regions,
      countries,
      reserve: reserveList(decided, rulebook),
      handover: handover(after),
      ...homeRate(input, dates),
      changedSince: input.events?.afterwards?.changes.map(({ id }) => id),
    };
  };
}

/** Whether the factors are worked out on other lines or figures than those that the review ends with. */
function differsAtCapping({ events }: ReviewInput, { capping }: ReviewDates): boolean {
  if (!events || !capping) return false;
  return Boolean(
    events.adjustments.some((action) => isLate(action, capping)) ||
    events.floats?.some(({ announcedOn }) => announcedOn > capping) ||
    events.afterwards?.changes.some(({ only }) => only),
  );
}

/** The best-ranked companies left outside, other than any that a person has ruled out. */
function reserveList(placements: readonly Placement[], { selection }: Rulebook): string[] | undefined {
  if (selection.method !== "rank-buffer" || !selection.reserve) return undefined;
  return placements
    .filter(
      ({ rank, isMember, verdict }) =>
        rank !== null && !isMember && !["overridden", "held-above"].includes(verdict.kind),
    )
    .slice(0, selection.reserve.count)
    .map(({ company }) => company.id);
}
