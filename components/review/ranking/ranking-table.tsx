"use client";

import { SearchX } from "lucide-react";
import { parseAsString, parseAsStringLiteral, useQueryState } from "nuqs";
import { useDeferredValue, useMemo, type ReactNode } from "react";
import type { RankingRow } from "@/lib/queries/ranking-view";
import { counted, grouped, usd } from "@/lib/wording/format";
import { Cited } from "../../rulebook/clause-chip";
import { Card } from "../../ui/card";
import { DataTable, type Column } from "../../ui/data-table";
import { EmptyState } from "../../ui/empty-state";
import { FilterSelect, SearchBox } from "../../ui/field";
import { CompanyLink } from "../company/company-link";
import { StatusBadge } from "../status-badge";

const FILTERS = {
  all: ["All companies", () => true],
  ranked: ["Ranked", ({ rank }) => rank !== null],
  members: ["In the index afterwards", ({ status }) => status === "enters" || status === "stays"],
  changes: ["Entering or leaving", ({ status }) => status === "enters" || status === "leaves"],
  unranked: ["Not ranked", ({ rank }) => rank === null],
} as const satisfies Record<string, [string, (row: RankingRow) => boolean]>;
const FILTER_NAMES = Object.keys(FILTERS) as (keyof typeof FILTERS)[];

const COLUMNS: Column<RankingRow>[] = [
  {
    id: "rank",
    header: "Rank",
    width: "w-20",
    numeric: true,
    ascendingFirst: true,
    sortBy: ({ rank }) => rank,
    cell: ({ rank }) => (rank === null ? "–" : grouped(rank)),
  },
  {
    id: "company",
    header: "Company",
    width: "w-68",
    sortBy: ({ name }) => name,
    cell: (row) => <CompanyLink {...row} />,
  },
  {
    id: "cap",
    header: "Full market cap",
    width: "w-34",
    numeric: true,
    sortBy: ({ fullCap }) => fullCap,
    cell: ({ fullCap }) => (fullCap === null ? "–" : usd(fullCap)),
  },
  {
    id: "outcome",
    header: "Outcome",
    width: "w-30",
    sortBy: ({ status }) => status,
    cell: ({ status }) => <StatusBadge status={status} />,
  },
  {
    id: "why",
    header: "Why",
    cell: ({ why }) => (
      <span className="text-[13px] text-muted">
        <Cited>{why}</Cited>
      </span>
    ),
  },
];

export function RankingTable({ rows }: { rows: readonly RankingRow[] }): ReactNode {
  const [search, setSearch] = useQueryState("q", parseAsString.withDefault(""));
  const [filter, setFilter] = useQueryState("show", parseAsStringLiteral(FILTER_NAMES).withDefault("all"));
  const wanted = useDeferredValue(search).trim().normalize("NFC").toLowerCase();
  const shown = useMemo(() => {
    const [, passes] = FILTERS[filter];
    const candidates = rows.filter(passes);
    // The reasons are searched only if no name or id matches, so that "15" finds a company and not every rule.
    const named = candidates.filter(({ name, company, aliases }) =>
      `${name} ${company} ${aliases}`.toLowerCase().includes(wanted),
    );
    return named.length > 0 ? named : candidates.filter(({ why }) => why.toLowerCase().includes(wanted));
  }, [rows, filter, wanted]);
  const total = counted(rows.length, "company", "companies");

  return (
    <Card
      title="All companies"
      description={
        <span role="status">
          {shown.length === rows.length ? total : `${grouped(shown.length)} of ${total}`}
        </span>
      }
      actions={
        <>
          <SearchBox
            label="Search companies"
            placeholder="Name, id or reason"
            value={search}
            onChange={(event) => void setSearch(event.target.value)}
          />
          <FilterSelect
            label="Show"
            value={filter}
            onChange={(event) => void setFilter(event.target.value as typeof filter)}
          >
            {FILTER_NAMES.map((name) => (
              <option key={name} value={name}>
                {FILTERS[name][0]}
              </option>
            ))}
          </FilterSelect>
        </>
      }
    >
      {/* The height is held so that the page does not jump while someone types. */}
      <div className="min-h-[75vh]">
        {shown.length > 0 ? (
          <DataTable
            key={`${filter} ${wanted}`}
            label="Ranking"
            columns={COLUMNS}
            rows={shown}
            rowId={(row) => row.company}
            minWidth="min-w-4xl"
          />
        ) : (
          <EmptyState icon={SearchX} title="No company matches">
            The ranking holds every company in the securities file, and every earlier member.
          </EmptyState>
        )}
      </div>
    </Card>
  );
}
