import type { NextOpen } from "../levels/overnight";
import type { ValuedLine } from "../levels/valuation";
import type { CalendarDate } from "../market/calendar-date";
import { figure, type LevelSource } from "./index-level-sheets";
import type { ColumnOf, Sheet, SheetColumn } from "./sheet";

/** A column that is the same in every row. */
type Label = [name: string, type: SheetColumn["type"], value: string | null];

const column = (
  name: string,
  type: SheetColumn["type"],
  value: ColumnOf<ValuedLine>["value"],
): ColumnOf<ValuedLine> => ({
  name,
  type,
  width: 16,
  value,
});

/** Heaviest first. A column means what it does in a valuation. Programs read these: only add to them. */
function holdingsSheet(
  lines: readonly ValuedLine[],
  before: readonly Label[],
  after: readonly Label[],
): Sheet {
  const total = lines.reduce((sum, { value }) => sum + value, 0);
  const label = ([name, type, value]: Label): ColumnOf<ValuedLine> => column(name, type, () => value);
  const columns = [
    ...before.map(label),
    ...(["id", "name", "isin", "sedol", "country", "currency"] as const).map((field) =>
      column(field, "text", ({ line }) => line[field]),
    ),
    column("price", "number", ({ price }) => figure(price)),
    column("price_date", "date", ({ priceDate }) => priceDate),
    column("per_usd", "number", ({ perUsd }) => figure(perUsd)),
    column("shares", "number", ({ line }) => figure(Number(line.shares))),
    column("investability", "number", ({ investability }) => figure(investability)),
    column("capping_factor", "number", ({ cappingFactor }) => figure(cappingFactor)),
    column("market_value_usd", "number", ({ value }) => figure(value)),
    column("weight", "number", ({ value }) => figure(value / total)),
    ...after.map(label),
  ];
  const rows = lines
    .toSorted((a, b) => b.value - a.value)
    .map((row) => columns.map(({ value }) => value(row)));
  return { columns, rows };
}

const labelsOf = ({ index, version }: LevelSource, status: string): Label[] => [
  ["index", "text", index],
  ["version", "number", String(version)],
  ["status", "text", status],
];

/** `level` is the closing level. */
export function openSheet(
  source: LevelSource,
  { date, opensOn, level }: { date: CalendarDate; opensOn: CalendarDate; level: number },
  { lines, divisor, writtenDown }: NextOpen,
): Sheet {
  return holdingsSheet(
    lines,
    [
      ["date", "date", date],
      ["effective_date", "date", opensOn],
    ],
    [
      ["divisor", "number", figure(divisor)],
      ["level", "number", figure(level)],
      ["written_down", "number", figure(writtenDown)],
      ...labelsOf(source, "FINAL"),
    ],
  );
}

export interface ComingReview {
  month: string;
  effective: CalendarDate;
  revisionHash: string;
  released: boolean;
}

export function proFormaSheet(
  source: LevelSource,
  date: CalendarDate,
  { month, effective, revisionHash, released }: ComingReview,
  lines: readonly ValuedLine[],
): Sheet {
  return holdingsSheet(
    lines,
    [
      ["date", "date", date],
      ["effective_date", "date", effective],
    ],
    [
      ["review", "text", month],
      ["revision", "text", revisionHash],
      ...labelsOf(source, released ? "PRO-FORMA" : "INDICATIVE"),
    ],
  );
}
