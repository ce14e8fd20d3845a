import type { Metadata } from "next";
import type { ReactNode } from "react";
import { PendingCard } from "@/components/jobs/pending-card";
import { FigureTable } from "@/components/levels/figure-table";
import { weightFigure } from "@/components/levels/figures";
import {
  LevelFrame,
  loadLevelPage,
  type LevelPageData,
  type LevelPageProps,
} from "@/components/levels/level-page";
import { Card } from "@/components/ui/card";
import { PageFilter } from "@/components/ui/page-filter";
import { ifReady } from "@/lib/governance/derive";
import { contributors, GROUPINGS } from "@/lib/queries/levels/contributors";
import { periodOf, type LevelView } from "@/lib/queries/levels/level-view";
import { day, indexLevel, points, upperFirst } from "@/lib/wording/format";
import { change } from "@/lib/wording/levels";

export const metadata: Metadata = { title: "Contributors" };

export default async function ContributorsPage(props: LevelPageProps): Promise<ReactNode> {
  const data = await loadLevelPage(props);
  return (
    <LevelFrame data={data} filters={["part", "variant", "currency", "period"]}>
      {data.view && <Contributors {...data} view={data.view} />}
    </LevelFrame>
  );
}

async function Contributors({
  context,
  query,
  view,
}: LevelPageData & { view: LevelView }): Promise<ReactNode> {
  const [by] = GROUPINGS.find(([grouping]) => grouping === query.by) ?? GROUPINGS[0];
  const { value: rows, pending } = await ifReady(context.workspace, (own) => contributors(own, view, by));
  if (pending) return <PendingCard title="Contributors" pending={pending} />;
  const period = periodOf(view);
  const start = view.points[0]?.value ?? NaN;
  const largest = Math.max(1e-12, ...rows.map(({ contribution }) => Math.abs(contribution)));
  const total = rows.reduce((sum, { contribution }) => sum + contribution, 0);
  return (
    <Card
      title={`${view.name} returned ${change(period.change, 3)}`}
      description={`From the close of ${day(period.from)} to that of ${day(period.to)}. The contributions add up to ${points(total, 3)}.`}
      actions={<PageFilter label="Grouping" param="by" options={GROUPINGS} />}
    >
      <FigureTable
        label="Contributors"
        columns={[
          { id: "name", header: upperFirst(by) },
          { id: "weight", header: "Weight at the end", numeric: true, width: "w-40" },
          { id: "points", header: "Index points", numeric: true, width: "w-32" },
          { id: "contribution", header: "Contribution", numeric: true, width: "w-32" },
          { id: "bar", header: "Loss and gain", width: "w-56", sortable: false },
        ]}
        rows={rows.map(({ id, name, weight, contribution }) => [
          { text: name, note: id },
          weight === 0 ? { text: "Has left", sort: 0 } : weightFigure(weight),
          { text: indexLevel(contribution * start).replace("-", "−"), sort: contribution },
          { text: points(contribution, 3), sort: contribution },
          { text: "", bar: contribution / largest },
        ])}
      />
    </Card>
  );
}
