import type { DataCheck } from "../../engine/data-check";
import { checkCalendars, checkDates, checkLength, checkRates } from "./check-files";
import { checkLines, checkNewIds } from "./check-lines";
import type { CheckedReview } from "./checked-review";

/** The checks that found something, each with what could change the outcome first. */
export function checkData(review: CheckedReview): DataCheck[] {
  return [
    checkDates(review),
    checkLength(review),
    checkNewIds(review),
    checkRates(review),
    ...checkLines(review),
    checkCalendars(review),
  ]
    .filter(({ suspects }) => suspects.length > 0)
    .map((check) => ({
      ...check,
      suspects: check.suspects.toSorted(
        (a, b) => Number(b.material) - Number(a.material) || (a.text < b.text ? -1 : 1),
      ),
    }));
}
