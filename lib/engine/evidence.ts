import type { AssumptionKey } from "../rulebook/assumptions";
import type { ScreenName } from "../rulebook/screen-rules";

export type RuleName =
  | ScreenName
  | "reclassification"
  | "market-data"
  | "investability"
  | "tie"
  | "entry-rank"
  | "exit-rank"
  | "constant-count"
  | "size-band"
  | "company-cap"
  | "corporate-action";

/**
 * `not-tested`: the file lacks the column. `unknown`: this line's cell is blank.
 * `applied` and `not-applied` are for rules that adjust a company rather than admit it.
 */
export type Outcome = "pass" | "fail" | "not-tested" | "unknown" | "applied" | "not-applied";

/** One rule applied to one line or company. It holds values only; `lib/wording` makes the sentences. */
export interface Evidence {
  rule: RuleName;
  clause: string;
  outcome: Outcome;
  measured: string | null;
  test: "one-of" | "present" | "above" | "below" | "at-most" | "equals";
  /** For `one-of`, the alternatives joined by `;`. */
  threshold: string | null;
  unit: "text" | "country" | "code" | "fraction" | "rank" | "count" | "usd" | "date";
  /** The input that was absent or blank. */
  needs?: string;
  /** Set where an assumption, not a published rule, decided the outcome. */
  assumption?: AssumptionKey;
}

export function passIf(passed: boolean): Outcome {
  return passed ? "pass" : "fail";
}
