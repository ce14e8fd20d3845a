import { Minus, Pencil, Plus } from "lucide-react";
import type { ReactNode } from "react";
import type { Change, Treatment } from "@/lib/events/treatment";
import { groupBy } from "@/lib/market/group-by";
import { explainChange } from "@/lib/wording/explain-event";
import { explainReason } from "@/lib/wording/explain-treatment";
import { day, monthName } from "@/lib/wording/format";
import { Cited } from "../rulebook/clause-chip";
import { Badge } from "../ui/badge";
import { Link } from "../ui/link";

/** What an event does to one index, day by day, and why. With `today`, a notice that is still to be given can be overdue. */
export function IndexTreatment({ treatment, today }: { treatment: Treatment; today?: string }): ReactNode {
  const { name, changes, reasons, notice } = treatment;
  return (
    <div className="space-y-2.5 px-4 py-3">
      <div className="flex flex-wrap items-center justify-between gap-2">
        <h3 className="font-medium">{name}</h3>
        {notice && today ? (
          <Badge tone={notice.by < today ? "bad" : "neutral"}>
            Notice {notice.by < today ? "was due" : "by"} {day(notice.by)}
          </Badge>
        ) : (
          changes.length === 0 && <Badge>No change of members</Badge>
        )}
      </div>
      {[...groupBy(changes, ({ effective }) => effective)].map(([effective, own]) => (
        <div key={effective} className="rounded-md border">
          <p className="border-b bg-canvas px-2.5 py-1 text-[13px] text-muted">
            Before the open on <span className="font-medium text-ink">{day(effective)}</span>
            {own[0]?.afterReview && `, on top of the ${monthName(own[0].afterReview)} review`}
          </p>
          <ul className="divide-y">
            {own.map((change, position) => (
              <ChangeItem key={position} change={change} />
            ))}
          </ul>
        </div>
      ))}
      {reasons.length > 0 && (
        <ul className="list-disc space-y-1 pl-4 text-[13px] text-muted">
          {reasons.map((reason, position) => (
            <li key={position}>
              <Cited>{explainReason(reason)}</Cited>
            </li>
          ))}
        </ul>
      )}
    </div>
  );
}

function ChangeItem({ change }: { change: Change }): ReactNode {
  const { kind } = change.move;
  const [Icon, colour] =
    kind === "add" ? [Plus, "text-good"] : kind === "delete" ? [Minus, "text-bad"] : [Pencil, "text-muted"];
  return (
    <li className="flex gap-2 px-2.5 py-2">
      <Icon aria-hidden className={`mt-0.5 size-4 shrink-0 ${colour}`} />
      <div className="min-w-0 wrap-anywhere">
        <Link
          href={`/companies?${new URLSearchParams({ id: change.company })}`}
          className="font-medium hover:text-accent hover:underline"
        >
          {change.name}
        </Link>
        <p className="text-[13px]">
          <Cited>{`${explainChange(change)}, rule ${change.clause}`}</Cited>
        </p>
      </div>
    </li>
  );
}
