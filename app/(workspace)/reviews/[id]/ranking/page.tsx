import type { Metadata } from "next";
import type { ReactNode } from "react";
import { LadderCard } from "@/components/review/ranking/ladder-card";
import { RankingTable } from "@/components/review/ranking/ranking-table";
import { ReviewScope } from "@/components/review/review-scope";
import { guardReview, type ReviewPageProps } from "@/lib/auth/guard-review";
import { rankingRows } from "@/lib/queries/ranking-view";

export const metadata: Metadata = { title: "Buffer ranking" };

export default async function RankingPage({ params }: ReviewPageProps): Promise<ReactNode> {
  const { review, actor } = await guardReview((await params).id);
  const rows = rankingRows(review);
  const { selection } = review.rulebook;
  return (
    <ReviewScope review={review} actor={actor}>
      {selection.method === "rank-buffer" && <LadderCard rows={rows} buffer={selection} />}
      <RankingTable rows={rows} />
    </ReviewScope>
  );
}
