import type { ReactNode } from "react";
import { daysBetween } from "@/lib/market/calendar-date";
import type { LiveDetail } from "@/lib/queries/live/live-view";
import type { RealTime } from "@/lib/rulebook/intraday-rules";
import { counted, day, grouped, indexLevel, percentAgainst, signed } from "@/lib/wording/format";
import { timeOfDay } from "@/lib/wording/intraday";
import { ClauseChip } from "../rulebook/clause-chip";
import { Stats } from "../ui/stats";
import { LiveBadge } from "./live-badge";

export function Headline({ detail, rules }: { detail: LiveDetail; rules: RealTime }): ReactNode {
  const { level, previous, figures, status } = detail;
  const age = daysBetween(previous.date, detail.date);
  return (
    <>
      <Stats
        stats={[
          {
            label: "Level",
            value: (
              <span className="flex flex-wrap items-center gap-x-2">
                {level === null ? "—" : indexLevel(level)}
                <span role="status" className="flex tracking-normal">
                  <LiveBadge status={status} />
                </span>
              </span>
            ),
            note: figures?.lastPriceAt
              ? `Last price at ${timeOfDay(figures.lastPriceAt)} UTC`
              : "No price yet",
          },
          {
            label: "Change",
            value: level === null ? "—" : signed(level / previous.level - 1),
            note: level !== null && `${signed(level - previous.level, indexLevel)} points`,
          },
          {
            label: "Previous close",
            value: indexLevel(previous.level),
            note: `${day(previous.date)}${age > 3 ? `, ${age} days earlier` : ""}`,
          },
          {
            label: "Cap priced",
            value: percentAgainst((figures?.priced ?? 0).toFixed(12), rules.partBelow),
            note: `${grouped(figures?.pricedLines ?? 0)} of ${counted(detail.lines, "line")}`,
          },
        ]}
      />
      {status !== "held" && (
        <p>
          <span className="font-medium">Why it is {status}.</span> {detail.explanation}{" "}
          <ClauseChip clause={rules.clauses[status === "closed" ? "hours" : "status"]} />
        </p>
      )}
    </>
  );
}
