import type { ReactNode } from "react";
import { Badge } from "@/components/ui/badge";
import type { DayData } from "@/lib/queries/data/day-data";
import { counted, day, grouped } from "@/lib/wording/format";
import { DAILY_NAMES, whatIsMissing } from "@/lib/wording/market-data";

/** The body of a card: what is loaded for one day, and what the indices still lack. */
export function DaySummary({ data }: { data: DayData }): ReactNode {
  const missing = whatIsMissing(data);
  return (
    <div className="space-y-3 px-4 py-3">
      <dl className="grid grid-cols-2 gap-x-6 gap-y-2 sm:grid-cols-3 lg:grid-cols-6">
        {data.parts.map(({ kind, count }) => (
          <div key={kind}>
            <dt className="text-[13px] text-muted">{DAILY_NAMES[kind]}</dt>
            <dd className={count > 0 ? "font-medium tabular-nums" : "text-muted"}>
              {count > 0 ? grouped(count) : "None"}
            </dd>
          </div>
        ))}
      </dl>
      {data.held > 0 && (
        <p className="text-[13px]">
          <Badge tone={missing ? "caution" : "good"}>{missing ? "Incomplete" : "Complete"}</Badge>{" "}
          {missing ?? `All ${counted(data.held, "line")} held have a close and a rate for ${day(data.date)}.`}
        </p>
      )}
    </div>
  );
}
