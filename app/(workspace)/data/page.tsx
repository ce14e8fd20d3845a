import type { Metadata } from "next";
import type { ReactNode } from "react";
import { CoverageCard } from "@/components/data/coverage-card";
import { DaysCard } from "@/components/data/days-card";
import { DifferencesCard } from "@/components/data/differences-card";
import { LoadData } from "@/components/data/load-data";
import { LoadsCard } from "@/components/data/loads-card";
import { PageHeader } from "@/components/ui/page-header";
import { guardPage, singleValues, type SearchParams } from "@/lib/auth/guard-page";
import { openDifferences } from "@/lib/governance/daily-data/differences";
import { may, whyNotPermitted } from "@/lib/governance/roles";
import { dataCoverage } from "@/lib/queries/data/coverage";
import { monthOfData } from "@/lib/queries/data/day-data";
import { listLoads } from "@/lib/queries/data/loads";

export const metadata: Metadata = { title: "Data" };

export default async function DataPage({
  searchParams,
}: {
  searchParams: Promise<SearchParams>;
}): Promise<ReactNode> {
  const context = await guardPage("read");
  const { actor, workspace } = context;
  const { month, before } = singleValues(await searchParams);
  const coverage = await dataCoverage(context);
  const days = await monthOfData(context, coverage, month);
  return (
    <>
      <PageHeader
        title="Data"
        description="Market data is loaded once. Every index takes it from here for its reviews, events and levels."
        actions={may(actor, "prepare") && <LoadData variant="primary" />}
      />
      {days && (
        <>
          <DifferencesCard
            differences={await openDifferences(workspace)}
            blocked={whyNotPermitted(actor, "prepare")}
          />
          <CoverageCard coverage={coverage} />
          <DaysCard {...days} />
        </>
      )}
      <LoadsCard loads={await listLoads(context, before)} actor={actor} />
    </>
  );
}
