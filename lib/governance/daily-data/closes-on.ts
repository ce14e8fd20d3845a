import { dateOfDay, dayNumber, type CalendarDate } from "../../market/calendar-date";
import type { Close, Closes } from "../../market/closes";
import { fromFloat, toDecimal } from "../../market/exact";
import { lastFigure, lastRate } from "../../market/panel";
import type { Workspace } from "../workspace";
import { dailyState, readPanels } from "./daily-store";

/** The last loaded price and rate on or before a day. Prices are as they were dealt, adjusted for nothing since. */
export async function closesOn(workspace: Workspace, date: CalendarDate): Promise<Closes> {
  const { state } = await dailyState(workspace);
  const prices = await readPanels(workspace, state.prices, date);
  const rates = await readPanels(workspace, state.fx, date);
  const day = dayNumber(date);
  const close = (found: ReturnType<typeof lastFigure>): Close | undefined =>
    found && { value: toDecimal(fromFloat(found.value)), date: dateOfDay(found.day) };
  return {
    price: (id) => close(lastFigure(prices, id, day)),
    rate: (currency) => close(lastRate(rates, currency, day)),
  };
}
