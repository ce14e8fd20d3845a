"use client";

import { useState, type ReactNode } from "react";
import { INPUT_DAYS, isInputDate } from "@/lib/market/calendar-date";

/** One end of a period, for a toolbar. A year that is half typed is kept here, and is not passed on. */
export function DayFilter({
  label,
  value,
  onChange,
}: {
  label: string;
  value: string;
  onChange: (day: string) => void;
}): ReactNode {
  const [typed, setTyped] = useState<string | null>(null);
  return (
    <label className="flex min-w-0 flex-wrap items-center gap-x-2 text-[13px] text-muted">
      <span className="max-sm:w-full">{label}</span>
      <input
        type="date"
        {...INPUT_DAYS}
        value={typed ?? value}
        onBlur={() => setTyped(null)}
        onChange={({ target }) => {
          setTyped(target.value);
          if (target.value === "" || isInputDate(target.value)) onChange(target.value);
        }}
        className="h-8 min-w-0 flex-1 rounded-md border border-line-strong bg-surface px-2 text-sm text-ink focus-visible:outline-offset-0"
      />
    </label>
  );
}
