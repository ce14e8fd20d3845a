import type { Metadata } from "next";
import { notFound } from "next/navigation";
import type { ReactNode } from "react";
import { BeforeAfterBars } from "@/components/charts/before-after-bars";
import { Legend } from "@/components/charts/chart-parts";
import { LimitMeters } from "@/components/charts/limit-meters";
import { CappingRounds } from "@/components/review/capping/capping-rounds";
import { FactorsTable } from "@/components/review/capping/factors-table";
import { OtherWeightings } from "@/components/review/capping/other-weightings";
import { LoadFile } from "@/components/review/files/load-file";
import { ReviewScope } from "@/components/review/review-scope";
import { ClauseChip } from "@/components/rulebook/clause-chip";
import { Card } from "@/components/ui/card";
import { Notice } from "@/components/ui/notice";
import { guardReview, type ReviewPageProps } from "@/lib/auth/guard-review";
import { correctsCapping } from "@/lib/governance/reviews/compare-revisions";
import { cappingRows, shownReadings, weightLines } from "@/lib/queries/revision/capping-view";
import { describeBase, limitsOf } from "@/lib/wording/explain-limits";
import { counted, day } from "@/lib/wording/format";
import { limitReadings } from "@/lib/wording/limit-readings";
import { earlyPrices } from "@/lib/queries/reviews/inputs-view";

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
  const readings = shownReadings(limitReadings(result, rulebook));
  const corrected = review.manifest.decisions.filter(correctsCapping).length;
  const early = earlyPrices(review).capping;
  const clause = <ClauseChip clause={rulebook.capping.clauses.prices} />;

  return (
    <ReviewScope {...shown}>
      {capping.indicative ? (
        <Notice tone="caution" action={<LoadFile input="cappingPrices" label="Load capping prices…" />}>
          <strong className="font-semibold">These weights are indicative.</strong> They use cut-off prices
          until the closing prices of {day(dates.capping)} are loaded {clause}
        </Notice>
      ) : early ? (
        <Notice
          tone="caution"
          action={<LoadFile input="cappingPrices" label="Replace the capping prices…" />}
        >
          These weights use prices that were loaded on {day(early)}. They stand in for the closes of{" "}
          {day(dates.capping)} {clause}
        </Notice>
      ) : (
        <Notice tone="good">
          These weights use the closing prices of {day(dates.capping)}
          {corrected > 0 && `, with ${counted(corrected, "correction")}`} {clause}
        </Notice>
      )}
      <Card title={readings.length > 0 ? "Limits" : "Weighting"}>
        <ul className="space-y-1 px-4 py-3">
          <li>
            {readings.length > 0 ? "Before any limit, weights" : "Weights"} are{" "}
            {describeBase(rulebook.weighting)} <ClauseChip clause={rulebook.cites.weights} />
          </li>
          {limitsOf(rulebook).map(({ title, rule, clause: cited }) => (
            <li key={title}>
              {rule} <ClauseChip clause={cited} />
            </li>
          ))}
        </ul>
        {readings.length > 0 && (
          <div className="border-t">
            <LimitMeters readings={readings} names={NAMES} />
          </div>
        )}
      </Card>
      {readings.length > 0 && (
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
              limits={weightLines(rulebook.capping)}
            />
          </Card>
          <CappingRounds outcome={capping} rule={rulebook.capping} rows={rows} rulebook={rulebook} />
        </div>
      )}{" "}
      <Card
        title="Capping factors"
        description={`A company's lines share one factor${rulebook.weighting ? ", which carries the weighting as well as any limit" : ""}. The constituent file carries twelve decimal places.`}
      >
        <FactorsTable rows={rows} />
      </Card>
      <OtherWeightings review={review} />
    </ReviewScope>
  );
}
