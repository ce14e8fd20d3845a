import type { CalendarDate } from "../market/calendar-date";
import type { ReviewDates } from "../rulebook/review-calendar";
import type { InputName } from "./inputs";

/** The day whose figures an input stands for. */
export function dayOfInput(input: InputName, { cutOff, capping }: ReviewDates): CalendarDate {
  return (input === "cappingPrices" && capping) || cutOff;
}
