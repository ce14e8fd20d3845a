import type { Month } from "../market/calendar-date";
import type { Decimal } from "../market/exact";
import type { AssumptionKey } from "../rulebook/assumptions";
import type { ScreenName } from "../rulebook/screen-rules";

export type RuleName =
  | ScreenName
  | "column"
  | "ranked-by"
  | "grouped-by"
  | "weighted-by"
  | "group-count"
  | "rung-above"
  | "weight-base"
  | "group-cap"
  | "joint-limit"
  | "reclassification"
  | "exception"
  | "tracker-stock"
  | "partly-paid"
  | "restricted-holding"
  | "zeroed-listing"
  | "correction"
  | "share-exception"
  | "unreliable-price"
  | "held-back"
  | "event"
  | "restated"
  | "inherited-place"
  | "new-issue"
  | "trading-record"
  | "micro-liquidity"
  | "high-price"
  | "free-conversion"
  | "market-data"
  | "investability"
  | "float-band"
  | "china-a"
  | "duplicate-listing"
  | "tie"
  | "country-weight"
  | "entry-rank"
  | "exit-rank"
  | "constant-count"
  | "ranking-cap"
  | "size-band"
  | "size-level"
  | "minimum-weight"
  | "inclusion-level"
  | "exclusion-level"
  | "micro-size"
  | "micro-position"
  | "section-limit"
  | "company-cap"
  | "corporate-action";

/**
 * `not-tested`: the file lacks the column. `unknown`: this line's cell is blank.
 * `applied` and `not-applied` are for rules that adjust a company rather than admit it.
 */
export type Outcome = "pass" | "fail" | "not-tested" | "unknown" | "applied" | "not-applied";

/** The months behind a liquidity test. */
export interface MonthlyLiquidity {
  from: Month;
  /** Median daily turnover, to six figures. Null for a month that is left out. */
  medians: (number | null)[];
  /** A letter a month: `y` passed, `n` failed, `-` left out. Decided on the exact medians. */
  passed: string;
  threshold: Decimal;
  test: "above" | "at-least";
  newIssue?: boolean;
  /** The review whose result was kept, if it was not tested again. */
  keptFrom?: Month;
}

/** One rule applied to one line or company. It holds values only; `lib/wording` makes the sentences. */
export interface Evidence {
  rule: RuleName;
  clause: string;
  outcome: Outcome;
  measured: string | null;
  test: "one-of" | "none-of" | "present" | "above" | "below" | "at-most" | "at-least" | "equals";
  /** For `one-of` and `none-of`, the alternatives joined by `;`. */
  threshold: string | null;
  unit:
    | "text"
    | "country"
    | "code"
    | "fraction"
    | "rank"
    | "count"
    | "usd"
    | "date"
    | "months"
    | "days"
    | "flag"
    | "number";
  /** The input that was absent or blank. */
  needs?: string;
  /** Set where an assumption, not a published rule, decided the outcome. */
  assumption?: AssumptionKey | AssumptionKey[];
  /** Which of several alike things was tested: a holder, a size segment, another line, a column. */
  about?: string;
  /** For a limit on a group: the value that its companies share in the column that `about` names. */
  group?: string;
  liquidity?: MonthlyLiquidity;
}

export function passIf(passed: boolean): Outcome {
  return passed ? "pass" : "fail";
}

export function fails({ outcome }: Pick<Evidence, "outcome">): boolean {
  return outcome === "fail";
}
