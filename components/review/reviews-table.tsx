import { ClipboardCheck } from "lucide-react";
import type { ReactNode } from "react";
import type { ReviewSummary } from "@/lib/queries/reviews/review-list";
import { day, grouped, monthName, percent } from "@/lib/wording/format";
import { EmptyState } from "../ui/empty-state";
import { ExportScope } from "../ui/export-scope";
import { Link } from "../ui/link";
import { Table, Td, Th } from "../ui/table";
import { StateBadge } from "./state-badge";

export function ReviewsTable({ reviews }: { reviews: readonly ReviewSummary[] }): ReactNode {
  if (reviews.length === 0) {
    return (
      <EmptyState icon={ClipboardCheck} title="No reviews yet">
        An index manager opens one by uploading the market data for its cut-off.
      </EmptyState>
    );
  }
  return (
    <ExportScope subjects={reviews.map(({ id, revisionHash }) => ({ id, revision: revisionHash }))}>
      <Table label="Reviews" className="min-w-3xl">
        <thead>
          <tr>
            <Th>Review</Th>
            <Th>State</Th>
            {["Additions", "Deletions", "Overrides", "Turnover", "Effective"].map((title) => (
              <Th key={title} numeric>
                {title}
              </Th>
            ))}
          </tr>
        </thead>
        <tbody>
          {reviews.map((review) => (
            <tr key={review.id} className="hover:bg-canvas">
              <Td>
                <Link
                  href={`/reviews/${review.id}`}
                  className="font-medium hover:text-accent hover:underline"
                >
                  {review.indexName}, {monthName(review.month)}
                </Link>
              </Td>
              <Td>
                <StateBadge stage={review.stage} />
              </Td>
              <Td numeric>{grouped(review.additions)}</Td>
              <Td numeric>{grouped(review.deletions)}</Td>
              <Td numeric>{grouped(review.overrides)}</Td>
              <Td numeric>{review.turnover === null ? "–" : percent(review.turnover)}</Td>
              <Td numeric>{day(review.dates.effective)}</Td>
            </tr>
          ))}
        </tbody>
      </Table>
    </ExportScope>
  );
}
