import type { Opening } from "../../intraday/opening";
import type { CalendarDate } from "../../market/calendar-date";
import { parseDecimal, type Decimal } from "../../market/exact";
import { startOfDay, type StartOfDay } from "../levels/start-of-day";
import { rememberedBy } from "../remember";
import type { Workspace } from "../workspace";

/** Fifteen digits leave out the noise of a float's products, so that a limit is met exactly where it should be. */
const decimal = (figure: number): Decimal => parseDecimal(figure.toPrecision(15)) ?? "0";

const asOpening = rememberedBy(
  (start: StartOfDay) => start,
  ({ close, divisor, lines }): Opening => ({
    previous: close,
    divisor,
    lines: lines.map(({ previousClose, units, rate: _, ...line }) => ({
      ...line,
      price: decimal(previousClose),
      units: decimal(units),
    })),
    rates: Object.fromEntries(lines.map(({ currency, rate }) => [currency, decimal(rate)])),
  }),
);

/** Bad data in one index must not stop the ticks of the others. */
export async function loadOpening(
  workspace: Workspace,
  indexId: string,
  date: CalendarDate,
): Promise<{ opening: Opening | null; obstacle: string | null }> {
  const start = await startOfDay(workspace, indexId, date);
  return start && "obstacle" in start
    ? { opening: null, ...start }
    : { opening: start && asOpening(start), obstacle: null };
}
