import { ArrowRight, Lock } from "lucide-react";
import type { ReactNode } from "react";
import { HeaderProvider } from "@/components/review/review-context";
import { ReviewDates } from "@/components/review/review-dates";
import { versionOf } from "@/components/review/review-scope";
import { StateBadge } from "@/components/review/state-badge";
import { Badge } from "@/components/ui/badge";
import { buttonStyle } from "@/components/ui/button-style";
import { Link } from "@/components/ui/link";
import { PageHeader } from "@/components/ui/page-header";
import { Tabs } from "@/components/ui/tabs";
import { guardReview, type ReviewPageProps } from "@/lib/auth/guard-review";
import { openItems } from "@/lib/governance/reviews/checklist";
import { isEmbargoed } from "@/lib/governance/reviews/embargo";
import { underlyingSource } from "@/lib/queries/reviews/inputs-view";
import { taskFor } from "@/lib/queries/inbox/next-step";
import { monthName } from "@/lib/wording/format";
import { reviewedNames } from "@/lib/wording/name-cut";

export default async function ReviewLayout({
  params,
  children,
}: Pick<ReviewPageProps, "params"> & { children: ReactNode }): Promise<ReactNode> {
  const { review, actor } = await guardReview((await params).id);
  const { rulebook, result, manifest, state } = review;
  const base = `/reviews/${review.id}`;
  const open = state === "draft" ? openItems(review) : [];
  const changes = open.filter(({ kind }) => kind === "acceptance").length;
  const task = taskFor(review, actor);

  return (
    <HeaderProvider version={versionOf(review)}>
      <PageHeader
        title={`${reviewedNames(rulebook)}, ${monthName(review.month)}`}
        badge={
          <>
            <StateBadge stage={review.stage} />
            {isEmbargoed(review) && <Badge icon={Lock}>Under embargo</Badge>}
            <span className="text-[13px] text-muted">Revision {manifest.number}</span>
          </>
        }
        description={<ReviewDates dates={result.dates} source={underlyingSource(review)} />}
        actions={
          task && (
            <Link href={base + task.tab} className={buttonStyle()}>
              Next: {task.action.toLowerCase()} <ArrowRight aria-hidden />
            </Link>
          )
        }
      />
      <Tabs
        label="Review"
        tabs={[
          { href: base, label: "Changes", open: changes },
          { href: `${base}/ranking`, label: "Ranking" },
          ...(result.countries ? [{ href: `${base}/countries`, label: "Countries" }] : []),
          { href: `${base}/screens`, label: "Screens" },
          { href: `${base}/weights`, label: "Weights" },
          ...(result.capping ? [{ href: `${base}/capping`, label: "Capping" }] : []),
          ...(rulebook.subIndices ? [{ href: `${base}/sub-indices`, label: "Sub-indices" }] : []),
          { href: `${base}/what-if`, label: "What if" },
          { href: `${base}/trades`, label: "Trades" },
          {
            href: `${base}/data`,
            label: "Data",
            open: open.filter(({ subject }) => subject.startsWith("data:")).length,
          },
          { href: `${base}/discretion`, label: "Discretion" },
          { href: `${base}/approval`, label: "Approval", open: open.length - changes },
          { href: `${base}/files`, label: "Files" },
          { href: `${base}/log`, label: "Log" },
        ]}
      />
      {children}
    </HeaderProvider>
  );
}
