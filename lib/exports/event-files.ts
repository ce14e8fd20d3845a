import type { Constituent } from "../engine/review-result";
import type { Change, Treatment } from "../events/treatment";
import type { CalendarDate } from "../market/calendar-date";
import { idOf, type Figures } from "../market/composition";
import { adjustHolding } from "../market/corporate-action";
import { exact, toDecimal } from "../market/exact";
import { explainChange } from "../wording/explain-event";
import { constituentSheet, published } from "./constituent-sheet";
import type { BuiltFile } from "./review-files";
import type { ColumnOf, Sheet } from "./sheet";
import { writeCsv } from "./write-csv";
import { writeXlsx } from "./write-xlsx";

export interface FileLabel {
  /** What the file comes from, for its `review` column: such as `event-12`. */
  origin: string;
  revisionHash: string;
  madeUp: boolean;
}

/** An index on a day, in the columns of a review's constituent file. */
export async function membershipFile(
  index: string,
  lines: Constituent[],
  date: CalendarDate,
  format: "csv" | "xlsx",
  label: FileLabel,
): Promise<BuiltFile> {
  const result = { index, review: label.origin, dates: { effective: date }, lines };
  const sheet = constituentSheet({ result, status: "FINAL", revisionHash: label.revisionHash });
  return {
    name: `${label.madeUp ? "made-up-" : ""}${index}-${date}-constituents.${format}`,
    bytes: format === "csv" ? writeCsv(sheet) : await writeXlsx(sheet, "Constituents"),
  };
}

/** Some changes to one index, and the release that they are from. */
export type ReleasedChanges = Pick<Treatment, "index" | "changes"> &
  Pick<FileLabel, "origin" | "revisionHash">;

type Row = Change & Omit<ReleasedChanges, "changes"> & { after: Figures };

export function eventChangesFile(indices: readonly Treatment[], { madeUp, ...label }: FileLabel): BuiltFile {
  return {
    name: `${madeUp ? "made-up-" : ""}${label.origin}-changes.csv`,
    bytes: writeCsv(eventChangesSheet(indices.map(({ index, changes }) => ({ index, changes, ...label })))),
  };
}

/** One row for each change. A figure that does not change is blank. Programs read these columns: only add to them. */
export function eventChangesSheet(released: readonly ReleasedChanges[]): Sheet {
  const rows = released.flatMap(({ changes, ...label }) =>
    changes.map((change): Row => ({ ...change, ...label, after: figuresAfter(change) })),
  );
  const text = (name: string, value: (row: Row) => string | null): ColumnOf<Row> => ({
    name,
    type: "text",
    width: 14,
    value,
  });
  const figure = (name: string, value: (row: Row) => string | undefined): ColumnOf<Row> => ({
    name,
    type: "number",
    width: 14,
    value: (row) => (value(row) === undefined ? null : published(value(row) as string)),
  });
  const columns: ColumnOf<Row>[] = [
    text("index", ({ index }) => index),
    { name: "effective_date", type: "date", width: 14, value: ({ effective }) => effective },
    text("change", ({ move }) => (move.kind === "action" ? move.type : move.kind)),
    text("id", ({ move }) => idOf(move)),
    text("company", ({ company }) => company),
    text("name", ({ name }) => name),
    text("currency", ({ currency }) => currency),
    figure("stated_price", ({ move }) =>
      move.kind === "delete" ? move.price : move.kind === "add" && move.stated ? move.line.price : undefined,
    ),
    figure("ratio", ({ move }) => (move.kind === "action" ? move.ratio : undefined)),
    figure("amount", ({ move }) => (move.kind === "action" ? move.amount : undefined)),
    figure("shares", ({ after }) => after.shares),
    figure("investability", ({ after }) => after.investability),
    figure("capping_factor", ({ after }) => after.cappingFactor),
    text("icb", ({ after }) => after.icb ?? null),
    text("clause", ({ clause }) => clause),
    text("explanation", explainChange),
    text("event", ({ origin }) => origin),
    text("revision", ({ revisionHash }) => revisionHash),
  ];
  return { columns, rows: rows.map((row) => columns.map(({ value }) => value(row))) };
}

function figuresAfter({ move, before }: Change): Figures {
  if (move.kind !== "action")
    return move.kind === "add" ? move.line : move.kind === "update" ? move.figures : {};
  const { shares } = adjustHolding(move, { price: exact(move.close), shares: exact(before?.shares ?? 0) });
  return move.ratio && !move.priceOnly ? { shares: toDecimal(shares, 0) } : {};
}
