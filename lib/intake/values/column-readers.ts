import { addDays, isInInputYears, isInputDate, OUTSIDE_YEARS } from "../../market/calendar-date";
import {
  BadCell,
  date,
  halfWidth,
  isFraction,
  notNegative,
  number,
  positive,
  quotation,
  text,
  unit,
} from "../cells";
import { COUNTS, type LocatedColumn } from "../layout/locate-columns";
import type { Question } from "../problem";
import type { Publisher } from "../publishers";
import { DATE_ORDERS, fittingOrders, parseDate, type DateOrder } from "./dates";
import { couldBeADayEarly, couldBeLocalMidnight, isSunday } from "./moments";
import { markOf, parseFigure, toNumber, type DecimalMark, type Figure } from "./numbers";
import { parseTerms } from "./ratios";
import { respeller } from "./spellings";
import { timesOf, unitsOf } from "./units";

/** A column with its cells, in which a blank or a mark for no value is the empty text. */
export interface FilledColumn extends LocatedColumn {
  cells: readonly string[];
}

export interface ColumnReader {
  read: (cell: string) => unknown;
  /** What was decided about the whole column. */
  note?: string;
  /** Set if that could not be decided, with the cell that shows why. Nothing in the column is then read. */
  doubt?: { cell: string; message: string; question: Question };
}

interface Setting {
  answers: Readonly<Record<string, string | undefined>>;
  separator: string | undefined;
  from1904?: boolean;
  publishers: readonly Publisher[];
}

const PLAIN = /^\d+$/;
/** Nearly every figure is one of these two, and taking it apart is what would cost the time. */
const POINTED = /^\d+\.\d+$/;

export function isNumeric({ read }: LocatedColumn): boolean {
  return read === number || read === positive || read === notNegative || isFraction(read);
}

/** Decides, by whole columns, how their figures and dates are written. */
export function columnReaders(columns: readonly FilledColumn[], setting: Setting): ColumnReader[] {
  const marks = columns.map((column) =>
    isNumeric(column) && typeof column.source === "number" ? countMarks(column.cells) : null,
  );
  const shown = new Set(marks.flatMap((counts) => (counts && evident(counts)) ?? []));
  const [ofFile] = shown.size === 1 ? shown : [];
  return columns.map((column, position) => {
    if (column.read === date) return dateReader(column, setting);
    if (!isNumeric(column)) return textReader(column, setting);
    const counts = marks[position];
    // A constant is typed by a person, in our own notation.
    return counts ? numberReader(column, counts, ofFile, setting) : figureReader(column, "point", setting);
  });
}

function textReader({ name, read }: FilledColumn, { publishers }: Setting): ColumnReader {
  const respell = respeller(name, publishers);
  if (read === text) return { read: (cell) => read(respell(cell)) };
  if (read !== quotation && read !== unit) return { read: (cell) => read(respell(halfWidth(cell))) };
  // These are slow to read, and a column has few that differ.
  const known = new Map<string, unknown>();
  return { read: (cell) => known.get(cell) ?? known.set(cell, read(respell(cell))).get(cell) };
}

type MarkCounts = Record<DecimalMark, number> & { either?: string };

function countMarks(cells: readonly string[]): MarkCounts {
  const counts: MarkCounts = { point: 0, comma: 0 };
  for (const cell of cells) {
    const figure =
      cell === "" || PLAIN.test(cell) ? null : POINTED.test(cell) ? { digits: cell } : parseFigure(cell);
    const mark = figure && markOf(figure);
    if (mark === "either") counts.either ??= cell;
    else if (mark) counts[mark]++;
  }
  return counts;
}

function evident({ point, comma }: MarkCounts): DecimalMark | null {
  return point + comma === 0 ? null : point >= comma ? "point" : "comma";
}

