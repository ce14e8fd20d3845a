"use client";

import { useMemo, type ReactNode } from "react";
import type { LongTable } from "@/lib/queries/revision/long-tables";
import type { ConstituentRow } from "@/lib/queries/revision/sub-index-view";
import { grouped, percent, weight } from "@/lib/wording/format";
import { DataTable, type Column } from "../ui/data-table";
import { figureColumn } from "../ui/figure-column";
import { useLongTable } from "../ui/use-long-table";

const COLUMNS: Column<ConstituentRow>[] = [
  {
    id: "id",
    header: "Line",
    width: "w-26",
    sortBy: ({ id }) => id,
    cell: ({ id }) => <span className="truncate font-mono text-xs text-muted md:block">{id}</span>,
  },
  {
    id: "name",
    header: "Name",
    phone: "title",
    sortBy: ({ name }) => name,
    cell: ({ name }) => <span className="font-medium wrap-anywhere">{name}</span>,
  },
  {
    ...figureColumn("weight", "Weight", "w-22", (line: ConstituentRow) => line.weight, weight),
    phone: "aside",
  },
  {
    id: "country",
    header: "Country",
    width: "w-22",
    sortBy: ({ country }) => country,
    cell: ({ country }) => country,
  },
  {
    id: "segment",
    header: "Segment",
    width: "w-23",
    sortBy: ({ segment }) => segment ?? null,
    cell: ({ segment }) => <span className="capitalize">{segment}</span>,
  },
  {
    id: "price",
    header: "Price",
    width: "w-32",
    numeric: true,
    cell: ({ currency, price }) => `${currency} ${grouped(price)}`,
  },
  figureColumn("shares", "Shares", "w-34", (line) => line.shares, grouped),
  figureColumn("investability", "Investability", "w-28", (line) => line.investability, percent),
  figureColumn(
    "cappingFactor",
    "Capping factor",
    "w-32",
    (line) => line.cappingFactor,
    (factor) => factor.toFixed(6),
  ),
];

export function ConstituentsTable({ table }: { table: LongTable<ConstituentRow> }): ReactNode {
  const { rows, pending } = useLongTable(table);
  const columns = useMemo(
    () =>
      COLUMNS.filter(
        ({ id }) =>
          (id !== "segment" || table.first[0]?.segment) &&
          (id !== "cappingFactor" || table.first.some(({ cappingFactor }) => cappingFactor !== 1)),
      ),
    [table],
  );
  return (
    <DataTable
      label="Constituents"
      columns={columns}
      rows={rows}
      rowId={({ id }) => id}
      minWidth="min-w-4xl"
      pending={pending}
    />
  );
}
