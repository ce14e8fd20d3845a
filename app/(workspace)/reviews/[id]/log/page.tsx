import type { Metadata } from "next";
import type { ReactNode } from "react";
import { LogCard } from "@/components/ledger/log-card";
import { ReadingsCard } from "@/components/ledger/readings-card";
import { ReviewScope } from "@/components/review/review-scope";
import { guardReview, type ReviewPageProps } from "@/lib/auth/guard-review";
import { LogFilter, readLog } from "@/lib/queries/record/decision-log";
import { embargoReadings } from "@/lib/queries/reviews/readings";

export const metadata: Metadata = { title: "Review log" };

export default async function ReviewLogPage({ params, searchParams }: ReviewPageProps): Promise<ReactNode> {
  const shown = await guardReview((await params).id);
  const { review } = shown;
  const readings = await embargoReadings(shown, review);
  const filter = LogFilter.parse(await searchParams);
  return (
    <ReviewScope {...shown}>
      <LogCard log={await readLog(shown, filter, review.id)} filter={filter} namesReviews={false} />
      {readings && <ReadingsCard {...readings} />}
    </ReviewScope>
  );
}
