import type { Line } from "../../market/line";
import type { Assumptions } from "../../rulebook/assumptions";
import type { Evidence } from "../evidence";

export type Measurement = Omit<Evidence, "rule" | "clause">;

export interface ScreenContext {
  assumptions: Assumptions;
  hasColumn: (column: string) => boolean;
}

/** Tests one line. Null means that the rule has nothing to say about it. */
export type Screen = (line: Line) => Measurement | null;

/** The outcome for a value that is not there: an absent column is not tested, a blank cell is unknown. */
export function lacking(
  column: string,
  context: ScreenContext,
): Pick<Measurement, "outcome" | "measured" | "needs"> {
  return { outcome: context.hasColumn(column) ? "unknown" : "not-tested", measured: null, needs: column };
}
