import { PackageOpen } from "lucide-react";
import type { Metadata } from "next";
import type { ReactNode } from "react";
import { IndexHeader } from "@/components/indices/index-header";
import { PendingCard } from "@/components/jobs/pending-card";
import { BringIn } from "@/components/moving-in/bring-in";
import { OpeningCard, ProposedOpening } from "@/components/moving-in/opening-card";
import { ParallelRun } from "@/components/moving-in/parallel-run";
import { Card } from "@/components/ui/card";
import { EmptyState } from "@/components/ui/empty-state";
import { guardPage, loadOrNotFound, singleValues, type SearchParams } from "@/lib/auth/guard-page";
import { isInsider } from "@/lib/governance/committees/committee";
import { ifReady } from "@/lib/governance/derive";
import { releasedTogether } from "@/lib/governance/files/constituent-files";
import { may } from "@/lib/governance/roles";
import { currentRulebook } from "@/lib/governance/rulebooks/current-rulebook";
import { openingView } from "@/lib/queries/indices/opening-view";
import { parallelView } from "@/lib/queries/indices/parallel-view";
import { homeOf } from "@/lib/rulebook/home-currency";

export const metadata: Metadata = { title: "Moving in" };

export default async function MovingInPage({
  params,
  searchParams,
}: {
  params: Promise<{ id: string }>;
  searchParams: Promise<SearchParams>;
}): Promise<ReactNode> {
  const context = await guardPage("read");
  const { workspace, actor } = context;
  const rulebook = await loadOrNotFound((await params).id, (id) => currentRulebook(workspace, id));
  const { variant, day } = singleValues(await searchParams);
  const view = await openingView(context, rulebook.id);
  const { family, committee, inForce, proposed, obstacle, whyNotManage } = view;
  const isOpen = proposed?.motion.outcome === null;
  const last = (proposed ?? inForce)?.opening;
  const bringIn = may(actor, "prepare") && (
    <BringIn
      indexId={family.id}
      indices={releasedTogether(family).map(({ id, name }) => ({ id, name }))}
      currency={homeOf(family)}
      last={last && { date: last.date, levels: last.levels }}
      purpose={isOpen ? "replace" : inForce ? "correct" : "first"}
      blocked={whyNotManage ?? obstacle}
    />
  );
  const parallel =
    (inForce ?? obstacle) && isInsider(committee, actor)
      ? await ifReady(workspace, (own) => parallelView({ ...context, workspace: own }, rulebook.id, variant))
      : null;

  return (
    <>
      <IndexHeader rulebook={rulebook} />
      {!inForce && !isOpen && (
        <Card title="Opening">
          <EmptyState
            icon={PackageOpen}
            title={obstacle ? "It began here" : "Bring in a running index"}
            action={!obstacle && bringIn}
          >
            {obstacle ??
              "Give its members, shares, investability and factors at one close, and its level there. Once the committee has approved that, it goes on from exactly those figures, with no review and no notice."}
          </EmptyState>
        </Card>
      )}
      {proposed && <ProposedOpening shown={proposed} view={view} actor={actor} actions={bringIn} />}
      {parallel?.pending && <PendingCard title="Parallel run" pending={parallel.pending} />}
      {parallel && !parallel.pending && (
        <ParallelRun
          indexId={rulebook.id}
          view={parallel.value}
          day={day}
          actor={actor}
          blocked={whyNotManage}
        />
      )}
      {inForce && (
        <OpeningCard title="Opening" shown={inForce} view={view} actor={actor} actions={!isOpen && bringIn} />
      )}
    </>
  );
}
