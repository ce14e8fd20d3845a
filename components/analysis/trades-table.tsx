"use client";

import type { ReactNode } from "react";
import type { Trade } from "@/lib/analysis/trades";
import type { LongTable } from "@/lib/queries/revision/long-tables";
import { grouped, usd } from "@/lib/wording/format";
import { CompanyLink } from "../review/company/company-link";
import { Badge } from "../ui/badge";
import { DataTable, type Column } from "../ui/data-table";
import { useLongTable } from "../ui/use-long-table";

const figure = (
  id: string,
  header: string,
  sortBy: (trade: Trade) => number | null,
  show: (value: number) => string,
): Column<Trade> => ({
  id,
  header,
  sortBy,
  numeric: true,
  width: "w-36",
  cell: (trade) => (sortBy(trade) === null ? "–" : show(sortBy(trade) as number)),
});

const COLUMNS: Column<Trade>[] = [
  { id: "name", header: "Line", sortBy: ({ name }) => name, cell: (trade) => <CompanyLink {...trade} /> },
  {
    id: "side",
    header: "Trade",
    width: "w-20",
    sortBy: ({ shares }) => Math.sign(shares),
    cell: ({ shares }) => (shares > 0 ? "Buy" : "Sell"),
  },
  figure("shares", "Shares", ({ shares }) => Math.abs(shares), grouped),
  figure(
    "value",
    "Value",
    ({ value }) => Math.abs(value),
    (value) => usd(Math.round(value)),
  ),
  figure(
    "volume",
    "Usual daily volume",
    ({ usualVolume }) => usualVolume,
    (volume) => grouped(Math.round(volume)),
  ),
  figure(
    "days",
    "Days of volume",
    ({ days }) => days,
    (days) => (days < 0.005 ? "<0.01" : days.toFixed(2)),
  ),
  {
    id: "hard",
    header: "Difficulty",
    width: "w-28",
    sortBy: ({ hard }) => (hard ? "Hard" : null),
    cell: ({ hard }) => hard && <Badge tone="bad">Hard</Badge>,
  },
];
const WITHOUT_VOLUMES = COLUMNS.slice(0, 4);

export function TradesTable({ table, volumes }: { table: LongTable<Trade>; volumes: boolean }): ReactNode {
  const { rows, pending } = useLongTable(table);
  return (
    <DataTable
      label="Trades"
      columns={volumes ? COLUMNS : WITHOUT_VOLUMES}
      rows={rows}
      rowId={({ id }) => id}
      minWidth="min-w-4xl"
      pending={pending}
    />
  );
}
