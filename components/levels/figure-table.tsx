"use client";

import { useMemo, type ReactNode } from "react";
import { Badge, type Tone } from "../ui/badge";
import { DataTable, type Column } from "../ui/data-table";
import { Link } from "../ui/link";

/** A cell as plain data, so that a page on the server can describe a long table. */
export type Figure =
  | string
  | {
      text: string;
      sort?: number | string | null;
      href?: string;
      badge?: Tone;
      /** Beside the text, in grey. */
      note?: string;
      /** From −1 to 1: drawn either side of the cell's middle. */
      bar?: number;
    };

export type FigureColumn = Pick<Column<never>, "id" | "header" | "numeric" | "width"> & { sortable?: false };

interface FigureTableProps {
  label: string;
  columns: readonly FigureColumn[];
  rows: readonly (readonly Figure[])[];
  sortParam?: string;
}

interface Row {
  id: string;
  cells: readonly Figure[];
}

const sortValue = (figure: Figure = ""): string | number | null =>
  typeof figure === "string" ? figure : figure.sort === undefined ? figure.text : figure.sort;

export function FigureTable({ label, columns, rows, sortParam }: FigureTableProps): ReactNode {
  const defined = useMemo(
    () =>
      columns.map(({ sortable, ...column }, position): Column<Row> => ({
        ...column,
        cell: ({ cells }) => <Cell figure={cells[position] ?? ""} />,
        sortBy: sortable === false ? undefined : ({ cells }) => sortValue(cells[position]),
      })),
    [columns],
  );
  const numbered = useMemo(() => rows.map((cells, position) => ({ id: String(position), cells })), [rows]);
  return (
    <DataTable label={label} columns={defined} rows={numbered} rowId={({ id }) => id} sortParam={sortParam} />
  );
}

function Cell({ figure }: { figure: Figure }): ReactNode {
  if (typeof figure === "string") return figure;
  const { text, href, badge, note, bar } = figure;
  if (bar !== undefined)
    return (
      <div aria-hidden className="relative h-4">
        <div className="absolute inset-y-0 left-1/2 w-px bg-line-strong" />
        <div
          className="absolute inset-y-0.5 rounded-xs"
          style={{
            background: bar < 0 ? "var(--chart-bad)" : "var(--chart-good)",
            left: `${(50 + Math.min(0, bar) * 50).toFixed(2)}%`,
            width: `${(Math.abs(bar) * 50).toFixed(2)}%`,
          }}
        />
      </div>
    );
  return (
    <span className="wrap-anywhere">
      {badge ? (
        <Badge tone={badge}>{text}</Badge>
      ) : href ? (
        <Link href={href} className="font-medium text-accent hover:underline">
          {text}
        </Link>
      ) : (
        text
      )}
      {note && <span className="ml-2 text-[13px] text-muted">{note}</span>}
    </span>
  );
}
