import { parseAsString, useQueryState } from "nuqs";
import type { ReactNode } from "react";
import { FilterSelect } from "./field";

/** A choice that is kept in the address. The default is `initial`, or the first. With `reloads`, the server sees it too. */
export function useFilter(
  label: string,
  param: string,
  options: readonly (readonly [value: string, label: string])[],
  { reloads = false, initial }: { reloads?: boolean; initial?: string } = {},
): { value: string; select: ReactNode } {
  const [chosen, choose] = useQueryState(param, parseAsString.withOptions({ shallow: !reloads }));
  const first = initial ?? options[0]?.[0] ?? "";
  const value = options.find(([option]) => option === chosen)?.[0] ?? first;
  return {
    value,
    select: options.length > 1 && (
      <FilterSelect
        label={label}
        value={value}
        onChange={({ target }) => void choose(target.value === first && !initial ? null : target.value)}
      >
        {options.map(([option, text]) => (
          <option key={option} value={option}>
            {text}
          </option>
        ))}
      </FilterSelect>
    ),
  };
}
