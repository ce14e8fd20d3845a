"use client";

import { Download } from "lucide-react";
import { useMemo, type ReactNode } from "react";
import type { Problem } from "@/lib/intake/problem";
import { Button } from "../ui/button";
import { DataTable, type Column } from "../ui/data-table";
import { saveCsv } from "../ui/save-file";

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
    width: "w-28",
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

export function ProblemList({
  problems,
  label = "Problems",
}: {
  problems: readonly Problem[];
  label?: string;
}): ReactNode {
  const rows = useMemo(
    () => problems.map((problem, position) => ({ ...problem, id: String(position) })),
    [problems],
  );
  return (
    <div className="overflow-hidden rounded-lg border bg-surface">
      <DataTable label={label} columns={COLUMNS} rows={rows} rowId={({ id }) => id} />
      {(problems.length > 3 || problems.some(({ severity }) => severity === "error")) && (
        <div className="border-t px-3 py-1.5">
          <Button size="small" variant="quiet" onClick={() => void save(problems, label)}>
            <Download aria-hidden /> Download this list
          </Button>
        </div>
      )}
    </div>
  );
}

async function save(problems: readonly Problem[], label: string): Promise<void> {
  const { default: Papa } = await import("papaparse");
  const text = Papa.unparse([...problems], {
    columns: ["file", "row", "column", "value", "message", "severity"],
    escapeFormulae: /^[=+\-@\t\r]/,
  });
  saveCsv(`${label.toLowerCase().replaceAll(" ", "-")}.csv`, text);
}
