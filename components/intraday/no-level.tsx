import { Activity } from "lucide-react";
import type { ReactNode } from "react";
import type { LiveView } from "@/lib/queries/live/live-view";
import { describeHours } from "@/lib/wording/intraday";
import { ClauseChip } from "../rulebook/clause-chip";
import { EmptyState } from "../ui/empty-state";

export function NoLevel({ view }: { view: LiveView }): ReactNode {
  const [title, why] = explain(view);
  return (
    <div className="rounded-lg border bg-surface">
      <EmptyState icon={Activity} title={title}>
        {why}
      </EmptyState>
    </div>
  );
}

function explain({ index: { intraday }, detail, obstacle }: LiveView): [title: string, why: ReactNode] {
  if (detail) return ["Starting the simulated feed…", "It is making up the last few minutes."];
  if (!intraday)
    return [
      describeHours(undefined),
      "A change of rules can add the intraday setting, with hours and limits.",
    ];
  if ("endOfDay" in intraday)
    return [
      describeHours(intraday),
      <>
        Under rule <ClauseChip clause={intraday.endOfDay} />, this index has a daily close and no live level.
      </>,
    ];
  return [
    "No close to start from",
    obstacle ??
      "A live level starts from the last daily level. Release a review of this index and publish its daily levels, then send ticks with an API token.",
  ];
}
