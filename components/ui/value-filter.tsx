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

/** A browser's own field for numbers refuses the commas that the pages print. */
const NUMBER = {
  inputMode: "decimal",
  pattern: String.raw`(?=.*[1-9])(\d{1,3}(,\d{3})+|\d*)(\.\d+)?`,
  title: "A number above zero, such as 2,500",
} as const;

/** A day or an amount that the whole page depends on, kept in the address. */
export function ValueFilter({ label, type, param, value }: ValueFilterProps): ReactNode {
  return (
    <Form action="" prefetch={false} scroll={false} className="flex items-center gap-2">
      <label className="flex items-center gap-2 text-[13px] whitespace-nowrap text-muted">
        {label}
        <input
          key={value}
          required
          name={param}
          defaultValue={value}
          {...(type === "number" ? NUMBER : { type, ...INPUT_DAYS })}
          className="h-7 w-34 rounded-md border border-line-strong bg-surface px-2 text-ink"
        />
      </label>
      <button type="submit" className={buttonStyle({ size: "small" })}>
        Show
      </button>
    </Form>
  );
}
