import { toDecimal } from "../market/exact";
import { placeOf, regionOf } from "../rulebook/geography";
import type { Rulebook } from "../rulebook/rulebook";
import { assessLines } from "./assess-lines";
import { collectFindings, collectNotTested } from "./collect-findings";
import { groupCompanies } from "./group-companies";
import { handOver } from "./handover";
import { prepareLines } from "./lines/prepare-lines";
import { tradingRecords } from "./liquidity/trading-records";
import { reportCompanies } from "./report-companies";
import { reportCapping, reportConstituents } from "./report-weights";
import { reviewContext } from "./review-context";
import type { ReviewInput } from "./review-input";
import type { ReviewResult } from "./review-result";
import { withNewIds } from "./rulings";
import type { ScreenContext } from "./screens/screen";
import type { Placement } from "./selection/placement";
import { regionalLevels } from "./selection/segments/regional-levels";
import { selectCompanies } from "./selection/select-companies";
import { withJoinedLines } from "./since-cut-off";
import { holdings } from "./weighting/holdings";
import { oneWayTurnover } from "./weighting/turnover";
import { weighLines } from "./weighting/weigh-lines";

/**
 * Screens, ranks, selects and weights. The result depends on the input alone, and not on the order of its
 * rows. It is not valid if any of its findings is blocking.
 */
export function runReview(given: ReviewInput): ReviewResult {
  const input = withJoinedLines(withNewIds(given));
  const { rulebook, members = [] } = input;
  const base = reviewContext(input);
  const { dates } = base;
  const prepared = prepareLines(base);
  const levels = regionalLevels(prepared, rulebook);
  const context: ScreenContext = {
    ...base,
    trading: input.volumes
      ? tradingRecords(
          input.volumes,
          prepared.map(({ line }) => line),
          dates.cutOff,
        )
      : null,
    inclusionLevel: (line) => levels.get(regionOf(rulebook, placeOf(rulebook, line))?.id ?? "")?.inclusion,
  };
  const lines = assessLines(prepared, context);
  const selected = selectCompanies(groupCompanies(lines, members, rulebook), context, levels);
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
