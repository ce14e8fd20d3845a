import { Layers } from "lucide-react";
import type { Metadata } from "next";
import type { ReactNode } from "react";
import { ConstituentsTable } from "@/components/indices/constituents-table";
import { OpenReviewLink } from "@/components/review/open-review-link";
import { ReviewsTable } from "@/components/review/reviews-table";
import { buttonStyle } from "@/components/ui/button-style";
import { Card } from "@/components/ui/card";
import { EmptyState } from "@/components/ui/empty-state";
import { Link } from "@/components/ui/link";
import { PageHeader } from "@/components/ui/page-header";
import { guardPage, loadOrNotFound } from "@/lib/auth/guard-page";
import { manages } from "@/lib/governance/committees/committee";
import { currentRulebook } from "@/lib/governance/rulebooks/current-rulebook";
import { indexStatus } from "@/lib/queries/index-status";
import { longTable } from "@/lib/queries/long-tables";
import { listReviews } from "@/lib/queries/review-list";
import { describeIndex } from "@/lib/wording/explain-rulebook";
import { day, monthName } from "@/lib/wording/format";

export const metadata: Metadata = { title: "Index" };

export default async function IndexPage({ params }: { params: Promise<{ id: string }> }): Promise<ReactNode> {
  const context = await guardPage("read");
  const { workspace, actor } = context;
  const rulebook = await loadOrNotFound((await params).id, (id) => currentRulebook(workspace, id));
  const { released, open, committee } = await indexStatus(context, rulebook);
  const reviewed = rulebook.reviewedWith ?? rulebook.id;
  return (
    <>
      <PageHeader
        title={rulebook.name}
        description={describeIndex(rulebook)}
        actions={
          <>
            <Link href={`/rulebooks/${rulebook.id}`} className={buttonStyle()}>
              Rulebook
            </Link>
            {!open && manages(committee, actor) && <OpenReviewLink actor={actor} indexId={reviewed} />}
          </>
        }
      />
      <Card title="Reviews">
        <ReviewsTable reviews={await listReviews(context, reviewed)} />
      </Card>
      <Card
        title="Constituents"
        description={
          released &&
          `As released at the ${monthName(released.month)} review, effective ${day(released.result.dates.effective)}.`
        }
        actions={
          released && (
            <Link href={`/reviews/${released.id}/files`} className={buttonStyle({ size: "small" })}>
              Released files
            </Link>
          )
        }
      >
        {released ? (
          <ConstituentsTable
            table={longTable(released, "constituents", rulebook.reviewedWith ? { base: rulebook.id } : {})}
          />
        ) : (
          <EmptyState icon={Layers} title="Nothing released yet">
            The constituents appear here once a review has been approved and released.
          </EmptyState>
        )}
      </Card>
    </>
  );
}
