import { dateOfDay, dayNumber, type CalendarDate } from "../../market/calendar-date";
import type { Close, Closes } from "../../market/closes";
import { majorCurrency } from "../../market/currency";
import { fromFloat, toDecimal } from "../../market/exact";
import { lastFigure, type Panel } from "../../market/panel";
import type { Workspace } from "../workspace";
import { dailyState, readPanels } from "./daily-store";

/** The last loaded price and rate on or before a day. Prices are as they were dealt, adjusted for nothing since. */
export async function closesOn(workspace: Workspace, date: CalendarDate): Promise<Closes> {
  const { state } = await dailyState(workspace);
  const prices = await readPanels(workspace, state.prices, date);
  const rates = await readPanels(workspace, state.fx, date);
  const day = dayNumber(date);
  const close = (panels: Panel[], key: string, times = 1n): Close | undefined => {
    const found = lastFigure(panels, key, day);
    return found && { value: toDecimal(fromFloat(found.value).mul(times)), date: dateOfDay(found.day) };
  };
  return {
    price: (id) => close(prices, id),
    rate: (currency) =>
      currency === "USD"
        ? { value: "1", date }
        : (close(rates, currency) ?? close(rates, majorCurrency(currency) ?? "", 100n)),
  };
}
