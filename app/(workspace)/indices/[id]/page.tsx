import type { Metadata } from "next";
import type { ReactNode } from "react";
import { AudienceCard } from "@/components/audience/audience-card";
import { IndexHeader } from "@/components/indices/index-header";
import { MembershipCard } from "@/components/indices/membership-card";
import { OpenReviewLink } from "@/components/review/opening/open-review-link";
import { ReviewsTable } from "@/components/review/reviews-table";
import { buttonStyle } from "@/components/ui/button-style";
import { Card } from "@/components/ui/card";
import { Link } from "@/components/ui/link";
import { Notice } from "@/components/ui/notice";
import { guardPage, loadOrNotFound, singleValues, type SearchParams } from "@/lib/auth/guard-page";
import { openingPath } from "@/lib/history/opening";
import { later } from "@/lib/market/business-days";
import { whyNotPermitted } from "@/lib/governance/roles";
import { addDays, isCalendarDate, isInputDate, OUTSIDE_YEARS } from "@/lib/market/calendar-date";
import { manages } from "@/lib/governance/committees/committee";
import { currentRulebook } from "@/lib/governance/rulebooks/current-rulebook";
import { indexStatus } from "@/lib/queries/indices/index-status";
import { membershipOn } from "@/lib/queries/indices/membership";
import { SizedPage } from "@/lib/queries/paging";
import { reviewPage } from "@/lib/queries/reviews/review-list";
import { retiredFrom } from "@/lib/rulebook/rule-versions";
import { day, grouped } from "@/lib/wording/format";
import { ReleasedFilesCard } from "@/components/indices/released-files-card";
import { releasedFiles } from "@/lib/queries/indices/released-files";

const REVIEWS_SHOWN = 8;

export const metadata: Metadata = { title: "Index" };

export default async function IndexPage({
  params,
  searchParams,
}: {
  params: Promise<{ id: string }>;
  searchParams: Promise<SearchParams>;
}): Promise<ReactNode> {
  const context = await guardPage("read");
  const { workspace, actor } = context;
  const rulebook = await loadOrNotFound((await params).id, (id) => currentRulebook(workspace, id));
  const { released, opening, open, committee, today, versions } = await indexStatus(context, rulebook);
  const reviewed = rulebook.reviewedWith ?? rulebook.id;
  const { date: asked = "", page } = singleValues(await searchParams);
  // A release that has yet to take effect is what people come to see.
  const retired = retiredFrom(versions);
  const latest = later(today, released?.result.dates.effective ?? "");
  const date = isInputDate(asked) ? asked : retired && retired <= latest ? addDays(retired, -1) : latest;
  const reviews = await reviewPage(context, { indexId: reviewed, page: new SizedPage(1, REVIEWS_SHOWN) });
  return (
    <>
      <IndexHeader
        rulebook={rulebook}
        action={
          !open &&
          !rulebook.retired &&
          manages(committee, actor) && <OpenReviewLink actor={actor} indexId={reviewed} />
        }
      />
      {asked !== "" && asked !== date && (
        <Notice tone="caution">
          “{asked.slice(0, 40)}” {isCalendarDate(asked) ? OUTSIDE_YEARS : "is not a date"}, so the members are
          those of {day(date)}.
        </Notice>
      )}
      {!released && !opening && manages(committee, actor) && (
        <Notice
          action={
            <Link href={openingPath(rulebook.id)} className={buttonStyle({ size: "small" })}>
              Bring it in
            </Link>
          }
        >
          If this index is already running elsewhere, bring it in as it stands. It then needs no review to
          start.
        </Notice>
      )}
      <Card
        title="Reviews"
        actions={
          reviews.pages > 1 && (
            <Link href={`/reviews?index=${reviewed}`} className={buttonStyle({ size: "small" })}>
              All {grouped(reviews.total)} reviews
            </Link>
          )
        }
      >
        <ReviewsTable reviews={reviews.rows} />
      </Card>
      <MembershipCard
        date={date}
        today={today}
        membership={await membershipOn(workspace, rulebook.id, date)}
        blocked={whyNotPermitted(actor, "download")}
      />
      <ReleasedFilesCard
        files={await releasedFiles(context, { indexId: rulebook.id }, page)}
        date={asked}
        blocked={whyNotPermitted(actor, "download")}
      />
      <AudienceCard context={context} index={rulebook} />
    </>
  );
}
