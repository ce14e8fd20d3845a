"use client";

import { Download } from "lucide-react";
import { useMemo, type ReactNode } from "react";
import type { Problem } from "@/lib/intake/problem";
import { groupBy } from "@/lib/market/group-by";
import { counted } from "@/lib/wording/format";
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
  const kinds = useMemo(() => commonCauses(problems), [problems]);
  return (
    <div className="overflow-hidden rounded-lg border bg-surface">
      {kinds.length > 0 && (
        <ul
          aria-label={`${label}, by kind`}
          className="space-y-0.5 border-b px-3 py-2 text-[13px] wrap-anywhere"
        >
          {kinds.map(([cause, { length }]) => (
            <li key={cause}>
              <span className="font-medium tabular-nums">{counted(length, "row")}</span>, {cause}
            </li>
          ))}
        </ul>
      )}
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

/** One cause in a thousand rows is one thing to mend. */
function commonCauses(problems: readonly Problem[]): [string, Problem[]][] {
  const causeOf = ({ column, message }: Problem): string =>
    `${column ? `${column}: ` : ""}${message.replace(/ \(under .*\)$|(?<=^is a duplicate):.*/, "")}`;
  return [...groupBy(problems, causeOf)]
    .filter(([, { length }]) => length > 3)
    .sort(([, a], [, b]) => b.length - a.length)
    .slice(0, 8);
}

async function save(problems: readonly Problem[], label: string): Promise<void> {
  const { default: Papa } = await import("papaparse");
  const text = Papa.unparse([...problems], {
    columns: ["file", "row", "column", "value", "message", "severity"],
    escapeFormulae: /^[=+\-@\t\r]/,
  });
  saveCsv(`${label.toLowerCase().replaceAll(" ", "-")}.csv`, text);
}
