import type { Metadata } from "next";
import { notFound } from "next/navigation";
import type { ReactNode } from "react";
import { LimitMeters } from "@/components/charts/limit-meters";
import { PendingCard } from "@/components/jobs/pending-card";
import { DayChart } from "@/components/levels/day-chart";
import { FigureTable } from "@/components/levels/figure-table";
import { weightFigure } from "@/components/levels/figures";
import { LevelFrame, loadLevelPage, type LevelPageProps } from "@/components/levels/level-page";
import { Reweight } from "@/components/levels/reweight";
import { ClauseChip } from "@/components/rulebook/clause-chip";
import { Card } from "@/components/ui/card";
import type { Context } from "@/lib/governance/command";
import { ifReady } from "@/lib/governance/derive";
import { driftView } from "@/lib/queries/levels/drift-view";
import { marksOf } from "@/lib/queries/levels/level-history";
import type { LevelStanding } from "@/lib/queries/levels/level-standing";
import { periodOf, type LevelView } from "@/lib/queries/levels/level-view";
import { shownReadings } from "@/lib/queries/revision/capping-view";
import { day, grouped, points, threshold } from "@/lib/wording/format";

export const metadata: Metadata = { title: "Capped weights" };

export default async function WeightsPage(props: LevelPageProps): Promise<ReactNode> {
  const data = await loadLevelPage(props);
  if (!data.standing.capped) notFound();
  return (
    <LevelFrame data={data} filters={["period"]}>
      {data.view && <Drift context={data.context} view={data.view} standing={data.standing} />}
    </LevelFrame>
  );
}

async function Drift({
  context,
  view,
  standing,
}: {
  context: Context;
  view: LevelView;
  standing: LevelStanding;
}): Promise<ReactNode> {
  const { capping, clauses } = view.own;
  if (!capping) return null;
  const title = capping.company ? "Weights against the cap" : "Weights";
  const drift = await ifReady(context.workspace, (own) => driftView(own, view, capping));
  if (drift.pending) return <PendingCard title={title} pending={drift.pending} />;
  const { dates, drawn, rows, limits } = drift.value;
  const { from, to } = periodOf(view);
  const clause = capping.company ? capping.clauses.cap : view.own.cites.weights;
  const reweight = <Reweight standing={standing} urged={limits.some(({ holds }) => !holds)} />;
  return (
    <>
      {limits.length > 0 && (
        <Card
          title="Drift towards the limits"
          description="The limits are applied at each review. In between, prices can carry the index past them."
          actions={reweight}
        >
          <LimitMeters readings={shownReadings(limits)} names={{ before: day(from), after: day(to) }} />
        </Card>
      )}
      <Card
        title={title}
        actions={limits.length === 0 && reweight}
        description={
          <>
            Rule <ClauseChip clause={clause} text={clauses[clause]} />{" "}
            {capping.company
              ? `holds a company to ${capping.ranks ? "its ceiling" : threshold(capping.company)} when the index is capped`
              : "sets a company's weight at each review"}
            . Prices move its weight until the next time.
          </>
        }
      >
        <DayChart
          label="The weights of the largest companies"
          dates={dates}
          lines={drawn.map(({ name, weights }) => ({ name, values: weights }))}
          weights
          cap={capping.company ? Number(capping.company) : undefined}
          marks={(await marksOf(context, view)).filter(({ kind }) => kind === "review")}
        />
        <FigureTable
          label="Weights"
          columns={[
            { id: "name", header: "Company" },
            { id: "capped", header: "Factor", width: "w-24" },
            { id: "first", header: day(from), numeric: true, width: "w-32" },
            { id: "last", header: day(to), numeric: true, width: "w-32" },
            { id: "over", header: "Against the cap", numeric: true, width: "w-36" },
            { id: "highest", header: "Highest", numeric: true, width: "w-24" },
            { id: "days", header: "Days over", numeric: true, width: "w-28" },
          ]}
          rows={rows.map(({ company, name, capped, first, last, highest, daysOver, ceiling }) => [
            { text: name, note: company },
            capped ? { text: view.own.weighting ? "Adjusted" : "Capped", badge: "accent" } : "",
            weightFigure(first),
            weightFigure(last),
            last === null
              ? { text: "Has left", sort: null }
              : ceiling === null
                ? "–"
                : { text: points(last - ceiling), sort: last, badge: last > ceiling ? "caution" : undefined },
            weightFigure(highest),
            { text: grouped(daysOver), sort: daysOver },
          ])}
        />
      </Card>
    </>
  );
}
