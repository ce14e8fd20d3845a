import type { Metadata } from "next";
import { notFound } from "next/navigation";
import type { ReactNode } from "react";
import { CloseCallsCard } from "@/components/analysis/close-calls-card";
import { StatusLegend } from "@/components/charts/status-legend";
import { CountriesTable, CountryMoves } from "@/components/review/countries/countries-table";
import { CountryBars } from "@/components/review/countries/country-bars";
import { ReviewScope } from "@/components/review/review-scope";
import { AssumptionFlag } from "@/components/rulebook/assumption-flag";
import { ClauseChip } from "@/components/rulebook/clause-chip";
import { Card } from "@/components/ui/card";
import { guardReview, type ReviewPageProps } from "@/lib/auth/guard-review";
import { countriesView } from "@/lib/queries/revision/countries-view";
import { threshold } from "@/lib/wording/format";

export const metadata: Metadata = { title: "Country screen" };

export default async function CountriesPage({ params }: ReviewPageProps): Promise<ReactNode> {
  const shown = await guardReview((await params).id);
  const { selection, assumptions } = shown.review.rulebook;
  const rule = selection.method === "rank-buffer" && selection.countryScreen;
  if (!rule) notFound();
  const { rows, knockOn } = countriesView(shown.review);
  return (
    <ReviewScope {...shown}>
      <Card
        title="Country weights"
        description={
          <>
            A country enters above {threshold(rule.enterAbove)} <ClauseChip clause={rule.clauses.enter} /> and
            leaves below {threshold(rule.stayAt)} <ClauseChip clause={rule.clauses.stay} />, by investable cap
            in a trial index of all the countries{" "}
            <AssumptionFlag keys={["countryScreen", "companyCountry"]} assumptions={assumptions} />
          </>
        }
        actions={<StatusLegend statuses={["enters", "stays", "leaves", "outside"]} />}
      >
        <CountryBars rows={rows} stayAt={Number(rule.stayAt)} enterAbove={Number(rule.enterAbove)} />
      </Card>
      <Card title="Countries" description="The distance is to the line that applies to each country now.">
        <CountriesTable rows={rows} />
      </Card>
      <CloseCallsCard only="countries" />
      {knockOn.length > 0 && (
        <Card
          title="Knock-on effect"
          description="Other companies whose outcome differs from the trial, once any overrides are made and the count is restored."
        >
          <div className="px-4 py-3">
            <CountryMoves moves={knockOn} />
          </div>
        </Card>
      )}
    </ReviewScope>
  );
}
