import type { Metadata } from "next";
import { notFound } from "next/navigation";
import type { ReactNode } from "react";
import { PendingCard } from "@/components/jobs/pending-card";
import { DayChart } from "@/components/levels/day-chart";
import { FigureTable } from "@/components/levels/figure-table";
import { weightFigure } from "@/components/levels/figures";
import { LevelFrame, loadLevelPage, type LevelPageProps } from "@/components/levels/level-page";
import { ClauseChip } from "@/components/rulebook/clause-chip";
import { Card } from "@/components/ui/card";
import type { Context } from "@/lib/governance/command";
import { ifReady } from "@/lib/governance/derive";
import { driftView } from "@/lib/queries/levels/drift-view";
import { marksOf } from "@/lib/queries/levels/level-history";
import { periodOf, type LevelView } from "@/lib/queries/levels/level-view";
import { day, grouped, percent, points, threshold } from "@/lib/wording/format";

export const metadata: Metadata = { title: "Capped weights" };

export default async function WeightsPage(props: LevelPageProps): Promise<ReactNode> {
  const data = await loadLevelPage(props);
  if (!data.standing.capped) notFound();
  return (
    <LevelFrame data={data} filters={["period"]}>
      {data.view && <Drift context={data.context} view={data.view} />}
    </LevelFrame>
  );
}

async function Drift({ context, view }: { context: Context; view: LevelView }): Promise<ReactNode> {
  const { capping, clauses } = view.own;
  if (!capping) return null;
  const cap = Number(capping.company);
  const drift = await ifReady(context.workspace, (own) => driftView(own, view, cap, capping.largest?.count));
  if (drift.pending) return <PendingCard title="Weights against the cap" pending={drift.pending} />;
  const { dates, drawn, rows, largest } = drift.value;
  const { from, to } = periodOf(view);
  return (
    <Card
      title="Weights against the cap"
      description={
        <>
          Rule <ClauseChip clause={capping.clauses.cap} text={clauses[capping.clauses.cap]} /> holds a company
          to {threshold(cap)} when the index is capped. Prices move its weight until the next time.
          {capping.largest &&
            ` The ${capping.largest.count} largest now weigh ${percent(largest)}, against ${threshold(capping.largest.total)}.`}
        </>
      }
    >
      <DayChart
        label="The weights of the largest companies"
        dates={dates}
        lines={drawn.map(({ name, weights }) => ({ name, values: weights }))}
        cap={cap}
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
        rows={rows.map(({ company, name, capped, first, last, highest, daysOver }) => [
          { text: name, note: company },
          capped ? { text: "Capped", badge: "accent" } : "",
          weightFigure(first),
          weightFigure(last),
          last === null
            ? { text: "Has left", sort: null }
            : { text: points(last - cap), sort: last, badge: last > cap ? "caution" : undefined },
          weightFigure(highest),
          { text: grouped(daysOver), sort: daysOver },
        ])}
      />
    </Card>
  );
}
