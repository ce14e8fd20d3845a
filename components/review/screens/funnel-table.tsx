import type { ReactNode } from "react";
import type { FunnelStep } from "@/lib/queries/revision/funnel-view";
import { grouped } from "@/lib/wording/format";
import { ClauseChip } from "../../rulebook/clause-chip";
import { Badge } from "../../ui/badge";
import { Link } from "../../ui/link";
import { Table, Td, Th } from "../../ui/table";

export function FunnelTable({
  reviewId,
  total,
  steps,
}: {
  reviewId: string;
  total: number;
  steps: readonly FunnelStep[];
}): ReactNode {
  const bar = (left: number, removed: number): ReactNode => (
    <div aria-hidden className="flex h-3.5">
      <div className="rounded-l-xs bg-(--chart-accent)" style={{ width: `${(100 * left) / total}%` }} />
      {removed > 0 && (
        <div
          className="min-w-0.5 rounded-r-xs bg-(--chart-bad)"
          style={{ width: `${(100 * removed) / total}%` }}
        />
      )}
    </div>
  );
  return (
    <Table label="Lines removed by each screen" stacked className="min-w-3xl table-fixed">
      <thead>
        <tr>
          <Th className="w-80">Step</Th>
          <Th>
            <span className="sr-only">Chart</span>
          </Th>
          <Th numeric className="w-28">
            Removed
          </Th>
          <Th numeric className="w-36">
            Of which members
          </Th>
          <Th numeric className="w-24">
            Lines left
          </Th>
        </tr>
      </thead>
      <tbody>
        <tr>
          <Td phone="title" className="font-medium">
            In the securities file
          </Td>
          <Td phone="line">{bar(total, 0)}</Td>
          <Td />
          <Td />
          <Td numeric phone="aside" label="Lines left" className="font-medium">
            {grouped(total)}
          </Td>
        </tr>
        {steps.map(({ id, title, clause, removed, members, left, tested }, position) => (
          <tr key={id}>
            <Td phone="title">
              {title} {clause && <ClauseChip clause={clause} />}
            </Td>
            <Td phone="line">{bar(left, removed)}</Td>
            <Td numeric label="Removed">
              {removed > 0 ? (
                <Link
                  href={`/reviews/${reviewId}/ranking?show=${id === "selection" ? "ranked" : id}#companies`}
                  aria-label={`${grouped(removed)} stopped by: ${title}`}
                  className="font-medium text-accent hover:underline"
                >
                  {grouped(removed)}
                </Link>
              ) : tested ? (
                <span className="text-muted">0</span>
              ) : (
                <Badge tone="caution">Not tested</Badge>
              )}
            </Td>
            <Td numeric label="Of which members">
              {members > 0 && grouped(members)}
            </Td>
            <Td
              numeric
              phone="aside"
              label="Lines left"
              className={position === steps.length - 1 ? "font-medium" : undefined}
            >
              {grouped(left)}
            </Td>
          </tr>
        ))}
      </tbody>
    </Table>
  );
}
