import type { Metadata } from "next";
import type { ReactNode } from "react";
import { CurveCard } from "@/components/review/ranking/curve-card";
import { LadderCard } from "@/components/review/ranking/ladder-card";
import { RankingTable } from "@/components/review/ranking/ranking-table";
import { ReserveCard } from "@/components/review/ranking/reserve-card";
import { ReviewScope } from "@/components/review/review-scope";
import { cn } from "@/components/ui/cn";
import { singleValues } from "@/lib/auth/guard-page";
import { guardReview, type ReviewPageProps } from "@/lib/auth/guard-review";
import { funnel } from "@/lib/queries/revision/funnel-view";
import { longTable } from "@/lib/queries/revision/long-tables";
import { rankingRows } from "@/lib/queries/revision/ranking-view";
import { stagesOf } from "@/lib/rulebook/columns";

export const metadata: Metadata = { title: "Buffer ranking" };

export default async function RankingPage({ params, searchParams }: ReviewPageProps): Promise<ReactNode> {
  const shown = await guardReview((await params).id);
  const { review } = shown;
  const rows = rankingRows(review);
  const { selection } = review.rulebook;
  const idle = {
    country: rows.every(({ country }) => country === null || country === rows[0]?.country),
    position: rows.every(({ position }) => position === undefined),
    segment: rows.every(({ segment }) => segment === undefined),
  };
  return (
    <ReviewScope {...shown}>
      {selection.method === "rank-buffer" && (
        <div
          className={cn("grid items-start gap-5", selection.reserve && "xl:grid-cols-[minmax(0,1fr)_19rem]")}
        >
          <LadderCard rows={rows} buffer={selection} />
          <ReserveCard review={review} />
        </div>
      )}
      <CurveCard review={review} wanted={singleValues(await searchParams).region} />
      <RankingTable
        table={longTable(review, "ranking")}
        rankedBy={stagesOf(selection).at(-1)?.by}
        without={Object.entries(idle).flatMap(([column, unused]) => (unused ? column : []))}
        regions={(review.result.regions ?? []).map(({ id, name }) => [id, name])}
        steps={funnel(review).steps.flatMap(({ id, title, removed }) =>
          removed > 0 && id !== "selection" ? [[id, title]] : [],
        )}
      />
    </ReviewScope>
  );
}
