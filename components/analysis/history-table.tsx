import type { ReactNode } from "react";
import type { TestedReview } from "@/lib/queries/analysis/back-test-rules";
import type { PastReview } from "@/lib/queries/analysis/outlook";
import type { Totals } from "@/lib/queries/revision/review-totals";
import { knockOnOf } from "@/lib/wording/explain-call";
import { counted, grouped, monthName, percent } from "@/lib/wording/format";
import { ExportScope } from "../ui/export-scope";
import { Link } from "../ui/link";
import { Table, Td, Th } from "../ui/table";

const turnoverOf = ({ turnover }: Totals): string => (turnover === null ? "Launch" : percent(turnover));

/** The latest first. */
export function HistoryTable({ reviews }: { reviews: readonly PastReview[] }): ReactNode {
  const highest = Math.max(...reviews.map(({ turnover }) => Number(turnover)));
  return (
    <Table label="Released reviews" className="min-w-3xl">
      <thead>
        <tr>
          <Th>Review</Th>
          {["Companies", "Additions", "Deletions", "Overrides", "Other rulings", "One-way turnover"].map(
            (heading) => (
              <Th key={heading} numeric>
                {heading}
              </Th>
            ),
          )}
        </tr>
      </thead>
      <tbody>
        {reviews.toReversed().map((review) => (
          <tr key={review.id}>
            <Td>
              <Link href={`/reviews/${review.id}`} className="font-medium hover:text-accent hover:underline">
                {monthName(review.month)}
              </Link>
            </Td>
            {[review.companies, review.additions, review.deletions, review.overrides, review.rulings].map(
              (count, place) => (
                <Td key={place} numeric>
                  {grouped(count)}
                </Td>
              ),
            )}
            <Td numeric className="w-72">
              <span
                aria-hidden
                className="mr-2 inline-block h-2.5 rounded-xs bg-(--chart-accent)"
                style={{ width: `${(10 * Number(review.turnover)) / (highest || 1)}rem` }}
              />
              <span className="inline-block w-14">{turnoverOf(review)}</span>
            </Td>
          </tr>
        ))}
      </tbody>
    </Table>
  );
}

export function BackTestTable({ rows }: { rows: readonly TestedReview[] }): ReactNode {
  const changes = ({ additions, deletions }: Totals): string =>
    `${grouped(additions)} in, ${grouped(deletions)} out`;
  return (
    <ExportScope mark="WHAT-IF">
      <Table label="Back-test" className="min-w-4xl" frame={{ className: "border-t" }}>
        <thead>
          <tr>
            <Th>Review</Th>
            {[
              "Changes, rules as they are",
              "Changes, as supposed",
              "Turnover, as they are",
              "Turnover, as supposed",
            ].map((heading) => (
              <Th key={heading} numeric>
                {heading}
              </Th>
            ))}
            <Th>Difference in members</Th>
          </tr>
        </thead>
        <tbody>
          {rows.toReversed().map(({ month, before, after, moves }) => {
            const others = moves
              .filter(({ from, to }) => from === null || to === null)
              .map(({ company, name, to }) => ({ company, name, isMember: to !== null }));
            const resized = moves.length - others.length;
            return (
              <tr key={month}>
                <Td className="font-medium whitespace-nowrap">{monthName(month)}</Td>
                {[changes(before), changes(after), turnoverOf(before), turnoverOf(after)].map(
                  (text, place) => (
                    <Td key={place} numeric>
                      {text}
                    </Td>
                  ),
                )}
                <Td className="text-[13px]">
                  {[
                    knockOnOf({ others }),
                    resized > 0 && `${counted(resized, "company", "companies")} in another segment`,
                  ]
                    .filter(Boolean)
                    .join("; ") || "None"}
                </Td>
              </tr>
            );
          })}
        </tbody>
      </Table>
    </ExportScope>
  );
}
