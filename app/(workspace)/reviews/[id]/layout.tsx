import { Lock, Hourglass } from "lucide-react";
import type { ReactNode } from "react";
import { HeaderProvider } from "@/components/review/review-context";
import { ReviewDates } from "@/components/review/review-dates";
import { versionOf } from "@/components/review/review-scope";
import { StateBadge } from "@/components/review/state-badge";
import { Badge } from "@/components/ui/badge";
import { PageHeader } from "@/components/ui/page-header";
import { Tabs } from "@/components/ui/tabs";
import { guardReview, type ReviewPageProps } from "@/lib/auth/guard-review";
import { isEmbargoed } from "@/lib/governance/reviews/embargo";
import { underlyingSource } from "@/lib/queries/reviews/inputs-view";
import { taskFor } from "@/lib/queries/inbox/next-step";
import { monthName, counted } from "@/lib/wording/format";
import { reviewedNames } from "@/lib/wording/name-cut";
import { NextStepLink } from "@/components/review/next-step-link";
import { reviewPlaces } from "@/components/review/review-places";
import { daysBetween } from "@/lib/market/calendar-date";
import { waitsFor } from "@/lib/governance/committees/waits-for";

export default async function ReviewLayout({
  params,
  children,
}: Pick<ReviewPageProps, "params"> & { children: ReactNode }): Promise<ReactNode> {
  const { review, actor } = await guardReview((await params).id);
  const { rulebook, result, manifest, today } = review;
  const base = `/reviews/${review.id}`;
  const toCutOff = daysBetween(today, result.dates.cutOff);
  const task = taskFor(review, actor);

  return (
    <HeaderProvider version={versionOf(review)}>
      <PageHeader
        title={`${reviewedNames(rulebook)}, ${monthName(review.month)}`}
        badge={
          <>
            <StateBadge stage={review.stage} />
            {isEmbargoed(review) && <Badge icon={Lock}>Under embargo</Badge>}
            {toCutOff > 0 && (
              <Badge tone="caution" icon={Hourglass}>
                Cut-off is {counted(toCutOff, "day")} ahead
              </Badge>
            )}
            <span className="text-[13px] text-muted">Revision {manifest.number}</span>
          </>
        }
        description={<ReviewDates dates={result.dates} source={underlyingSource(review)} />}
      />
      <Tabs
        label="Review"
        tabs={reviewPlaces(review)}
        action={
          task && (
            <NextStepLink
              href={base + task.tab}
              action={task.action}
              shownOn={[
                base,
                base + task.tab,
                ...(waitsFor(review.question, actor) === "vote" ? [`${base}/approval`] : []),
              ]}
            />
          )
        }
      />
      {children}
    </HeaderProvider>
  );
}
