import type { Metadata } from "next";
import type { ReactNode } from "react";
import { HoldsCard } from "@/components/levels/holds-card";
import { PublishLevels } from "@/components/levels/publish-levels";
import { StandingsCard } from "@/components/levels/standings-card";
import { PageHeader } from "@/components/ui/page-header";
import { guardPage } from "@/lib/auth/guard-page";
import { may } from "@/lib/governance/roles";
import { everyStanding } from "@/lib/queries/levels/level-standing";

export const metadata: Metadata = { title: "Levels" };

export default async function LevelsPage(): Promise<ReactNode> {
  const context = await guardPage("read");
  const { actor } = context;
  const standings = await everyStanding(context);
  return (
    <>
      <PageHeader
        title="Levels"
        description="Each index's closing levels, from what was released and the market data that all of them share."
        actions={may(actor, "prepare") && <PublishLevels standings={standings} />}
      />
      <HoldsCard standings={standings} />
      <StandingsCard standings={standings} />
    </>
  );
}
