import { placeOf, regionOf } from "../rulebook/geography";
import { assessLines } from "./assess-lines";
import type { AssessedLine } from "./lines/assessed-line";
import { groupCompanies, type Company } from "./group-companies";
import { prepareLines } from "./lines/prepare-lines";
import { tradingRecords } from "./liquidity/trading-records";
import { reviewContext } from "./review-context";
import type { ReviewInput } from "./review-input";
import { withNewIds } from "./rulings";
import type { ScreenContext } from "./screens/screen";
import { regionalLevels, type RegionalLevels } from "./selection/segments/regional-levels";
import { withJoinedLines } from "./apply-events";

/** A review up to selection. This is most of its work, and no override changes any of it. */
export interface Screened {
  context: ScreenContext;
  lines: AssessedLine[];
  companies: Company[];
  levels: Map<string, RegionalLevels>;
}

export function screenReview(given: ReviewInput): Screened {
  const input = withJoinedLines(withNewIds(given));
  const { rulebook, members = [], volumes } = input;
  const base = reviewContext(input);
  const prepared = prepareLines(base);
  const levels = regionalLevels(prepared, rulebook);
  const context: ScreenContext = {
    ...base,
    trading: volumes
      ? tradingRecords(
          volumes,
          prepared.map(({ line }) => line),
          base.dates.cutOff,
        )
      : null,
    inclusionLevel: (line) => levels.get(regionOf(rulebook, placeOf(rulebook, line))?.id ?? "")?.inclusion,
  };
  const lines = assessLines(prepared, context);
  return { context, lines, companies: groupCompanies(lines, members, rulebook), levels };
}

/** Screens a few whole companies on other figures, in the setting of a review that has been screened. */
export function screenAgain({ context }: Screened, input: ReviewInput): AssessedLine[] {
  const own = { ...context, input };
  return assessLines(prepareLines(own), own);
}
