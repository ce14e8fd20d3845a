import type { Metadata } from "next";
import { notFound } from "next/navigation";
import type { ReactNode } from "react";
import { BeforeAfterBars } from "@/components/charts/before-after-bars";
import { Legend } from "@/components/charts/chart-parts";
import { CappingRounds } from "@/components/review/capping/capping-rounds";
import { FactorsTable } from "@/components/review/capping/factors-table";
import { LoadFile } from "@/components/review/files/load-file";
import { ReviewScope } from "@/components/review/review-scope";
import { ClauseChip } from "@/components/rulebook/clause-chip";
import { Card } from "@/components/ui/card";
import { Notice } from "@/components/ui/notice";
import { guardReview, type ReviewPageProps } from "@/lib/auth/guard-review";
import { correctsCapping } from "@/lib/governance/reviews/compare-revisions";
import { cappingRows } from "@/lib/queries/revision/capping-view";
import { counted, day, threshold } from "@/lib/wording/format";

export const metadata: Metadata = { title: "Capping" };

const CHARTED = 30;
const NAMES = { before: "Before capping", after: "After capping" };

export default async function CappingPage({ params }: ReviewPageProps): Promise<ReactNode> {
  const shown = await guardReview((await params).id);
  const { review } = shown;
  const { result, rulebook } = review;
  const { capping, dates } = result;
  if (!capping || !rulebook.capping || !dates.capping) notFound();
  const rows = cappingRows(result, capping);
  const corrected = review.manifest.decisions.filter(correctsCapping).length;
  const clause = <ClauseChip clause={rulebook.capping.clauses.prices} />;

  return (
    <ReviewScope {...shown}>
      {capping.indicative ? (
        <Notice tone="caution" action={<LoadFile input="cappingPrices" label="Load capping prices…" />}>
          <strong className="font-semibold">These weights are indicative.</strong> They use cut-off prices
          until the closing prices of {day(dates.capping)} are loaded {clause}
        </Notice>
      ) : (
        <Notice tone="good">
          These weights use the closing prices of {day(dates.capping)}
          {corrected > 0 && `, with ${counted(corrected, "correction")}`} {clause}
        </Notice>
      )}
      <div className="grid items-start gap-5 xl:grid-cols-[minmax(0,1fr)_21rem]">
        <Card
          title="Weights before and after capping"
          description={rows.length > CHARTED && `The ${CHARTED} largest companies.`}
          actions={
            <Legend
              entries={[
                ["var(--chart-neutral)", NAMES.before],
                ["var(--chart-accent)", NAMES.after],
              ]}
            />
          }
        >
          <BeforeAfterBars
            label="Weights before and after capping. The table below has the same figures."
            rows={rows
              .slice(0, CHARTED)
              .map(({ name, uncapped, capped }) => ({ name, before: uncapped, after: capped }))}
            names={NAMES}
            limit={{
              value: Number(rulebook.capping.company),
              label: `Cap ${threshold(rulebook.capping.company)}`,
            }}
          />
        </Card>
        <CappingRounds
          outcome={capping}
          rule={rulebook.capping}
          rows={rows}
          assumptions={rulebook.assumptions}
        />
      </div>
      <Card
        title="Capping factors"
        description="A company's lines share one factor. The constituent file carries twelve decimal places."
      >
        <FactorsTable rows={rows} />
      </Card>
    </ReviewScope>
  );
}
