import { useId, type ComponentProps, type ReactNode } from "react";
import type { FoundLine } from "@/lib/queries/search";
import { TextField } from "../ui/field";
import { useServerValue } from "./use-server-value";
import { useSettled } from "./use-settled";

/** A line's id, with suggestions for whatever part of an id or a name has been typed. */
export function LineField({
  value,
  hint,
  ...field
}: ComponentProps<typeof TextField> & { value: string }): ReactNode {
  const list = useId();
  const q = useSettled(value.trim());
  const found =
    useServerValue<FoundLine[]>(q ? `/api/search?${new URLSearchParams({ only: "lines", q })}` : null)
      ?.value ?? [];
  return (
    <>
      <TextField
        {...field}
        value={value}
        list={list}
        autoComplete="off"
        hint={found.find(({ id }) => id === value.trim())?.name ?? hint ?? "Type part of its name or id."}
      />
      <datalist id={list}>
        {found.map(({ id, name }) => (
          <option key={id} value={id}>
            {name}
          </option>
        ))}
      </datalist>
    </>
  );
}
