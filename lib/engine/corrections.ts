import type { CalendarDate } from "../market/calendar-date";
import { groupBy } from "../market/group-by";
import type { Line } from "../market/line";
import { lastQuotes, type Price } from "../market/quote";
import { rulingsOf } from "./rulings";
import type { Correctable, Ruling } from "./review-input";

export type Correction = Ruling & { power: "correct-data" };

/** The input that holds a figure. A correction is made to one file of it. */
export function inputHolding(field: Correctable): "securities" | "cappingPrices" {
  return field === "cappingPrice" ? "cappingPrices" : "securities";
}

/** What the rows of that input give for a line. Null if they give nothing. */
export function givenFigure(
  rows: readonly (Line | Price)[],
  { line, field }: Pick<Correction, "line" | "field">,
  cappingDate: CalendarDate | null,
): string | null {
  const own = rows.filter(({ id }) => id === line);
  if (field !== "cappingPrice") return (own[0] as Line | undefined)?.[field] ?? null;
  const quoted = (own as Price[]).filter(({ price }) => price !== undefined);
  return lastQuotes(quoted, ({ id }) => id, cappingDate ?? "").get(line)?.price ?? null;
}

/** A securities file as its corrections leave it. Whatever reads one after its review has run needs this. */
export function correctedLines(lines: readonly Line[], rulings?: readonly Ruling[]): readonly Line[] {
  const corrections = groupBy(
    rulingsOf({ rulings }, "correct-data").filter(({ field }) => field !== "cappingPrice"),
    ({ line }) => line,
  );
  if (corrections.size === 0) return lines;
  return lines.map(
    (given) =>
      corrections
        .get(given.id)
        ?.reduce((line, { field, value }): Line => ({ ...line, [field]: value }), given) ?? given,
  );
}

/** Each line's last capping price. One that is corrected is the close of the capping date itself. */
export function cappingQuotes(
  prices: readonly Price[] | undefined,
  rulings: readonly Ruling[] | undefined,
  cappingDate: CalendarDate,
): Map<string, Price> {
  if (!prices) return new Map();
  const quotes = lastQuotes(
    prices.filter(({ price }) => price !== undefined),
    ({ id }) => id,
    cappingDate,
  );
  for (const { line: id, field, value: price } of rulingsOf({ rulings }, "correct-data"))
    if (field === "cappingPrice") quotes.set(id, { id, price, date: cappingDate });
  return quotes;
}
