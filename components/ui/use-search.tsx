import { parseAsString, useQueryState } from "nuqs";
import { useDeferredValue, type ReactNode } from "react";
import { SearchBox } from "./field";

/** A search box whose text is kept in the address. `wanted` is that text, folded for matching. */
export function useSearch(
  label: string,
  placeholder: string,
  param = "q",
): { wanted: string; box: ReactNode } {
  const [text, setText] = useQueryState(param, parseAsString.withDefault(""));
  return {
    wanted: useDeferredValue(text).trim().normalize("NFC").toLowerCase(),
    box: (
      <SearchBox
        label={label}
        placeholder={placeholder}
        value={text}
        onChange={(event) => void setText(event.target.value)}
      />
    ),
  };
}
