import { addMonths, type Month } from "../../market/calendar-date";
import type { ReviewContext } from "../review-context";

export interface TestWindow {
  /** The twelve months of the test. */
  months: Month[];
  /** Those on which a new issue may be tested. */
  newIssueMonths: Month[];
}

export function testWindow({ assumptions, dates, input }: ReviewContext): TestWindow {
  const cutOffMonth = dates.cutOff.slice(0, 7);
  const last =
    assumptions.liquidityWindow === "last-calendar-year"
      ? `${Number(input.review.slice(0, 4)) - 1}-12`
      : addMonths(cutOffMonth, assumptions.liquidityWindow === "to-cut-off-month" ? 0 : -1);
  const months = Array.from({ length: 12 }, (_, step) => addMonths(last, step - 11));
  const newIssueMonths = [...months];
  if (assumptions.newIssue !== "to-window-end") {
    for (let month = addMonths(last, 1); month <= cutOffMonth; month = addMonths(month, 1))
      newIssueMonths.push(month);
  }
  return { months, newIssueMonths };
}
