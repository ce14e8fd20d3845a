import type { ReactNode } from "react";
import Form from "next/form";
import { buttonStyle } from "./button-style";

/** A day that the whole page depends on, kept in the address. */
export function DateFilter({
  label,
  param,
  value,
}: {
  label: string;
  param: string;
  value: string;
}): ReactNode {
  return (
    <Form action="" prefetch={false} scroll={false} className="flex items-center gap-2">
      <label className="flex items-center gap-2 text-[13px] text-muted">
        {label}
        <input
          key={value}
          required
          type="date"
          name={param}
          defaultValue={value}
          className="h-7 rounded-md border border-line-strong bg-surface px-2 text-ink"
        />
      </label>
      <button type="submit" className={buttonStyle({ size: "small" })}>
        Show
      </button>
    </Form>
  );
}
