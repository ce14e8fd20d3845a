"use client";

import type { ReactNode } from "react";
import type { Constituent } from "@/lib/engine/review-result";
import { grouped, percent } from "@/lib/wording/format";
import { DataTable, type Column } from "../ui/data-table";

const figure = (
  id: "shares" | "investability" | "cappingFactor" | "weight",
  header: string,
  show: (value: string) => string,
): Column<Constituent> => ({
  id,
  header,
  width: id === "shares" ? "w-40" : "w-32",
  numeric: true,
  sortBy: (line) => Number(line[id]),
  cell: (line) => show(line[id]),
});

const COLUMNS: Column<Constituent>[] = [
  {
    id: "id",
    header: "Line",
    width: "w-28",
    sortBy: ({ id }) => id,
    cell: ({ id }) => <span className="block truncate font-mono text-xs text-muted">{id}</span>,
  },
  {
    id: "name",
    header: "Name",
    sortBy: ({ name }) => name,
    cell: ({ name }) => <span className="block truncate font-medium">{name}</span>,
  },
  {
    id: "price",
    header: "Price",
    width: "w-36",
    numeric: true,
    cell: ({ currency, price }) => `${currency} ${grouped(price)}`,
  },
  figure("shares", "Shares", grouped),
  figure("investability", "Investability", percent),
  figure("cappingFactor", "Capping factor", (factor) => Number(factor).toFixed(6)),
  figure("weight", "Weight", percent),
];

export function ConstituentsTable({ lines }: { lines: readonly Constituent[] }): ReactNode {
  return (
    <DataTable
      label="Constituents"
      columns={COLUMNS}
      rows={lines}
      rowId={({ id }) => id}
      minWidth="min-w-4xl"
    />
  );
}
