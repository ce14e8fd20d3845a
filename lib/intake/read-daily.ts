import { dayNumber, type CalendarDate } from "../market/calendar-date";
import type { Dividend } from "../market/index-holding";
import { setFigure, type DailyFigures } from "../market/panel";
import { completeRows } from "./complete-rows";
import { membersOf } from "./formats/open-file";
import type { SourceFile } from "./mapping";
import { currencyMatcher, type CurrencyOf, type Marked } from "./match-currency";
import { has, type Draft } from "./part";
import { fileProblem, Problems } from "./problem";
import { readMember } from "./read-table";
import { TABLE_SPECS } from "./table-kinds";
import type { TableSpec } from "./table-spec";

type Fields = Record<string, string | undefined>;

interface Days {
  date?: CalendarDate;
  latest?: CalendarDate;
}

/** With `currencyOf`, a figure that its file marks with a currency is checked against its line's. */
interface Lines {
  currencyOf?: CurrencyOf;
  warnOfUnknown?: boolean;
}

const FIELDS = { prices: ["id", "price"], fx: ["currency", "perUsd"] } as const;
const FORWARD = /^(1 ?m(onth)?[ _-])?(forward|fwd|outright)([ _-](rate|outright|1 ?m))*$/i;

/**
 * Dated prices or rates, from files or zips of daily files. A blank is a day without a figure. A day on which only
 * keys that are not `wanted` have one is kept, empty. `date` stands for a file that gives none, and no
 * figure may be dated after `latest`.
 */
export function readDailyFigures(
  kind: "prices" | "fx",
  files: readonly SourceFile[],
  problems: Problems,
  { wanted, date, latest, currencyOf, warnOfUnknown }: Days & Lines & { wanted?: ReadonlySet<string> } = {},
): DailyFigures {
  const [keyField, valueField] = FIELDS[kind];
  const { columns, ...rest } = TABLE_SPECS[kind];
  const dated = { ...rest, columns: { ...columns, date: { ...columns.date, required: "value" } } };
  const figures: DailyFigures = new Map();
  const dayNumbers = new Map<string, number>();
  const match =
    kind === "prices" && currencyOf ? currencyMatcher(currencyOf, problems, warnOfUnknown) : undefined;
  for (const { fields: read, row, file } of soundRows(
    kind,
    dated as TableSpec<object>,
    files,
    problems,
    date,
  )) {
    const fields: object = match?.(read as unknown as Marked, file, row) ?? read;
    const { [keyField]: key = "", [valueField]: value, date: written = "" } = fields as Fields;
    if (value === undefined) continue;
    if (latest && written > latest && !dayNumbers.has(written))
      problems.add(
        fileProblem(file, "is a day that has not begun anywhere, so it has no close", {
          row,
          column: "date",
          value: written,
        }),
      );
    const day = dayNumbers.get(written) ?? dayNumber(written);
    dayNumbers.set(written, day);
    if (figures.get(day)?.has(key))
      problems.add(
        fileProblem(file, `is a duplicate: an earlier file has the same ${keyField} and date`, {
          row,
          column: keyField,
          value: key,
        }),
      );
    if (wanted?.has(key) ?? true) setFigure(figures, day, key, Number(value));
    else if (!figures.has(day)) figures.set(day, new Map());
  }
  return figures;
}

/** Forward rates are laid out as spot rates are. A column named for them wins over one of spot rates beside it. */
export function readForwards(file: SourceFile, problems: Problems, days: Days = {}): DailyFigures {
  const trial = new Problems();
  const [member] = trial.attempt(file.name, () => membersOf(file)) ?? [];
  const { headers = [] } = (member && readMember("fx", member, file.mapping ?? {}, trial))?.understood ?? {};
  const rate =
    Object.keys(file.mapping?.map ?? {}).length > 0
      ? undefined
      : headers.find((header) => FORWARD.test(header.trim()));
  const mapping = rate ? { ...file.mapping, map: { rate, per_usd: "", usd_per: "" } } : file.mapping;
  return readDailyFigures("fx", [{ ...file, mapping }], problems, days);
}

export function readDividends(
  files: readonly SourceFile[],
  problems: Problems,
  { currencyOf, warnOfUnknown }: Lines = {},
): Dividend[] {
  const match = currencyOf && currencyMatcher(currencyOf, problems, warnOfUnknown);
  const seen = new Set<string>();
  return [...soundRows("dividends", TABLE_SPECS.dividends, files, problems)].map(({ fields, row, file }) => {
    const dividend = fields as unknown as Dividend;
    const key = [dividend.id, dividend.exDate, dividend.amount].join("\n");
    if (seen.has(key))
      problems.add(
        fileProblem(file, "is a duplicate: an earlier file has the same id, ex_date and amount", {
          row,
          column: "id",
          value: dividend.id,
        }),
      );
    seen.add(key);
    return match?.(dividend, file, row) ?? dividend;
  });
}

function* soundRows<Row>(
  kind: "prices" | "fx" | "dividends",
  spec: TableSpec<Row>,
  files: readonly SourceFile[],
  problems: Problems,
  date?: CalendarDate,
): Generator<Draft> {
  for (const file of files) {
    for (const member of problems.attempt(file.name, () => membersOf(file)) ?? []) {
      const part = readMember(kind, member, file.mapping ?? {}, problems);
      if (!part) break;
      if (date && !member.path && !has(part, "date")) {
        for (const { fields } of part.drafts) fields.date = date;
        part.understood.columns.date = { example: date };
      }
      yield* completeRows(spec, part, problems);
    }
  }
}
