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
      <Table label="Reviews" stacked className="min-w-3xl">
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
              <Td phone="title">
                <Link
                  href={`/reviews/${review.id}`}
                  className="font-medium hover:text-accent hover:underline"
                >
                  {review.indexName}, {monthName(review.month)}
                </Link>
              </Td>
              <Td phone="aside">
                <StateBadge stage={review.stage} />
              </Td>
              <Td numeric label="Additions">
                {grouped(review.additions)}
              </Td>
              <Td numeric label="Deletions">
                {grouped(review.deletions)}
              </Td>
              <Td numeric label="Overrides">
                {grouped(review.overrides)}
              </Td>
              <Td numeric label="Turnover">
                {review.turnover === null ? "–" : percent(review.turnover)}
              </Td>
              <Td numeric label="Effective">
                {day(review.dates.effective)}
              </Td>
            </tr>
          ))}
        </tbody>
      </Table>
    </ExportScope>
  );
}
