import { reviewDates, type ReviewDates } from "../rulebook/review-calendar";
import type { Rulebook } from "../rulebook/rulebook";
import { monthName } from "../wording/format";
import { chooseRulebook, type IndexOptions } from "./choose-rulebook";
import { print, printJson, table } from "./print";

export async function calendar(index: string, options: IndexOptions): Promise<void> {
  const rulebook = await chooseRulebook(index, options);
  const dates = reviewDates(rulebook, options.review);
  if (options.json) printJson(dates);
  else print(describeDates(rulebook, options.review, dates));
}

export function describeDates(
  { name, calendar: { clauses }, capping }: Rulebook,
  review: string,
  dates: ReviewDates,
): string {
  const rows = [
    ["Cut-off", dates.cutOff, clauses.cutOff],
    ...(dates.capping && capping ? [["Capping prices", dates.capping, capping.clauses.prices]] : []),
    ["Last close", dates.lastClose, clauses.effective],
    ["Effective", dates.effective, clauses.effective],
  ];
  return `${name}, ${monthName(review)} review\n\n${table(["Step", "Date", "Rule"], rows)}`;
}
