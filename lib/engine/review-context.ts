import type { SourceLine } from "../market/line";
import type { Assumptions } from "../rulebook/assumptions";
import { reviewDates, type ReviewDates } from "../rulebook/review-calendar";
import type { Rulebook } from "../rulebook/rulebook";
import type { ReviewInput } from "./review-input";

/** A review's input, with the look-ups that several mechanisms need. */
export interface ReviewContext {
  input: ReviewInput;
  rulebook: Rulebook;
  assumptions: Assumptions;
  dates: ReviewDates;
  launch: boolean;
  hasColumn: (column: string) => boolean;
  source: ReadonlyMap<string, SourceLine> | null;
}

export function reviewContext(input: ReviewInput): ReviewContext {
  const { rulebook, securities, source, members = [] } = input;
  const columns = new Set(securities.columns);
  return {
    input,
    rulebook,
    assumptions: rulebook.assumptions,
    dates: reviewDates(rulebook, input.review),
    launch: members.length === 0 || input.asLaunch === true,
    hasColumn: (column) => columns.has(column),
    source: source ? new Map(source.map((line) => [line.id, line])) : null,
  };
}
