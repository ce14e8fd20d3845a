"use client";

import type { ReactNode } from "react";
import type { WeightRow } from "@/lib/queries/revision/changes-view";
import type { LongTable } from "@/lib/queries/revision/long-tables";
import { points, weight } from "@/lib/wording/format";
import { DataTable, type Column } from "../../ui/data-table";
import { figureColumn } from "../../ui/figure-column";
import { useLongTable } from "../../ui/use-long-table";
import { companyColumn, WHY_COLUMN } from "../company/company-columns";

const weightColumn = (id: "before" | "after" | "rulesOnly", header: string): Column<WeightRow> => ({
  id,
  header,
  width: "w-26",
  phone: id === "after" ? "aside" : undefined,
  numeric: true,
  sortBy: (row) => row[id],
  cell: ({ [id]: figure }) => (figure === null ? "Unknown" : figure === 0 ? "–" : weight(figure)),
});
const change = ({ before, after }: WeightRow): number | null => (before === null ? null : after - before);

const columns = (...weights: Column<WeightRow>[]): Column<WeightRow>[] => [
  companyColumn("w-68"),
  weightColumn("before", "Before"),
  ...weights,
  figureColumn("change", "Change", "w-28", change, points),
  WHY_COLUMN,
];
const PLAIN = columns(weightColumn("after", "After"));
const COMPARED = columns(weightColumn("rulesOnly", "Rules only"), weightColumn("after", "Decided"));

export function WeightsTable({
  table,
  overridden,
}: {
  table: LongTable<WeightRow>;
  overridden: boolean;
}): ReactNode {
  const { rows, pending } = useLongTable(table);
  return (
    <DataTable
      pending={pending}
      label="Weight changes"
      sortParam="weights"
      columns={overridden ? COMPARED : PLAIN}
      rows={rows}
      rowId={(row) => row.company}
      minWidth="min-w-4xl"
    />
  );
}
