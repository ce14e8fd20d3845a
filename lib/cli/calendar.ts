import { determinationDay, reviewDates, type ReviewDates } from "../rulebook/review-calendar";
import type { Rulebook } from "../rulebook/rulebook";
import { monthName } from "../wording/format";
import { rulebookFinder, type IndexOptions } from "./choose-rulebook";
import { print, printJson, table } from "./print";

export async function calendar(index: string, options: IndexOptions): Promise<void> {
  const rulebook = await (await rulebookFinder([index], options.rulebook)).find(index);
  const dates = reviewDates(rulebook, options.review);
  if (options.json)
    printJson({
      ...dates,
      ...(rulebook.calendar.announcement && {
        announcement: determinationDay(options.review, rulebook.calendar),
      }),
    });
  else print(describeDates(rulebook, options.review, dates));
}

export function describeDates(
  { name, calendar: rules, capping }: Rulebook,
  review: string,
  dates: ReviewDates,
): string {
  const { clauses } = rules;
  const rows = [
    ["Cut-off", dates.cutOff, clauses.cutOff],
    ...(rules.announcement ? [["Announcement", determinationDay(review, rules), clauses.effective]] : []),
    ...(dates.capping && capping ? [["Capping prices", dates.capping, capping.clauses.prices]] : []),
    ["Last close", dates.lastClose, clauses.effective],
    ["Effective", dates.effective, clauses.effective],
  ];
  return `${name}, ${monthName(review)} review\n\n${table(["Step", "Date", "Rule"], rows)}`;
}
