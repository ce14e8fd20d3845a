import type { ReactNode } from "react";
import type { ReviewDates as Dates } from "@/lib/rulebook/review-calendar";
import { day } from "@/lib/wording/format";

export function ReviewDates({ dates }: { dates: Dates }): ReactNode {
  const steps = [
    ["Cut-off", dates.cutOff],
    ["Capping", dates.capping],
    ["Last close", dates.lastClose],
    ["Effective", dates.effective],
  ] as const;
  return (
    <dl className="flex flex-wrap gap-x-5 gap-y-0.5 text-[13px]">
      {steps.map(
        ([label, date]) =>
          date && (
            <div key={label} className="flex gap-1.5">
              <dt className="text-muted">{label}</dt>
              <dd className="text-ink">{day(date)}</dd>
            </div>
          ),
      )}
    </dl>
  );
}
