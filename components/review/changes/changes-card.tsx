"use client";

import { CircleCheck, SearchX } from "lucide-react";
import { useMemo, type ReactNode } from "react";
import type { ChangeRow } from "@/lib/queries/revision/changes-view";
import type { LongTable } from "@/lib/queries/revision/long-tables";
import { STATUS_LABELS } from "@/lib/queries/revision/status";
import { grouped } from "@/lib/wording/format";
import { Card } from "../../ui/card";
import { EmptyState } from "../../ui/empty-state";
import { ExportScope } from "../../ui/export-scope";
import { useLongTable } from "../../ui/use-long-table";
import { useFilter } from "../../ui/use-filter";
import { useSearch } from "../../ui/use-search";
import { AcceptButton } from "../decisions/accept-button";
import { ChangesTable } from "./changes-table";

const FILTERED_FROM = 15;

interface ChangesCardProps {
  table: LongTable<ChangeRow>;
  overridden: boolean;
  regions: readonly (readonly [id: string, name: string])[];
}

/** The changes, with one button that accepts whichever of them the filters show. */
export function ChangesCard({ table, overridden, regions }: ChangesCardProps): ReactNode {
  const { rows, pending } = useLongTable(table);
  const { wanted, box } = useSearch("Search the changes", "Name, id or reason");
  const region = useFilter("Region", "in", [["", "All regions"], ...(regions.length > 1 ? regions : [])]);
  const kinds = (["enters", "leaves", "rises", "falls"] as const).filter(
    (kind) => pending ?? rows.some(({ status }) => status === kind),
  );
  const kind = useFilter("Kind of change", "kind", [
    ["", "All changes"],
    ["open", "Undecided"],
    ...kinds.map((status) => [status, STATUS_LABELS[status]] as const),
  ]);
  const shown = useMemo(
    () =>
      rows.filter(
        (row) =>
          (region.value === "" || row.region === region.value) &&
          (kind.value === "" ||
            (kind.value === "open" ? row.item && !row.item.answer : row.status === kind.value)) &&
          (wanted === "" || `${row.name} ${row.company} ${row.why}`.toLowerCase().includes(wanted)),
      ),
    [rows, region.value, kind.value, wanted],
  );
  const open = shown.flatMap(({ item }) => (item && !item.answer ? item.subject : []));
  const filtered = shown.length < rows.length;

  return (
    <Card
      title="Additions and deletions"
      description={
        <span role="status">
          {pending ??
            (filtered
              ? `${grouped(shown.length)} of ${grouped(rows.length)} changes`
              : "Open a company to see every rule applied to it. Any other company can be overridden from the ranking.")}
        </span>
      }
      actions={
        <>
          {(table.total >= FILTERED_FROM || filtered) && (
            <>
              {box}
              {region.select}
              {kind.select}
            </>
          )}
          {open.length > 1 && !pending && (
            <AcceptButton subjects={open} variant="primary">
              Accept {filtered ? "these" : "all"} {grouped(open.length)}
            </AcceptButton>
          )}
        </>
      }
    >
      {shown.length > 0 ? (
        <ExportScope partial={pending !== null}>
          <ChangesTable rows={shown} overridden={overridden} />
        </ExportScope>
      ) : (
        <EmptyState
          icon={filtered ? SearchX : CircleCheck}
          title={filtered ? "No change matches" : "No company enters or leaves"}
        />
      )}
    </Card>
  );
}