function numberReader(
  column: FilledColumn,
  counts: MarkCounts,
  ofFile: DecimalMark | undefined,
  setting: Setting,
): ColumnReader {
  const { either } = counts;
  const answered = (["point", "comma"] as const).find((mark) => mark === setting.answers.decimal);
  const own = evident(counts);
  if (own || either === undefined) return figureReader(column, own ?? "point", setting);
  const hasPoint = either.includes(".");
  const whole = COUNTS.includes(column.name) && !column.units.scale && !parseFigure(either)?.scale;
  // Semicolons come from places where 1.234 can mean a thousand and more. Elsewhere it is our clean form.
  const usual = hasPoint ? setting.separator !== ";" : whole && setting.separator !== ";";
  const mark =
    ofFile ??
    answered ??
    (usual && !column.cells.some((cell) => cell.includes(hasPoint ? "," : ".")) ? "point" : null);
  if (mark) return figureReader(column, mark, setting);
  const meaning = (decimal: DecimalMark): string =>
    String(toNumber(either, parseFigure(either) as Figure, decimal, 0));
  const choices = [
    ["point", `A decimal point, so ${either} is ${meaning("point")}`],
    ["comma", `A decimal comma, so ${either} is ${meaning("comma")}`],
  ] as const;
  return undecided(
    either,
    `the ${hasPoint ? "point" : "comma"} could mark thousands or decimals, and no other figure shows which`,
    { key: "decimal", choices },
  );
}

function figureReader(column: FilledColumn, mark: DecimalMark, { answers }: Setting): ColumnReader {
  const { units, name, cells } = column;
  const value = (cell: string, shift: number): string | BadCell => {
    if (shift === 0 && (PLAIN.test(cell) || (mark === "point" && POINTED.test(cell)))) return cell;
    const figure = parseFigure(cell);
    if (!figure) return new BadCell(/^[<>≤≥]/.test(cell) ? "is a bound, not a figure" : "is not a number");
    if (figure.percent && !isFraction(column.read))
      return new BadCell("is a percentage, where an amount is needed");
    if (figure.sign && (isFraction(column.read) || COUNTS.includes(name)))
      return new BadCell("is an amount of money, which this column cannot hold");
    if (figure.shownIn && shift > 0 && figure.shownIn !== shift)
      return new BadCell(
        `is shown in units of ${timesOf(figure.shownIn)}, but its header gives a scale of ${timesOf(shift)}`,
      );
    // A figure that carries its own scale has used up the header's.
    const hasScale = figure.scale > 0 && (figure.shownIn !== undefined || /\D$/.test(cell));
    return toNumber(cell, figure, mark, figure.percent ? -2 : hasScale && shift > 0 ? 0 : shift);
  };
  const reading = (shift: number, ...notes: (string | false)[]): ColumnReader => ({
    read(cell) {
      const terms = name === "ratio" && parseTerms(cell);
      if (terms) return terms;
      const plain = value(cell, shift);
      return plain instanceof BadCell ? plain : column.read(plain);
    },
    note: [mark === "comma" && "decimal commas", ...notes].filter(Boolean).join(", ") || undefined,
  });
  if (!isFraction(column.read)) {
    const shift = scaleOf(column, answers[name]);
    return typeof shift === "number"
      ? reading(shift, shift !== 0 && `${shift > 0 ? "multiplied" : "divided"} by ${timesOf(shift)}`)
      : shift;
  }

  const bare = cells
    .filter((cell) => cell !== "" && !cell.endsWith("%"))
    .map((cell) => ({ cell, size: Math.abs(Number(value(cell, 0))) }))
    .filter(({ size }) => size > 0);
  const [large, small] = [bare.filter(({ size }) => size > 1), bare.filter(({ size }) => size <= 1)];
  const signed = cells.some((cell) => cell.endsWith("%"));
  const asPercent = reading(-2, "percentages");
  if (answers[name] === "percent") return asPercent;
  if (answers[name] === "fraction" || bare.length === 0) return reading(0);
  if (large.length === 0 && !units.percent && !signed) return reading(0);
  if (
    large.length > 0 &&
    (units.percent || (large.some(({ size }) => size > 2) && small.length <= bare.length / 10))
  )
    return asPercent;
  const odd = (large.length > 0 && large.length <= small.length ? large : small)[0] ?? bare[0];
  const choices = [
    ["fraction", "Fractions, so 0.45 is 45%"],
    ["percent", "Percentages, so 45 is 45% and 0.45 is 0.45%"],
  ] as const;
  return undecided(
    odd?.cell ?? "",
    "this column must hold fractions from 0 to 1 or percentages, and its values do not show which",
    { key: name, choices },
  );
}

