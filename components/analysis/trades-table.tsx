"use client";

import type { ReactNode } from "react";
import type { Trade } from "@/lib/analysis/trades";
import type { LongTable } from "@/lib/queries/revision/long-tables";
import { grouped, usd } from "@/lib/wording/format";
import { CompanyLink } from "../review/company/company-link";
import { Badge } from "../ui/badge";
import { DataTable, type Column } from "../ui/data-table";
import { figureColumn } from "../ui/figure-column";
import { useLongTable } from "../ui/use-long-table";

const COLUMNS: Column<Trade>[] = [
  {
    id: "name",
    header: "Line",
    phone: "title",
    sortBy: ({ name }) => name,
    cell: (trade) => <CompanyLink {...trade} />,
  },
  {
    id: "side",
    header: "Trade",
    phone: "aside",
    width: "w-20",
    sortBy: ({ shares }) => Math.sign(shares),
    cell: ({ shares }) => (shares > 0 ? "Buy" : "Sell"),
  },
  figureColumn("shares", "Shares", "w-36", ({ shares }) => Math.abs(shares), grouped),
  figureColumn(
    "value",
    "Value",
    "w-36",
    ({ value }) => Math.abs(value),
    (value) => usd(Math.round(value)),
  ),
  figureColumn(
    "volume",
    "Usual daily volume",
    "w-36",
    ({ usualVolume }) => usualVolume,
    (volume) => grouped(Math.round(volume)),
  ),
  figureColumn(
    "days",
    "Days of volume",
    "w-36",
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
