"use client";

import { SearchX } from "lucide-react";
import { useMemo, type ReactNode } from "react";
import type { LongTable } from "@/lib/queries/revision/long-tables";
import type { RankingRow } from "@/lib/queries/revision/ranking-view";
import { isHeld, isMove, STATUS_LABELS } from "@/lib/queries/revision/status";
import { counted, grouped, inHome, percent, upperFirst } from "@/lib/wording/format";
import { columnTitle } from "@/lib/wording/input-names";
import { Card } from "../../ui/card";
import { DataTable, type Column } from "../../ui/data-table";
import { EmptyState } from "../../ui/empty-state";
import { ExportScope } from "../../ui/export-scope";
import { figureColumn } from "../../ui/figure-column";
import { useFilter } from "../../ui/use-filter";
import { useLongTable } from "../../ui/use-long-table";
import { useSearch } from "../../ui/use-search";
import { companyColumn, WHY_COLUMN } from "../company/company-columns";
import { useReview, type ShownReview } from "../review-context";
import { StatusBadge } from "../status-badge";

const FILTERS: Readonly<Record<string, [string, (row: RankingRow) => boolean]>> = {
  all: ["All companies", () => true],
  ranked: ["Ranked", ({ rank }) => rank !== null],
  members: ["In the index afterwards", ({ status }) => isHeld(status)],
  changes: ["Changing", ({ status }) => isMove(status)],
  unranked: ["Not ranked", ({ rank }) => rank === null],
};

const columnsIn = (home: ShownReview["home"]): Column<RankingRow>[] => [
  { ...figureColumn("rank", "Rank", "w-18", ({ rank }: RankingRow) => rank, grouped), ascendingFirst: true },
  companyColumn("w-56"),
  {
    id: "country",
    header: "Country",
    width: "w-20",
    sortBy: ({ country }) => country,
    cell: ({ country }) => country,
  },
  figureColumn(
    "cap",
    "Full cap",
    home ? "w-36" : "w-27",
    ({ fullCap }) => fullCap,
    (cap) => inHome(cap, home),
  ),
  {
    ...figureColumn("position", "Position", "w-21", ({ position }: RankingRow) => position, percent),
    ascendingFirst: true,
  },
  {
    id: "segment",
    header: "Segment",
    width: "w-21",
    sortBy: ({ segment }) => segment ?? null,
    cell: ({ segment }) => <span className="capitalize">{segment ?? "–"}</span>,
  },
  {
    id: "outcome",
    header: "Outcome",
    phone: "aside",
    width: "w-30",
    sortBy: ({ status }) => status,
    text: ({ status }) => STATUS_LABELS[status],
    cell: ({ status }) => <StatusBadge status={status} />,
  },
  WHY_COLUMN,
];

interface RankingTableProps {
  table: LongTable<RankingRow>;
  /** The column that it ranks by, if that is not the full cap. */
  rankedBy?: string;
  /** The columns that say nothing for this index. */
  without: readonly string[];
  regions: readonly (readonly [id: string, name: string])[];
  /** The steps of the funnel that stopped some line. */
  steps: readonly (readonly [id: string, title: string])[];
}

export function RankingTable({ table, without, regions, steps, rankedBy }: RankingTableProps): ReactNode {
  const { rows, pending } = useLongTable(table);
  const { wanted, box } = useSearch("Search companies", "Name, id or reason");
  const region = useFilter("Region", "in", [["", "All regions"], ...(regions.length > 1 ? regions : [])]);
  const show = useFilter("Show", "show", [
    ...Object.entries(FILTERS).map(([name, [label]]) => [name, label] as const),
    ...steps.map(([id, title]) => [id, `Stopped by: ${title}`] as const),
  ]);
  const { home } = useReview();
  const columns = useMemo(() => {
    const usual = columnsIn(home).filter(({ id }) => !without.includes(id));
    if (!rankedBy) return usual;
    const own = figureColumn(
      "figure",
      upperFirst(columnTitle(rankedBy)),
      "w-36",
      ({ figure }: RankingRow) => figure?.value,
      grouped,
    );
    return usual.toSpliced(2, 0, { ...own, cell: ({ figure }) => figure?.text ?? "–" });
  }, [home, without, rankedBy]);
  const shown = useMemo(() => {
    const passes = FILTERS[show.value]?.[1] ?? (({ stopped }: RankingRow) => stopped.includes(show.value));
    const candidates = rows.filter(
      (row) => passes(row) && (region.value === "" || row.region === region.value),
    );
    if (wanted === "") return candidates;
    // The reasons are searched only if no name or id matches, so that "15" finds a company and not every rule.
    const named = candidates.filter(({ name, company, aliases }) =>
      `${name} ${company} ${aliases}`.toLowerCase().includes(wanted),
    );
    return named.length > 0 ? named : candidates.filter(({ why }) => why.toLowerCase().includes(wanted));
  }, [rows, show.value, region.value, wanted]);
  const total = counted(table.total, "company", "companies");

  return (
    <Card
      title="All companies"
      description={
        <span role="status">
          {pending ?? (shown.length === rows.length ? total : `${grouped(shown.length)} of ${total}`)}
        </span>
      }
      actions={
        <>
          {box}
          {region.select}
          {show.select}
        </>
      }
    >
      {/* The height is held so that the page does not jump while someone types. */}
      <div id="companies" className="min-h-[75vh] scroll-mt-24">
        {shown.length > 0 || pending ? (
          <ExportScope partial={pending !== null}>
            <DataTable
              key={`${show.value} ${region.value} ${wanted}`}
              label="Ranking"
              columns={columns}
              rows={shown}
              rowId={(row) => row.company}
              minWidth="min-w-4xl"
            />
          </ExportScope>
        ) : (
          <EmptyState icon={SearchX} title="No company matches">
            The ranking holds every company in the securities file, and every earlier member.
          </EmptyState>
        )}
      </div>
    </Card>
  );
}