/** The power of ten by which a column is multiplied, or the question that would settle it. A person's word comes first. */
function scaleOf(
  { name, header, units, cells, lotsByRow }: FilledColumn,
  answer: string | undefined,
): number | ColumnReader {
  const answered = unitsOf(answer ?? "");
  const { scale = 0, per = units.percent && name.endsWith("factor") ? 2 : 0, oneOf } = units;
  const lots = units.lots && !lotsByRow;
  const example = cells.find(Boolean) ?? "";
  if (answered && !answered.lots) return (answered.scale ?? 0) - (answered.per ?? 0) + (lots ? scale : 0);
  if (answer === undefined && (example === "" || (!lots && !oneOf))) return scale - per;
  const choices = (oneOf ?? [0, 2, 3]).map(
    (power) =>
      [
        power < 0 ? `per ${10 ** -power}` : String(10 ** power),
        lots
          ? `A lot is ${timesOf(power)}`
          : power === 0
            ? "As they stand"
            : `${power > 0 ? "Multiplied" : "Divided"} by ${timesOf(power)}`,
      ] as const,
  );
  const message =
    answer !== undefined
      ? `${JSON.stringify(answer)} is not a unit; write it as 1000, millions or the like`
      : lots
        ? `${JSON.stringify(header)} counts lots, and the file does not give their size`
        : `the file does not show in which units ${JSON.stringify(header)} is`;
  return undecided(example, message, { key: name, choices });
}

function dateReader({ cells }: FilledColumn, { answers, from1904 }: Setting): ColumnReader {
  const spelt = [...new Set(cells)].filter((cell) => cell !== "" && !isInputDate(cell));
  const orders = fittingOrders(spelt);
  const order = orders.length === 1 ? orders[0] : orders.find((fitting) => fitting === answers.dates);
  if (!order) {
    const cell =
      spelt.find((other) => new Set(orders.map((fitting) => parseDate(other, fitting))).size > 1) ?? "";
    const choices = orders.map(
      (fitting: DateOrder) =>
        [fitting, `${DATE_ORDERS[fitting]}, so ${cell} is ${parseDate(cell, fitting) ?? "no date"}`] as const,
    );
    return undecided(cell, "the order of day, month and year cannot be told from the dates in this column", {
      key: "dates",
      choices,
    });
  }
  const check = (parsed: string | null): string | BadCell =>
    parsed === null
      ? new BadCell("is not a date, or is not written as the others in this column are")
      : isInInputYears(parsed)
        ? parsed
        : new BadCell(OUTSIDE_YEARS);
  const read = new Map(spelt.map((cell) => [cell, check(parseDate(cell, order, from1904))]));
  const hasSunday = [...read.values()].some((date) => typeof date === "string" && isSunday(date));
  const evenings = [...read].filter(
    (entry): entry is [string, string] =>
      typeof entry[1] === "string" && couldBeLocalMidnight(entry[0], hasSunday),
  );
  const [evening, day = ""] = evenings.find(([, other]) => isSunday(other)) ?? evenings[0] ?? [];
  if (answers.zone === "next-day")
    for (const [cell, written] of evenings) read.set(cell, addDays(written, 1));
  else if (evening && answers.zone !== "utc" && couldBeADayEarly(evenings.map(([, other]) => other)))
    return undecided(
      evening,
      `is ${isSunday(day) ? "a Sunday" : "a time in UTC"}, and could be the midnight that starts the next day in the market's own zone`,
      {
        key: "zone",
        choices: [
          ["next-day", `A local midnight, so it is ${addDays(day, 1)}`],
          ["utc", `As written, so it is ${day}`],
        ],
      },
    );
  const [example] = spelt;
  return {
    read: (cell) => read.get(cell) ?? cell,
    note:
      example && typeof read.get(example) === "string"
        ? `${example} is ${String(read.get(example))}`
        : undefined,
  };
}

function undecided(cell: string, message: string, question: Question): ColumnReader {
  return { read: () => undefined, doubt: { cell, message, question } };
}
