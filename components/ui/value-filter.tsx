import Form from "next/form";
import type { ReactNode } from "react";
import { INPUT_DAYS } from "@/lib/market/calendar-date";
import { buttonStyle } from "./button-style";

interface ValueFilterProps {
  label: string;
  type: "date" | "number";
  param: string;
  value: string;
}

/** A day or an amount that the whole page depends on, kept in the address. */
export function ValueFilter({ label, type, param, value }: ValueFilterProps): ReactNode {
  return (
    <Form action="" prefetch={false} scroll={false} className="flex items-center gap-2">
      <label className="flex items-center gap-2 text-[13px] whitespace-nowrap text-muted">
        {label}
        <input
          key={value}
          required
          type={type}
          name={param}
          defaultValue={value}
          {...(type === "number" ? { min: 0.01, step: "any" } : INPUT_DAYS)}
          className="h-7 w-34 rounded-md border border-line-strong bg-surface px-2 text-ink"
        />
      </label>
      <button type="submit" className={buttonStyle({ size: "small" })}>
        Show
      </button>
    </Form>
  );
}
