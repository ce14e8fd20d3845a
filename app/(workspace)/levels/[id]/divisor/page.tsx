import { Divide } from "lucide-react";
import type { Metadata } from "next";
import type { ReactNode } from "react";
import { FigureTable } from "@/components/levels/figure-table";
import { changeFigure, dateFigure } from "@/components/levels/figures";
import { LevelFrame, loadLevelPage, type LevelPageProps } from "@/components/levels/level-page";
import { Card } from "@/components/ui/card";
import { EmptyState } from "@/components/ui/empty-state";
import { pointsOf } from "@/lib/levels/series";
import { causePath, divisorChanges } from "@/lib/queries/levels/level-history";
import type { LevelView } from "@/lib/queries/levels/level-view";
import { day } from "@/lib/wording/format";
import { divisorText } from "@/lib/wording/levels";

export const metadata: Metadata = { title: "Divisor" };

export default async function DivisorPage(props: LevelPageProps): Promise<ReactNode> {
  const data = await loadLevelPage(props);
  return (
    <LevelFrame data={data} filters={["part", "period"]}>
      {data.view && <Changes view={data.view} />}
    </LevelFrame>
  );
}

function Changes({ view }: { view: LevelView }): ReactNode {
  const changes = divisorChanges(view).reverse();
  const last = pointsOf(view.months, view.part, "divisor").at(-1);
  return (
    <Card
      title={`Divisor of ${view.name}`}
      description={
        last &&
        `${divisorText(last.value)} on ${day(last.date)}. The market value in US dollars, divided by it, is the price return level in dollars.`
      }
    >
      {changes.length > 0 ? (
        <FigureTable
          label="Divisor changes"
          columns={[
            { id: "date", header: "From the open of", width: "w-40" },
            { id: "cause", header: "Cause" },
            { id: "from", header: "Before", numeric: true, width: "w-44" },
            { id: "to", header: "After", numeric: true, width: "w-44" },
            { id: "change", header: "Change", numeric: true, width: "w-28" },
          ]}
          rows={changes.map(({ date, cause, from, to }) => [
            dateFigure(date),
            { text: cause.title, href: causePath(cause), note: `Rule ${cause.clause}` },
            { text: divisorText(from), sort: from },
            { text: divisorText(to), sort: to },
            changeFigure(to / from - 1, 4),
          ])}
        />
      ) : (
        <EmptyState icon={Divide} title="It has not changed in this period">
          It is reset whenever a review or an event changes the market value, so that the level does not move.
        </EmptyState>
      )}
    </Card>
  );
}
