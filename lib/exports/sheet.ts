import type { ReviewResult } from "../engine/review-result";
import type { Rulebook } from "../rulebook/rulebook";

export interface SheetColumn {
  name: string;
  /** Numbers are plain decimal text, and dates are `YYYY-MM-DD`. */
  type: "text" | "number" | "date";
  width: number;
  /** How a workbook shows a number. */
  format?: string;
}

/** A table to export, whatever the file format. */
export interface Sheet {
  columns: readonly SheetColumn[];
  rows: (string | null)[][];
}

export interface ExportSource {
  result: ReviewResult;
  rulebook: Rulebook;
  revisionHash: string;
  status: "DRAFT" | "INDICATIVE" | "FINAL";
  /** True in the demo, whose files must not pass for real ones. */
  madeUp: boolean;
}

/** As much of a source as labels a row. */
export type RowLabels = Pick<ExportSource, "status" | "revisionHash"> & {
  result: Pick<ReviewResult, "index" | "review"> & { dates: { effective: string } };
};

export type ColumnOf<Row> = SheetColumn & { value: (row: Row) => string | null };

/**
 * Every row says what it belongs to, so that it still does when it is copied out of its file. `later` columns
 * come last of all, so that no program that reads by position is broken by them.
 */
export function reviewSheet<Row>(
  source: RowLabels,
  rows: readonly Row[],
  own: readonly ColumnOf<Row>[],
  later: readonly ColumnOf<Row>[] = [],
): Sheet {
  const { result, status, revisionHash } = source;
  const columns: ColumnOf<Row>[] = [
    ...own,
    { name: "effective_date", type: "date", width: 14, value: () => result.dates.effective },
    { name: "index", type: "text", width: 20, value: () => result.index },
    { name: "review", type: "text", width: 9, value: () => result.review },
    { name: "status", type: "text", width: 8, value: () => status },
    { name: "revision", type: "text", width: 16, value: () => revisionHash },
    ...later,
  ];
  return { columns, rows: rows.map((row) => columns.map(({ value }) => value(row))) };
}
