import type { ReactNode } from "react";
import type { LogRow } from "@/lib/queries/record/decision-log";
import { moment } from "@/lib/wording/format";
import { ClauseChip } from "../rulebook/clause-chip";
import { buttonStyle } from "../ui/button-style";
import { Card } from "../ui/card";
import { Link } from "../ui/link";

export function ActivityCard({ entries }: { entries: readonly LogRow[] }): ReactNode {
  return (
    <Card
      title="Latest decisions"
      actions={
        <Link href="/log" className={buttonStyle({ size: "small", variant: "quiet" })}>
          Whole log
        </Link>
      }
    >
      <ul className="divide-y">
        {entries.map((entry) => (
          <li key={entry.seq} className="flex flex-wrap items-baseline justify-between gap-x-4 px-4 py-2.5">
            <div className="min-w-0 wrap-anywhere">
              <p>
                {entry.summary} {entry.clause && <ClauseChip clause={entry.clause} text={entry.clauseText} />}
              </p>
              <p className="text-[13px] text-muted">
                {[entry.actorName, entry.reviewTitle].filter(Boolean).join(" · ")}
              </p>
            </div>
            <time dateTime={entry.at} className="text-[13px] text-muted tabular-nums">
              {moment(entry.at)}
            </time>
          </li>
        ))}
      </ul>
    </Card>
  );
}
