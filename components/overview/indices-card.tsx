import type { ReactNode } from "react";
import { openingPath } from "@/lib/history/opening";
import { daysBetween } from "@/lib/market/calendar-date";
import type { IndexStatus } from "@/lib/queries/indices/index-status";
import { totalsOf } from "@/lib/queries/revision/review-totals";
import { datesOfReview, endsBefore, retiredFrom } from "@/lib/rulebook/rule-versions";
import { describeIndex } from "@/lib/wording/explain-rulebook";
import { counted, day, fromToday, grouped, monthName } from "@/lib/wording/format";
import { StateBadge } from "../review/state-badge";
import { Badge } from "../ui/badge";
import { Card } from "../ui/card";
import { ExportScope } from "../ui/export-scope";
import { Link } from "../ui/link";
import { Table, Td, Th } from "../ui/table";

const LINK = "font-medium hover:text-accent hover:underline";
const NOTE = "text-[13px] text-muted";

export function IndicesCard({ indices }: { indices: readonly IndexStatus[] }): ReactNode {
  return (
    <Card title="Indices">
      <ExportScope
        subjects={indices.flatMap(({ open }) => (open ? { id: open.id, revision: open.revisionHash } : []))}
      >
        <Table label="Indices" className="min-w-3xl">
          <thead>
            <tr>
              <Th>Index</Th>
              <Th>Last release</Th>
              <Th>Current review</Th>
              <Th numeric>Effective</Th>
            </tr>
          </thead>
          <tbody>
            {indices.map((index) => (
              <IndexRow key={index.rulebook.id} index={index} />
            ))}
          </tbody>
        </Table>
      </ExportScope>
    </Card>
  );
}

function IndexRow({
  index: { rulebook, released, opening, open, embargoed, nextMonth, versions, today },
}: {
  index: IndexStatus;
}): ReactNode {
  const dates = open?.result.dates ?? datesOfReview(versions, nextMonth);
  const retired = retiredFrom(versions);
  const totals = open && totalsOf(open.result);
  return (
    <tr>
      <Td className="py-2.5">
        <Link href={`/indices/${rulebook.id}`} className={LINK}>
          {rulebook.name}
        </Link>
        <p className={NOTE}>{describeIndex(rulebook)}</p>
      </Td>
      <Td>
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
          <Td>
            <div className="flex items-center gap-2">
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
          <Td numeric>
            {day(dates.effective)}
            <p className={NOTE}>{fromToday(daysBetween(today, dates.effective))}</p>
          </Td>
        </>
      )}
    </tr>
  );
}
