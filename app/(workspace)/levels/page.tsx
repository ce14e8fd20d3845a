import type { Metadata } from "next";
import type { ReactNode } from "react";
import { HoldsCard } from "@/components/levels/holds-card";
import { LoadDailyData } from "@/components/levels/load-daily-data";
import { LoadsCard } from "@/components/levels/loads-card";
import { PublishLevels } from "@/components/levels/publish-levels";
import { StandingsCard } from "@/components/levels/standings-card";
import { PageHeader } from "@/components/ui/page-header";
import { Stats } from "@/components/ui/stats";
import { guardPage, singleValues, type SearchParams } from "@/lib/auth/guard-page";
import { may, whyNotPermitted } from "@/lib/governance/roles";
import { dailyCoverage, listLoads } from "@/lib/queries/levels/daily-loads";
import { everyStanding } from "@/lib/queries/levels/level-standing";
import { day, grouped } from "@/lib/wording/format";
import { DAILY_NAMES } from "@/lib/wording/levels";

export const metadata: Metadata = { title: "Levels" };

export default async function LevelsPage({
  searchParams,
}: {
  searchParams: Promise<SearchParams>;
}): Promise<ReactNode> {
  const context = await guardPage("read");
  const { actor } = context;
  const standings = await everyStanding(context);
  return (
    <>
      <PageHeader
        title="Levels"
        description="Each index's closing levels, from what was released and the daily data that all of them share."
        actions={
          may(actor, "prepare") && (
            <>
              <LoadDailyData />
              <PublishLevels standings={standings} />
            </>
          )
        }
      />
      <HoldsCard standings={standings} />
      <StandingsCard standings={standings} />
      <Stats
        stats={(await dailyCoverage(context)).map(({ kind, figures, from, to }) => ({
          label: `${DAILY_NAMES[kind]} loaded`,
          value: grouped(figures),
          note: from && to ? `${day(from)} to ${day(to)}` : "None yet",
        }))}
      />
      <LoadsCard
        loads={await listLoads(context, singleValues(await searchParams).before)}
        blocked={whyNotPermitted(actor, "download")}
      />
    </>
  );
}
