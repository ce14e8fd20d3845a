import {
  BASES,
  basesOf,
  pointsOf,
  VARIANTS,
  type Basis,
  type LevelMonth,
  type Measure,
  type Variant,
} from "../levels/series";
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
export function figure(value: number | undefined): string | null {
  if (value === undefined) return null;
  const text = String(value);
  return Number.isFinite(value) && !text.includes("e") ? text : toDecimal(fromFloat(value), 30);
}

/** `later` columns come last of all, so that no program that reads by position is broken by them. */
function sheetOf<Row>(
  source: LevelSource,
  rows: readonly Row[],
  own: readonly ColumnOf<Row>[],
  { later = [], isImported }: { later?: readonly ColumnOf<Row>[]; isImported?: (row: Row) => boolean } = {},
): Sheet {
  const statusOf = (row: Row): string =>
    source.superseded ? "SUPERSEDED" : isImported?.(row) ? "IMPORTED" : "FINAL";
  const columns: ColumnOf<Row>[] = [
    ...own,
    { name: "index", type: "text", width: 20, value: () => source.index },
    { name: "sub_index", type: "text", width: 16, value: () => source.subIndex },
    { name: "version", type: "number", width: 8, value: () => String(source.version) },
    { name: "status", type: "text", width: 13, value: statusOf },
    ...later,
  ];
  return { columns, rows: rows.map((row) => columns.map(({ value }) => value(row))) };
}

/** The days up to `through` are another system's. Those before it have levels in one currency, and nothing else. */
export interface ImportedDays {
  through: CalendarDate;
  currency: string;
  earlier: readonly ({ date: CalendarDate } & Partial<Record<Variant, number>>)[];
}

/** A row a day. The standard columns are always the same, and a variant with no data is blank. */
export function seriesSheet(
  source: LevelSource,
  months: readonly LevelMonth[],
  part: string,
  imported?: ImportedDays | null,
): Sheet {
  const earlier = imported?.earlier ?? [];
  const column = (name: string, measure: Measure, given?: Variant): ColumnOf<CalendarDate> => {
    const byDate = new Map<CalendarDate, number | undefined>([
      ...(given ? earlier.map((row) => [row.date, row[given]] as const) : []),
      ...pointsOf(months, part, measure).map(({ date, value }) => [date, value] as const),
    ]);
    return {
      name,
      type: "number",
      width: 22,
      format: "#,##0.000000",
      value: (date) => figure(byDate.get(date)),
    };
  };
  const columnsIn = (basis: Basis): ColumnOf<CalendarDate>[] =>
    VARIANTS.map((variant) =>
      column(
        `${STEMS[variant]}_${basis.toLowerCase().replace("-", "_")}`,
        `${variant} ${basis}`,
        basis === imported?.currency ? variant : undefined,
      ),
    );
  const isImported = (date: CalendarDate): boolean => date <= (imported?.through ?? "");
  const flags = groupBy(
    months.flatMap((month) => month.flags),
    ({ date }) => date,
  );
  const further = basesOf(months, part, "USD").filter((basis) => !BASES.includes(basis));
  return sheetOf(
    source,
    [...earlier, ...pointsOf(months, part, "divisor")].map(({ date }) => date),
    [
      { name: "date", type: "date", width: 12, value: (date) => date },
      ...BASES.flatMap(columnsIn),
      column("divisor", "divisor"),
      {
        name: "flags",
        type: "text",
        width: 24,
        value: (date) =>
          isImported(date)
            ? "imported"
            : (flags
                .get(date)
                ?.map(({ kind }) => kind)
                .join(" ") ?? null),
      },
    ],
    { later: further.flatMap(columnsIn), isImported },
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

/** A valuation is in US dollars. For an index with another home currency, its level in that is added to each row. */
export function withHomeLevel({ columns, rows }: Sheet, currency: string, level: number): Sheet {
  const name = `level_${currency.toLowerCase()}`;
  return {
    columns: [...columns, { name, type: "number", width: 18, format: "#,##0.000000" }],
    rows: rows.map((row) => [...row, figure(level)]),
  };
}
