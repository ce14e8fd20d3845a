import type { ReviewDates } from "../../rulebook/review-calendar";
import { dailyState, type DailyState } from "../../governance/daily-data/daily-store";
import { daysInBooks } from "../../governance/daily-data/month-book";
import { hasClosesBy, type StoreInput } from "../../governance/daily-data/review-tables";
import type { Workspace } from "../../governance/workspace";
import type { CalendarDate } from "../../market/calendar-date";

/** For each input that the store could give a review, the last day that it has by the one that is wanted. */
export type StoreOffer = Partial<Record<StoreInput | "closes", CalendarDate>>;

/** It reads no figures, so it can be asked of every month that could be opened. */
export async function storeOffers(workspace: Workspace): Promise<(dates: ReviewDates) => StoreOffer> {
  const { state } = await dailyState(workspace);
  const daysOf = await daysInBooks(workspace, state);
  const [securities, volumes] = [daysOf("securities"), daysOf("volumes")];
  const [prices, rates] = [daysIn(state.prices), daysIn(state.fx)];
  const by = (dates: readonly CalendarDate[], on: CalendarDate): CalendarDate | undefined =>
    dates.findLast((date) => date <= on);
  return ({ cutOff, capping }) => ({
    securities: by(securities, cutOff),
    closes: by(prices, cutOff),
    fx: by(rates, cutOff),
    volumes: by(volumes, cutOff),
    cappingPrices: capping && hasClosesBy(state, capping) ? by(prices, capping) : undefined,
  });
}

function daysIn(months: DailyState["prices"]): CalendarDate[] {
  return Object.entries(months)
    .flatMap(
      ([month, { days, from, to }]) =>
        days?.map((day) => `${month}-${String(day).padStart(2, "0")}`) ?? [from, to],
    )
    .sort();
}
