"use client";

import { useMemo, type ReactNode } from "react";
import type { Problem } from "@/lib/intake/problem";
import { DataTable, type Column } from "../ui/data-table";

type Row = Problem & { id: string };

const COLUMNS: Column<Row>[] = [
  {
    id: "file",
    header: "File",
    width: "w-44",
    cell: ({ file }) => <span className="wrap-anywhere">{file}</span>,
  },
  { id: "row", header: "Row", width: "w-18", numeric: true, cell: ({ row }) => row },
  {
    id: "column",
    header: "Column",
    width: "w-32",
    cell: ({ column }) => <code className="text-[13px]">{column}</code>,
  },
  {
    id: "value",
    header: "Value",
    width: "w-32",
    cell: ({ value }) => <code className="text-[13px] wrap-anywhere">{value}</code>,
  },
  {
    id: "cause",
    header: "Cause",
    cell: ({ message }) => <span className="block wrap-anywhere first-letter:uppercase">{message}</span>,
  },
];

export function ProblemList({ problems }: { problems: readonly Problem[] }): ReactNode {
  const rows = useMemo(
    () => problems.map((problem, position) => ({ ...problem, id: String(position) })),
    [problems],
  );
  return (
    <div className="overflow-hidden rounded-lg border bg-surface">
      <DataTable label="Problems" columns={COLUMNS} rows={rows} rowId={({ id }) => id} />
    </div>
  );
}
