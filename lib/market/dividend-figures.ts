import { dayNumber } from "./calendar-date";
import { exact, share, sum, toDecimal } from "./exact";
import { groupBy } from "./group-by";
import type { Dividend } from "./index-holding";
import { setFigure, type DailyFigures } from "./panel";

/** Each line's dividends of a day as one amount, and the share of it that is withheld, which is NaN where no row says. */
export function dividendFigures(
  rows: readonly Dividend[],
): Record<"dividends" | "withholding", DailyFigures> {
  const dividends: DailyFigures = new Map();
  const withholding: DailyFigures = new Map();
  for (const paid of groupBy(rows, ({ id, exDate }) => `${exDate} ${id}`).values()) {
    const { id, exDate } = paid[0] as Dividend;
    const gross = sum(paid.map(({ amount }) => exact(amount)));
    const tax = sum(paid.map((row) => exact(row.amount).mul(exact(row.withholding ?? 0))));
    const stated = paid.some((row) => row.withholding !== undefined);
    setFigure(dividends, dayNumber(exDate), id, Number(toDecimal(gross)));
    setFigure(withholding, dayNumber(exDate), id, stated ? Number(toDecimal(share(tax, gross))) : NaN);
  }
  return { dividends, withholding };
}
