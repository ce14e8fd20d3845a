import type { CalendarDate } from "../market/calendar-date";
import { assessLines } from "./assess-lines";
import { groupCompanies, type Company } from "./group-companies";
import { prepareLines } from "./lines/prepare-lines";
import { reviewContext } from "./review-context";
import type { ReviewInput } from "./review-input";
import type { ScreenContext } from "./screens/screen";

/** These need a trading history, which only a review has. */
const ON_HISTORY: readonly string[] = ["liquidity", "trading-days"];

/** Sizes and screens some whole companies on a day between reviews, just as a review would on that day's data. */
export function assessCompanies(
  given: ReviewInput,
  on: CalendarDate,
  setting: Pick<ScreenContext, "inclusionLevel" | "carried">,
): Company[] {
  const screens = given.rulebook.screens.filter(({ screen }) => !ON_HISTORY.includes(screen));
  const rulebook = { ...given.rulebook, screens };
  const base = reviewContext({ ...given, rulebook, asLaunch: true });
  const context = { ...base, dates: { ...base.dates, cutOff: on, effective: on }, trading: null, ...setting };
  return groupCompanies(assessLines(prepareLines(context), context), [], rulebook);
}
