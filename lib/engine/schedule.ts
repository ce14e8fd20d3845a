import {
  addDays,
  addMonths,
  dateOfDay,
  dayNumber,
  monthNumber,
  monthsAfter,
  type CalendarDate,
} from "../market/calendar-date";
import type { Line } from "../market/line";
import { placeOf, regionOf } from "../rulebook/geography";
import { adjacentReview, reviewDates } from "../rulebook/review-calendar";
import type { Region } from "../rulebook/rulebook";
import { findScreen } from "../rulebook/find-screen";
import type { Evidence } from "./evidence";
import type { PreparedLine } from "./lines/prepared-line";
import type { ReviewContext } from "./review-context";
import { untested, type ScreenContext } from "./screens/screen";
import { stockConnectCutOff } from "./screens/stock-connect";
import type { Due } from "./review-result";

export function dueIn(region: Region, { launch, input, assumptions }: ReviewContext): Due {
  const month = monthNumber(input.review);
  if (launch || region.months.includes(month)) return "full";
  if (!region.newIssueMonths?.includes(month)) return "none";
  return assumptions.localReviews === "full" ? "full" : "new-issues";
}

/** Whether members keep their bands this month. */
export function isInterim({ rulebook: { selection }, launch, input }: ReviewContext): boolean {
  return (
    selection.method === "size-bands" &&
    !launch &&
    (selection.interimMonths?.includes(monthNumber(input.review)) ?? false)
  );
}

/** Says of each line whether it is fully reviewed, or is left as it is but for the quarterly screens. */
export function lineSchedule(
  context: ScreenContext,
): (prepared: PreparedLine) => { reviewed: boolean; evidence: Evidence[] } {
  const { rulebook, trading, hasColumn, input } = context;
  const { selection } = rulebook;
  const connectedBy = stockConnectCutOff(addMonths(input.review, -3));
  const considered = new Map<Region, CalendarDate>();

  const firstDayOf = (line: Line): CalendarDate | undefined => {
    const record = trading?.recordOf(line);
    if (line.previousId === undefined && line.listedOn !== undefined) return line.listedOn;
    // A line that trades from the first day of the file may be of any age.
    const known =
      record &&
      record.firstDay !== null &&
      record.firstDay > (record.market.days[0] ?? dayNumber(context.dates.cutOff));
    return known ? dateOfDay(record.firstDay ?? 0) : undefined;
  };

  if (isInterim(context))
    return ({ line, standing }) => ({ reviewed: !standing && line.newlyEligible === true, evidence: [] });
  return ({ line, standing }) => {
    const region = regionOf(rulebook, placeOf(rulebook, line));
    const due = region && dueIn(region, context);
    if (!region || !("regions" in selection) || due === "full") return { reviewed: true, evidence: [] };
    if (due === "none" || standing) return { reviewed: false, evidence: [] };
    if (line.securityType === "china_a" && (line.stockConnectOn ?? "") > connectedBy)
      return { reviewed: true, evidence: [] };

    const threshold = considered.get(region) ?? lastConsidered(region, context);
    considered.set(region, threshold);
    const test = {
      rule: "new-issue",
      clause: selection.clauses.newIssues,
      test: "above",
      threshold,
      unit: "date",
    } as const;
    if (!trading && !hasColumn("listed_on"))
      return { reviewed: false, evidence: [{ ...test, ...untested("listed_on") }] };
    const firstDay = firstDayOf(line);
    const reviewed = firstDay !== undefined && firstDay > threshold;
    return {
      reviewed,
      evidence: [{ ...test, outcome: reviewed ? "applied" : "not-applied", measured: firstDay ?? null }],
    };
  };
}

/** The last listing date that gave a line a long enough record to be considered at the region's last full review. */
function lastConsidered(region: Region, { rulebook, input }: ReviewContext): CalendarDate {
  const calendar = { ...rulebook.calendar, months: region.months };
  const lastFull = adjacentReview({ ...rulebook, calendar }, input.review, -1);
  const { cutOff } = reviewDates({ ...rulebook, calendar }, lastFull);
  const record = findScreen(rulebook, "liquidity")?.minimumRecord ?? { months: 0 };
  return "months" in record
    ? monthsAfter(cutOff, -record.months)
    : addDays(cutOff, -Math.ceil(record.tradingDays / 5) * 7);
}
