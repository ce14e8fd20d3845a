import type { ReviewInput } from "../engine/review-input";
import { addMonths, monthsAfter, type CalendarDate } from "../market/calendar-date";
import type { Securities } from "../market/line";
import { findScreen } from "../rulebook/find-screen";
import { adjacentReview, reviewDates } from "../rulebook/review-calendar";
import { carryInto, type Vantage } from "./carry-into";
import { undescribedMembers } from "./review-data";

/** What an index's last review would be given, were it held again on today's members and today's market. */
export function reviewToday(
  vantage: Vantage,
  last: Pick<ReviewInput, "review" | "securities" | "handover">,
  today: CalendarDate,
): Partial<ReviewInput> & { securities: Securities } {
  const { market, index } = vantage;
  const { rulebook } = index;
  const day = market.at(today);
  const dates = { cutOff: today, capping: null, lastClose: today, effective: today };
  const added = index.steps.flatMap(({ moves }) =>
    moves.flatMap((move) => (move.kind === "add" ? move.line.id : [])),
  );
  const ids = new Set([...last.securities.lines.map(({ id }) => id), ...added]);
  const securities = { ...last.securities, lines: [...ids].flatMap((id) => day.line(id) ?? []) };
  const carried = carryInto({ month: addMonths(last.review, 1), dates, lines: securities.lines }, vantage);

  const held = new Set(carried.members?.map(({ id }) => id));
  const joined = undescribedMembers(
    market,
    { securities },
    dates,
    (id) => held.has(id),
    rulebook.cites.universe,
  );
  const bars = findScreen(rulebook, "re-entry-bar")?.reasons;
  const next = reviewDates(rulebook, adjacentReview(rulebook, last.review, 1)).effective;
  const deletions = carried.handover?.deletions?.filter(
    ({ on, reason }) => monthsAfter(on, (bars?.[reason] ?? bars?.any)?.months ?? 0) > next,
  );
  const currencies = new Set(securities.lines.map(({ currency }) => currency));
  return {
    securities,
    members: carried.members,
    events: { ...carried.events, joined: [...carried.events.joined, ...joined] },
    handover: { review: addMonths(last.review, -12), ...last.handover, deletions },
    rates: [...currencies].map((currency) => ({ currency, perUsd: day.rate(currency)?.value })),
    cappingPrices: undefined,
    actions: undefined,
    ...(carried.above && { above: carried.above }),
    ...(carried.source && { source: carried.source }),
  };
}
