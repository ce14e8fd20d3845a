import { dateOfDay, dayNumber, type CalendarDate } from "../../market/calendar-date";
import type { Close, Closes } from "../../market/closes";
import { fromFloat, toDecimal } from "../../market/exact";
import { lastFigure, lastRate } from "../../market/panel";
import type { Workspace } from "../workspace";
import { dailyState, readPanels } from "./daily-store";

/**
 * The last loaded price and rate on or before a day. Prices are as they were dealt, adjusted for nothing since. A month
 * of them is megabytes, so those of the months before `since` are left out.
 */
export async function closesOn(workspace: Workspace, date: CalendarDate, since = ""): Promise<Closes> {
  const { state } = await dailyState(workspace);
  const prices = await readPanels(
    workspace,
    Object.fromEntries(Object.entries(state.prices).filter(([, { to }]) => to >= since)),
    date,
  );
  const rates = await readPanels(workspace, state.fx, date);
  const day = dayNumber(date);
  const close = (found: ReturnType<typeof lastFigure>): Close | undefined =>
    found && { value: toDecimal(fromFloat(found.value)), date: dateOfDay(found.day) };
  return {
    price: (id) => close(lastFigure(prices, id, day)),
    rate: (currency) => close(lastRate(rates, currency, day)),
  };
}

/** The same without the prices. */
export async function ratesOn(workspace: Workspace, date: CalendarDate): Promise<Closes["rate"]> {
  return (await closesOn(workspace, date, "~")).rate;
}
