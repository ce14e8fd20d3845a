"use client";

import type { ReactNode } from "react";
import type { CappingRow } from "@/lib/queries/revision/capping-view";
import { percent, points, usd } from "@/lib/wording/format";
import { Badge } from "../../ui/badge";
import { DataTable, type Column } from "../../ui/data-table";
import { figureColumn } from "../../ui/figure-column";
import { companyColumn } from "../company/company-columns";

const COLUMNS: Column<CappingRow>[] = [
  companyColumn(),
  {
    id: "round",
    header: "Held by",
    width: "w-34",
    sortBy: ({ heldBy }) => heldBy,
    cell: ({ heldBy }) => heldBy && <Badge tone="caution">{heldBy}</Badge>,
  },
  figureColumn("cap", "Investable cap", "w-31", (row) => row.investableCap, usd),
  figureColumn("uncapped", "Before capping", "w-31", (row) => row.uncapped, percent),
  figureColumn(
    "factor",
    "Capping factor",
    "w-31",
    (row) => row.factor,
    (factor) => factor.toFixed(6),
  ),
  {
    ...figureColumn("capped", "After capping", "w-31", (row: CappingRow) => row.capped, percent),
    phone: "aside",
  },
  figureColumn("change", "Change", "w-31", (row) => row.capped - row.uncapped, points),
];

export function FactorsTable({ rows, of }: { rows: readonly CappingRow[]; of?: string }): ReactNode {
  return (
    <DataTable
      label={of ? `Factors of ${of}` : "Capping factors"}
      columns={COLUMNS}
      rows={rows}
      rowId={(row) => row.company}
      minWidth="min-w-4xl"
    />
  );
}
