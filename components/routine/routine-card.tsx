import type { ReactNode } from "react";
import { groupBy } from "@/lib/market/group-by";
import type { RoutineView } from "@/lib/queries/routine/routine-view";
import { counted, day, moment } from "@/lib/wording/format";
import { StageBadge } from "../events/stage-badge";
import { Card } from "../ui/card";
import { Link } from "../ui/link";
import { RoutineList } from "./routine-list";

/** The events page has the rest. */
const COMMITTEE_SHOWN = 6;
const LINK = "text-accent underline";

export function RoutineCard({ view }: { view: RoutineView }): ReactNode {
  const { rows, forCommittee, delegated, last } = view;
  const events = new Set(rows.map(({ eventId }) => eventId)).size;
  return (
    <Card
      title="The routine list"
      description={
        rows.length > 0 ? (
          `${counted(events, "event")} that the rules settle alone, with a row for each series.`
        ) : delegated ? (
          <>
            Nothing is waiting.{" "}
            {last && (
              <>
                {last.by} released{" "}
                <Link href={`/events?list=${last.list}`} className={LINK}>
                  list {last.list}
                </Link>{" "}
                on {moment(last.at)}.
              </>
            )}
          </>
        ) : (
          <>
            No{" "}
            <Link href="/committees" className={LINK}>
              committee
            </Link>{" "}
            has a delegation in force, so every treatment needs a vote.
          </>
        )
      }
    >
      {rows.length > 0 && <RoutineList rows={rows} />}
      {forCommittee.length > 0 && <ForCommittee rows={forCommittee} divided={rows.length > 0} />}
    </Card>
  );
}

function ForCommittee({ rows, divided }: { rows: RoutineView["forCommittee"]; divided: boolean }): ReactNode {
  const events = [...groupBy(rows, ({ eventId }) => eventId)];
  return (
    <div className={divided ? "border-t" : undefined}>
      <h3 className="px-4 pt-3 text-xs font-medium text-muted">Not routine, so for the committee</h3>
      <ul className="divide-y">
        {events.slice(0, COMMITTEE_SHOWN).map(([eventId, own]) => (
          <li key={eventId} className="flex flex-wrap items-center gap-x-4 gap-y-1 px-4 py-2.5">
            <div className="min-w-0 flex-1 basis-64 wrap-anywhere">
              <Link href={`/events/${eventId}`} className="font-medium hover:text-accent hover:underline">
                {own[0]?.title}
              </Link>
              <p className="text-[13px] text-muted">
                {own[0]?.effective && `From ${day(own[0].effective)}. `}
                {[...new Set(own.map(({ why }) => why))].join(" ")}
              </p>
            </div>
            <div className="flex flex-wrap gap-1">
              {own.map(({ series, stage }) => (
                <StageBadge key={series} series={series} stage={stage} />
              ))}
            </div>
          </li>
        ))}
        {events.length > COMMITTEE_SHOWN && (
          <li className="px-4 py-2.5 text-[13px]">
            <Link href="/events" className={LINK}>
              {counted(events.length - COMMITTEE_SHOWN, "more event")}
            </Link>
          </li>
        )}
      </ul>
    </div>
  );
}
