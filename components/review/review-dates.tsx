import type { ReactNode } from "react";
import { pageOf } from "@/lib/governance/events/stored-event";
import type { ReviewDates as Dates } from "@/lib/rulebook/review-calendar";
import { day } from "@/lib/wording/format";
import { Link } from "../ui/link";

export function ReviewDates({
  dates,
  source,
}: {
  dates: Dates;
  source?: { text: string; reviewId: string | null } | null;
}): ReactNode {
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
      {source && (
        <div className="flex gap-1.5 max-sm:hidden">
          <dt className="whitespace-nowrap text-muted">Underlying from</dt>
          <dd className="wrap-anywhere text-ink">
            {source.reviewId ? (
              <Link href={pageOf(source.reviewId)} className="underline underline-offset-2 hover:text-accent">
                {source.text}
              </Link>
            ) : (
              source.text
            )}
          </dd>
        </div>
      )}
    </dl>
  );
}
