import { Layers } from "lucide-react";
import type { ReactNode } from "react";
import { pageOf } from "@/lib/governance/events/stored-event";
import { shortened } from "@/lib/queries/revision/long-tables";
import type { Membership } from "@/lib/queries/indices/membership";
import { constituentRow } from "@/lib/queries/revision/sub-index-view";
import { counted, day, lowerFirst, together } from "@/lib/wording/format";
import { Card } from "../ui/card";
import { EmptyState } from "../ui/empty-state";
import { Link } from "../ui/link";
import { ValueFilter } from "../ui/value-filter";
import { ConstituentsTable } from "./constituents-table";

interface MembershipCardProps {
  date: string;
  today: string;
  membership: Membership | null;
  /** Why this person cannot download it. */
  blocked: string | null;
}

export function MembershipCard({ date, today, membership, blocked }: MembershipCardProps): ReactNode {
  const filter = <ValueFilter type="date" label="As of" param="date" value={date} />;
  if (!membership)
    return (
      <Card title="Constituents" actions={filter}>
        <EmptyState icon={Layers} title={`No release is in force on ${day(date)}`}>
          The constituents appear here from the effective date of the first review that is approved and
          released, or from the day on which the index is brought in, until it is retired.
        </EmptyState>
      </Card>
    );
  const {
    index,
    lines,
    reserve,
    causes: [review, ...events],
  } = membership;
  const priced = lines.map(({ priceDate }) => priceDate).sort();
  const [oldest = date, newest = date] = [priced[0], priced.at(-1)];
  const url = `/api/indices/${index}`;
  return (
    <Card
      title="Constituents"
      description={
        <>
          {counted(lines.length, "line")}, from the{" "}
          <Link href={pageOf(review?.cause.id ?? "", "/files")} className="underline">
            {review?.cause.kind === "opening" ? lowerFirst(review.cause.title) : review?.cause.title}
          </Link>
          {events.length > 0 &&
            ` and ${counted(new Set(events.map(({ cause }) => cause.id)).size, "event")} since`}
          . Weighted at {newest > today ? "prices that stand in for those" : "the prices"} of{" "}
          {oldest === newest ? day(newest) : `${day(oldest)} to ${day(newest)}`}.
        </>
      }
      actions={filter}
      downloads={{
        about: "Constituents",
        files: [
          { href: `${url}/constituents?${new URLSearchParams({ date, format: "csv" })}`, format: "CSV" },
          { href: `${url}/constituents?${new URLSearchParams({ date, format: "xlsx" })}`, format: "Excel" },
        ],
        blocked,
      }}
    >
      <ConstituentsTable
        key={date}
        table={shortened(lines.map(constituentRow), `${url}/rows?date=${date}`)}
      />
      {reserve.length > 0 && (
        <p className="border-t px-4 py-3">
          <span className="font-medium">Reserve list:</span> {together(reserve.map(({ name }) => name))}.
        </p>
      )}
    </Card>
  );
}
