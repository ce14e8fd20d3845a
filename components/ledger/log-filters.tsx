"use client";

import { debounce, parseAsString, useQueryStates } from "nuqs";
import { useTransition, type ReactNode } from "react";
import type { LogPage } from "@/lib/queries/record/decision-log";
import { Button } from "../ui/button";
import { FilterSelect, SearchBox } from "../ui/field";

const text = parseAsString.withDefault("");
const PARAMS = { about: text, clause: text, person: text, page: text };

export function LogFilters({ clauses, people }: Pick<LogPage, "clauses" | "people">): ReactNode {
  const [loading, startTransition] = useTransition();
  const [filter, setFilter] = useQueryStates(PARAMS, { shallow: false, startTransition });
  return (
    <div
      role="search"
      aria-label="Filter the log"
      aria-busy={loading}
      className="flex flex-wrap items-center gap-2"
    >
      {(filter.about || filter.clause || filter.person) && (
        <Button variant="quiet" size="small" onClick={() => void setFilter(null)}>
          Clear
        </Button>
      )}
      <SearchBox
        label="Company"
        placeholder="Company name or id"
        value={filter.about}
        onChange={({ target }) =>
          void setFilter({ about: target.value, page: null }, { limitUrlUpdates: debounce(250) })
        }
      />
      <FilterSelect
        label="Clause"
        value={filter.clause}
        onChange={({ target }) => void setFilter({ clause: target.value, page: null })}
      >
        <option value="">Any clause</option>
        {clauses.map((clause) => (
          <option key={clause}>{clause}</option>
        ))}
      </FilterSelect>
      <FilterSelect
        label="Person"
        value={filter.person}
        onChange={({ target }) => void setFilter({ person: target.value, page: null })}
      >
        <option value="">Anyone</option>
        {people.map(({ id, name }) => (
          <option key={id} value={id}>
            {name}
          </option>
        ))}
      </FilterSelect>
    </div>
  );
}
