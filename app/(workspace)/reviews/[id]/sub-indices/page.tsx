import { Layers } from "lucide-react";
import type { Metadata } from "next";
import type { ReactNode } from "react";
import { ConstituentsTable } from "@/components/indices/constituents-table";
import { ReviewScope } from "@/components/review/review-scope";
import { CutForm } from "@/components/review/sub-indices/cut-form";
import { SubIndexList } from "@/components/review/sub-indices/sub-index-list";
import { Card } from "@/components/ui/card";
import { EmptyState } from "@/components/ui/empty-state";
import { Notice } from "@/components/ui/notice";
import { singleValues } from "@/lib/auth/guard-page";
import { guardReview, type ReviewPageProps } from "@/lib/auth/guard-review";
import { whyNotPermitted } from "@/lib/governance/roles";
import { cutChoices, cutView } from "@/lib/queries/revision/cut-view";
import { subIndexRows } from "@/lib/queries/revision/sub-index-view";
import { counted } from "@/lib/wording/format";

export const metadata: Metadata = { title: "Sub-indices" };

export default async function SubIndicesPage({ params, searchParams }: ReviewPageProps): Promise<ReactNode> {
  const shown = await guardReview((await params).id);
  const { review, actor } = shown;
  const view = cutView(review, singleValues(await searchParams));
  const query = "terms" in view ? new URLSearchParams(view.terms).toString() : "";
  return (
    <ReviewScope {...shown}>
      <div className="grid items-start gap-5 xl:grid-cols-[19rem_minmax(0,1fr)]">
        <SubIndexList reviewId={review.id} rows={subIndexRows(review)} current={query} />
        <CutForm choices={cutChoices(review)} />
      </div>
      {"problem" in view ? (
        <Notice tone="bad" role="alert">
          {view.problem}
        </Notice>
      ) : (
        <Card
          title={view.name}
          description={`${counted(view.table.total, "line")} after this review, weighted among themselves.`}
          downloads={
            view.table.total > 0
              ? {
                  about: "This sub-index",
                  files: [{ href: `/api/reviews/${review.id}/cut?${query}`, format: "CSV" }],
                  blocked: whyNotPermitted(actor, "download"),
                }
              : undefined
          }
        >
          {view.table.total > 0 ? (
            <ConstituentsTable key={query} table={view.table} />
          ) : (
            <EmptyState icon={Layers} title="No constituent is in this sub-index" />
          )}
        </Card>
      )}
    </ReviewScope>
  );
}
