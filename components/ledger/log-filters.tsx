"use client";

import { Download } from "lucide-react";
import { debounce, parseAsString, useQueryStates } from "nuqs";
import { useTransition, type ReactNode } from "react";
import { POLICIES } from "@/lib/ledger/policies";
import type { LogPage } from "@/lib/queries/record/decision-log";
import { Button } from "../ui/button";
import { buttonStyle } from "../ui/button-style";
import { Choice, FilterSelect, SearchBox } from "../ui/field";
import { DayFilter } from "./day-filter";

const text = parseAsString.withDefault("");
const TERMS = {
  ...{ from: text, to: text, index: text, kind: text },
  ...{ departures: text, clause: text, about: text, person: text },
};
const PARAMS = { ...TERMS, page: text };
type Term = keyof typeof TERMS;

/** Without `indices`, the log is that of one review. */
export function LogFilters({
  clauses,
  people,
  indices,
}: Pick<LogPage, "clauses" | "people" | "indices">): ReactNode {
  const [loading, startTransition] = useTransition();
  const [filter, setFilter] = useQueryStates(PARAMS, { shallow: false, startTransition });
  const choose = (terms: Partial<Record<Term, string>>): void => void setFilter({ ...terms, page: null });
  const select = (
    label: string,
    term: Term,
    any: string,
    options: (readonly [string, string])[],
  ): ReactNode => (
    <FilterSelect
      label={label}
      value={filter[term]}
      // The same number is another clause in another rulebook.
      onChange={({ target }) => choose({ [term]: target.value, ...(term === "index" && { clause: "" }) })}
    >
      <option value="">{any}</option>
      {options.map(([value, name]) => (
        <option key={value} value={value}>
          {name}
        </option>
      ))}
    </FilterSelect>
  );
  const keyOf = (index: string, clause: string): string => (indices && index ? `${index} ${clause}` : clause);
  const offered = clauses.flatMap(({ id, cited }) =>
    cited.map(({ clause }) => ({ key: keyOf(id, clause), index: indices ? id : "", clause })),
  );
  const chosen = filter.clause && keyOf(filter.index, filter.clause);

  return (
    <div
      role="search"
      aria-label="Filter the log"
      aria-busy={loading}
      className="grid grid-cols-2 items-center gap-2 border-b px-4 py-3 lg:grid-cols-4 [&_input:not([type=checkbox])]:w-full [&_select]:w-full [&_select]:max-w-none"
    >
      <DayFilter label="From" value={filter.from} onChange={(from) => choose({ from })} />
      <DayFilter label="To" value={filter.to} onChange={(to) => choose({ to })} />
      {indices &&
        select(
          "Index",
          "index",
          "Any index",
          indices.map(({ id, name }) => [id, name]),
        )}
      {select(
        "Kind of decision",
        "kind",
        "Any kind",
        Object.entries(POLICIES).map(([id, { covers }]) => [id, covers]),
      )}
      <FilterSelect
        label="Clause"
        value={chosen}
        onChange={({ target }) => {
          const { index = filter.index, clause = "" } = offered.find(({ key }) => key === target.value) ?? {};
          choose({ index, clause });
        }}
      >
        <option value="">Any clause</option>
        {chosen && !offered.some(({ key }) => key === chosen) && (
          <option value={chosen}>{filter.clause}</option>
        )}
        {clauses.map(({ id, name, cited }) => (
          <optgroup key={id} label={name}>
            {cited.map(({ clause, title }) => (
              <option key={clause} value={keyOf(id, clause)}>
                {`${clause} ${title}`}
              </option>
            ))}
          </optgroup>
        ))}
      </FilterSelect>
      {select(
        "Person",
        "person",
        "Anyone",
        people.map(({ id, name }) => [id, name]),
      )}
      <div className="col-span-2 lg:col-span-1">
        <SearchBox
          label="Company"
          placeholder="Company name or id"
          value={filter.about}
          onChange={({ target }) =>
            void setFilter({ about: target.value, page: null }, { limitUrlUpdates: debounce(250) })
          }
        />
      </div>
      <div className="col-span-2 flex min-h-8 items-center justify-between gap-2 lg:col-span-1">
        <Choice
          type="checkbox"
          label="Departures only"
          checked={filter.departures === "only"}
          onChange={({ target }) => choose({ departures: target.checked ? "only" : "" })}
        />
        {Object.keys(TERMS).some((term) => filter[term as Term]) && (
          <Button variant="quiet" size="small" onClick={() => void setFilter(null)}>
            Clear
          </Button>
        )}
      </div>
    </div>
  );
}

/** A plain link, so that the browser writes a long log straight to disk. */
export function LogDownload({ terms }: { terms: Record<string, string> }): ReactNode {
  const query = new URLSearchParams(Object.entries(terms).filter(([, value]) => value));
  return (
    <a download href={`/api/log/entries?${query}`} className={buttonStyle({ size: "small" })}>
      <Download aria-hidden /> Download every match
    </a>
  );
}
