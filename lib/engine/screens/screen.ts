import type { Exact } from "../../market/exact";
import type { Line } from "../../market/line";
import type { Evidence } from "../evidence";
import type { PreparedLine } from "../lines/prepared-line";
import type { TradingRecords } from "../liquidity/trading-records";
import type { ReviewContext } from "../review-context";

/** Evidence in the screen's own name and under its own clause, unless it gives others. */
export type Measurement = Omit<Evidence, "rule" | "clause"> & Partial<Pick<Evidence, "rule" | "clause">>;

export interface ScreenContext extends ReviewContext {
  /** Null without volumes. */
  trading: TradingRecords | null;
  /** The investable cap that a newcomer to the line's region needs, where the index has such levels. */
  inclusionLevel: (line: Line) => Exact | undefined;
  /** Between reviews: the tests that a line failed at the last one, and that cannot be repeated. */
  carried?: (id: string) => readonly Evidence[];
}

/** Tests one line. Null means that the rule has nothing to say about it. */
export type Screen = (line: Line, prepared: PreparedLine) => Measurement | Measurement[] | null;

type Lack = Pick<Measurement, "outcome" | "measured" | "needs">;

/** The outcome for a value that is not there: an absent column is not tested, a blank cell is unknown. */
export function lacking(column: string, context: Pick<ReviewContext, "hasColumn">): Lack {
  return { ...untested(column), outcome: context.hasColumn(column) ? "unknown" : "not-tested" };
}

/** For an input that few lines have, so that a blank is waived with the column and stops no review. */
export function untested(needs: string): Lack {
  return { outcome: "not-tested", measured: null, needs };
}

export type Test = Pick<Measurement, "test" | "threshold" | "unit">;

/** Written out field by field, because this runs for every screen of every line and spreading is slow. */
export function judged(
  { test, threshold, unit }: Test,
  passed: boolean,
  measured: string | null,
): Measurement {
  return { test, threshold, unit, outcome: passed ? "pass" : "fail", measured };
}
