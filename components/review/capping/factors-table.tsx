"use client";

import type { ReactNode } from "react";
import type { CappingRow } from "@/lib/queries/revision/capping-view";
import { percent, points, usd } from "@/lib/wording/format";
import { Badge } from "../../ui/badge";
import { DataTable, type Column } from "../../ui/data-table";
import { CompanyLink } from "../company/company-link";

const figure = (
  id: string,
  header: string,
  value: (row: CappingRow) => number,
  show: (value: number) => string,
): Column<CappingRow> => ({
  id,
  header,
  width: "w-33",
  numeric: true,
  sortBy: value,
  cell: (row) => show(value(row)),
});

const COLUMNS: Column<CappingRow>[] = [
  { id: "company", header: "Company", sortBy: ({ name }) => name, cell: (row) => <CompanyLink {...row} /> },
  {
    id: "round",
    header: "Capped in",
    width: "w-28",
    sortBy: ({ round }) => round,
    cell: ({ round }) => round && <Badge tone="caution">Round {round}</Badge>,
  },
  figure("cap", "Investable cap", (row) => row.investableCap, usd),
  figure("uncapped", "Before capping", (row) => row.uncapped, percent),
  figure(
    "factor",
    "Capping factor",
    (row) => row.factor,
    (factor) => factor.toFixed(6),
  ),
  figure("capped", "After capping", (row) => row.capped, percent),
  figure("change", "Change", (row) => row.capped - row.uncapped, points),
];

export function FactorsTable({ rows }: { rows: readonly CappingRow[] }): ReactNode {
  return (
    <DataTable
      label="Capping factors"
      columns={COLUMNS}
      rows={rows}
      rowId={(row) => row.company}
      minWidth="min-w-4xl"
    />
  );
}
