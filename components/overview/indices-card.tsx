import type { ReactNode } from "react";
import { openingPath } from "@/lib/history/opening";
import { daysBetween } from "@/lib/market/calendar-date";
import type { IndexStatus } from "@/lib/queries/indices/index-status";
import { totalsOf } from "@/lib/queries/revision/review-totals";
import { datesOfReview, endsBefore, retiredFrom } from "@/lib/rulebook/rule-versions";
import { describeIndex } from "@/lib/wording/explain-rulebook";
import { counted, day, fromToday, grouped, monthName, indexLevel } from "@/lib/wording/format";
import { StateBadge } from "../review/state-badge";
import { Badge, type Tone } from "../ui/badge";
import { Card } from "../ui/card";
import { ExportScope } from "../ui/export-scope";
import { Link } from "../ui/link";
import { Table, Td, Th } from "../ui/table";
import { change } from "@/lib/wording/levels";
import type { IndexLevel } from "@/lib/queries/indices/index-levels";

const LINK = "font-medium hover:text-accent hover:underline";
const NOTE = "text-[13px] text-muted";

const STATES: Readonly<Record<IndexLevel["state"], [Tone, string]>> = {
  unstarted: ["neutral", "Not started"],
  running: ["good", "Running"],
  indicative: ["caution", "Indicative"],
  held: ["bad", "Held"],
  retired: ["neutral", "Retired"],
};

export function IndicesCard({
  indices,
  levels,
}: {
  indices: readonly IndexStatus[];
  levels: ReadonlyMap<string, IndexLevel>;
}): ReactNode {
  return (
    <Card title="Indices">
      <ExportScope
        subjects={indices.flatMap(({ open }) => (open ? { id: open.id, revision: open.revisionHash } : []))}
      >
        <Table label="Indices" stacked className="min-w-4xl">
          <thead>
            <tr>
              <Th>Index</Th>
              <Th>State</Th>
              <Th numeric>Level</Th>
              <Th>Last release</Th>
              <Th>Current review</Th>
              <Th numeric>Effective</Th>
            </tr>
          </thead>
          <tbody>
            {indices.map((index) => (
              <IndexRow key={index.rulebook.id} index={index} level={levels.get(index.rulebook.id)} />
            ))}
          </tbody>
        </Table>
      </ExportScope>
    </Card>
  );
}

function IndexRow({
  index: { rulebook, released, opening, open, embargoed, nextMonth, versions, today },
  level,
}: {
  index: IndexStatus;
  level: IndexLevel | undefined;
}): ReactNode {
  const dates = open?.result.dates ?? datesOfReview(versions, nextMonth);
  const [tone, state] = STATES[level?.state ?? "unstarted"];
  const close = level?.close;
  const retired = retiredFrom(versions);
  const totals = open && totalsOf(open.result);
  return (
    <tr>
      <Td phone="title" className="py-2.5">
        <Link href={`/indices/${rulebook.id}`} className={LINK}>
          {rulebook.name}
        </Link>
        <p className={NOTE}>{describeIndex(rulebook)}</p>
      </Td>
      <Td phone="aside">
        <Badge tone={tone}>{state}</Badge>
      </Td>
      <Td numeric label="Level">
        {close ? (
          <>
            <Link href={`/levels/${rulebook.id}`} className={LINK}>
              {indexLevel(close.value)}
            </Link>{" "}
            <span className="text-xs text-muted">{close.currency}</span>
            <p className={NOTE}>
              {close.change !== null && `${change(close.change)} on `}
              {day(close.date)}
            </p>
          </>
        ) : (
          <span className="text-muted">–</span>
        )}
      </Td>
      <Td phone="hidden" className="whitespace-nowrap">
        {released ? (
          <>
            <Link href={`/reviews/${released.id}`} className={LINK}>
              {monthName(released.month)}
            </Link>
            <p className={NOTE}>{counted(totalsOf(released.result).companies, "company", "companies")}</p>
          </>
        ) : opening ? (
          <>
            <Link href={openingPath(rulebook.id)} className={LINK}>
              Brought in
            </Link>
            <p className={NOTE}>{day(opening.date)}</p>
          </>
        ) : (
          <span className="text-muted">None yet</span>
        )}
      </Td>
      {retired && !open && endsBefore(versions, nextMonth) ? (
        <>
          <Td>
            <Badge>{rulebook.retired ? "Retired" : "To be retired"}</Badge>
          </Td>
          <Td numeric>{day(retired)}</Td>
        </>
      ) : (
        <>
          <Td phone="line">
            <div className="flex items-center gap-2 whitespace-nowrap">
              {open ? (
                <Link href={`/reviews/${open.id}`} className={LINK}>
                  {monthName(open.month)}
                </Link>
              ) : (
                monthName(nextMonth)
              )}
              {open ? (
                <StateBadge stage={open.stage} />
              ) : (
                <Badge>{embargoed ? "Under embargo" : "Not opened"}</Badge>
              )}
            </div>
            <p className={NOTE}>
              {totals
                ? `${grouped(totals.additions)} in, ${grouped(totals.deletions)} out`
                : `Cut-off ${day(dates.cutOff)}`}
              {open?.submission &&
                ` · ${Math.min(open.tally.approvers.length, open.tally.needed)} of ${open.tally.needed} approvals`}
            </p>
          </Td>
          <Td numeric phone="hidden">
            {day(dates.effective)}
            <p className={NOTE}>{fromToday(daysBetween(today, dates.effective))}</p>
          </Td>
        </>
      )}
    </tr>
  );
}
