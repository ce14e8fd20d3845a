"use client";

import { parseAsString, useQueryStates } from "nuqs";
import { useTransition, type ReactNode } from "react";
import { DayFilter } from "../ledger/day-filter";
import { FilterSelect } from "../ui/field";

const PARAMS = { from: parseAsString, to: parseAsString, series: parseAsString };

/** `from` and `to` are those of the report in view. */
export function PeriodFilter({
  known,
  ...shown
}: Record<"from" | "to", string> & { known: readonly string[] }): ReactNode {
  const [loading, startTransition] = useTransition();
  const [asked, ask] = useQueryStates(PARAMS, { shallow: false, startTransition });
  return (
    <div
      role="search"
      aria-label="Period"
      aria-busy={loading}
      className="grid grid-cols-2 items-end gap-2 sm:flex sm:items-center sm:gap-4"
    >
      <DayFilter
        label="From"
        value={asked.from ?? shown.from}
        onChange={(from) => void ask({ from: from || null })}
      />
      <DayFilter label="To" value={asked.to ?? shown.to} onChange={(to) => void ask({ to: to || null })} />
      <FilterSelect
        label="Series"
        value={asked.series ?? ""}
        onChange={({ target }) => void ask({ series: target.value || null })}
      >
        <option value="">Every series</option>
        {known.map((name) => (
          <option key={name}>{name}</option>
        ))}
      </FilterSelect>
    </div>
  );
}
