import type { ReactNode } from "react";
import type { RegionOutcome } from "@/lib/engine/review-result";
import type { Review } from "@/lib/governance/reviews/load-review";
import { sizeMoves } from "@/lib/queries/revision/curve-view";
import { grouped } from "@/lib/wording/format";
import { Card } from "../../ui/card";
import { cn } from "../../ui/cn";
import { Table, Td, Th } from "../../ui/table";

export function SizeMoves({ review, region }: { review: Review; region?: RegionOutcome }): ReactNode {
  const { tiers, count } = sizeMoves(review, region?.id);
  return (
    <Card
      title="Moves"
      description={`Companies${region ? ` of ${region.name}` : ""}, from each row to each column.`}
    >
      <Table label="Moves between size segments" className="text-[13px]">
        <thead>
          <tr>
            <Th className="px-2">From</Th>
            {tiers.map((tier) => (
              <Th key={tier} numeric className="px-2 capitalize">
                {tier}
              </Th>
            ))}
          </tr>
        </thead>
        <tbody>
          {tiers.map((from, row) => (
            <tr key={from}>
              <Td className="px-2 py-1.5 font-medium capitalize">{from}</Td>
              {tiers.map((to, column) => {
                const moved = count(from, to);
                const tone =
                  row === column || moved === 0
                    ? "text-muted"
                    : column < row
                      ? "bg-good-soft font-semibold text-good"
                      : "bg-bad-soft font-semibold text-bad";
                return (
                  <Td key={to} numeric className={cn("px-2 py-1.5", tone)}>
                    {moved === 0 ? "–" : grouped(moved)}
                  </Td>
                );
              })}
            </tr>
          ))}
        </tbody>
      </Table>
    </Card>
  );
}
