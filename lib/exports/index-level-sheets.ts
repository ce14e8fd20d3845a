import { BASES, pointsOf, VARIANTS, type LevelMonth, type Measure } from "../levels/series";
import type { ClosingLine } from "../levels/valuation";
import type { CalendarDate } from "../market/calendar-date";
import { fromFloat, toDecimal } from "../market/exact";
import { groupBy } from "../market/group-by";
import type { ColumnOf, Sheet } from "./sheet";

/** Every row says what it belongs to, so that it still does when it is copied out of its file. */
export interface LevelSource {
  index: string;
  /** Null for the index itself. */
  subIndex: string | null;
  version: number;
  superseded: boolean;
}

const STEMS = { capital: "capital", total: "total_return", net: "net_return" };

/** The shortest decimal that reads back as the same float, never with an exponent. */
const figure = (value: number | undefined): string | null =>
  value === undefined ? null : toDecimal(fromFloat(value), 30);

function sheetOf<Row>(source: LevelSource, rows: readonly Row[], own: readonly ColumnOf<Row>[]): Sheet {
  const columns: ColumnOf<Row>[] = [
    ...own,
    { name: "index", type: "text", width: 20, value: () => source.index },
    { name: "sub_index", type: "text", width: 16, value: () => source.subIndex },
    { name: "version", type: "number", width: 8, value: () => String(source.version) },
    { name: "status", type: "text", width: 13, value: () => (source.superseded ? "SUPERSEDED" : "FINAL") },
  ];
  return { columns, rows: rows.map((row) => columns.map(({ value }) => value(row))) };
}

/** A row a day. The columns are always the same, and a variant with no data is blank. */
export function seriesSheet(source: LevelSource, months: readonly LevelMonth[], part: string): Sheet {
  const column = (name: string, measure: Measure): ColumnOf<CalendarDate> => {
    const byDate = new Map(pointsOf(months, part, measure).map(({ date, value }) => [date, value]));
    return {
      name,
      type: "number",
      width: 22,
      format: "#,##0.000000",
      value: (date) => figure(byDate.get(date)),
    };
  };
  const flags = groupBy(
    months.flatMap((month) => month.flags),
    ({ date }) => date,
  );
  return sheetOf(
    source,
    pointsOf(months, part, "divisor").map(({ date }) => date),
    [
      { name: "date", type: "date", width: 12, value: (date) => date },
      ...BASES.flatMap((basis) =>
        VARIANTS.map((variant) =>
          column(`${STEMS[variant]}_${basis.toLowerCase().replace("-", "_")}`, `${variant} ${basis}`),
        ),
      ),
      column("divisor", "divisor"),
      {
        name: "flags",
        type: "text",
        width: 24,
        value: (date) =>
          flags
            .get(date)
            ?.map(({ kind }) => kind)
            .join(" ") ?? null,
      },
    ],
  );
}

/** The market values add up to the level times the divisor. Heaviest first. */
export function valuationSheet(
  source: LevelSource,
  date: CalendarDate,
  { level, divisor, lines }: { level: number; divisor: number; lines: readonly ClosingLine[] },
): Sheet {
  const text = (
    name: string,
    width: number,
    value: ColumnOf<ClosingLine>["value"],
  ): ColumnOf<ClosingLine> => ({
    name,
    type: "text",
    width,
    value,
  });
  const number = (
    name: string,
    value: (row: ClosingLine) => number,
    format?: string,
  ): ColumnOf<ClosingLine> => ({
    name,
    type: "number",
    width: 18,
    format,
    value: (row) => figure(value(row)),
  });
  return sheetOf(
    source,
    lines.toSorted((a, b) => b.value - a.value),
    [
      { name: "date", type: "date", width: 12, value: () => date },
      text("id", 12, ({ line }) => line.id),
      text("name", 32, ({ line }) => line.name),
      text("isin", 14, ({ line }) => line.isin),
      text("sedol", 10, ({ line }) => line.sedol),
      text("country", 8, ({ line }) => line.country),
      text("currency", 9, ({ line }) => line.currency),
      number("price", ({ price }) => price),
      { name: "price_date", type: "date", width: 12, value: ({ priceDate }) => priceDate },
      text("price_status", 14, ({ status }) => status),
      number("adjusted_previous_close", ({ openPrice }) => openPrice),
      number("dividend", ({ dividend }) => dividend),
      number("per_usd", ({ perUsd }) => perUsd),
      number("shares", ({ line }) => Number(line.shares), "#,##0"),
      number("investability", ({ investability }) => investability),
      number("capping_factor", ({ cappingFactor }) => cappingFactor),
      number("market_value_usd", ({ value }) => value, "#,##0.00"),
      number("weight", ({ value }) => value / divisor / level, "0.000000%"),
      number("divisor", () => divisor, "#,##0.000000"),
      number("level", () => level, "#,##0.000000"),
    ],
  );
}
