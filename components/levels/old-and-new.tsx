import type { ReactNode } from "react";
import type { LevelView } from "@/lib/queries/levels/level-view";
import type { Difference } from "@/lib/queries/levels/versions-view";
import { counted } from "@/lib/wording/format";
import { basisName, VARIANT_NAMES } from "@/lib/wording/levels";
import { Card } from "../ui/card";
import { DayChart } from "./day-chart";
import { FigureTable } from "./figure-table";
import { changeFigure, dateFigure, levelFigure } from "./figures";

interface OldAndNewProps {
  view: LevelView;
  differences: readonly Difference[];
  names: readonly [old: string, now: string];
}

export function OldAndNew({ view, differences, names: [oldName, newName] }: OldAndNewProps): ReactNode {
  const changed = differences.filter(({ differs }) => differs).reverse();
  const series = `${view.name}, ${VARIANT_NAMES[view.variant].toLowerCase()}, ${basisName(view.basis)}`;
  return (
    <Card
      title={`${newName} against ${oldName.toLowerCase()}`}
      description={`${series}: ${changed.length > 0 ? `the level differs on ${counted(changed.length, "day")}` : "no level differs. The change is in the divisor, or in another variant or sub-index"}.`}
    >
      <DayChart
        label="The old and the new levels"
        dates={differences.map(({ date }) => date)}
        lines={[
          { name: newName, values: differences.map(({ now }) => now) },
          { name: oldName, values: differences.map(({ old }) => old) },
        ]}
      />
      {changed.length > 0 && (
        <FigureTable
          label="Old and new levels"
          columns={[
            { id: "date", header: "Close of" },
            { id: "old", header: oldName, numeric: true, width: "w-44" },
            { id: "new", header: newName, numeric: true, width: "w-44" },
            { id: "difference", header: "Difference", numeric: true, width: "w-36" },
          ]}
          rows={changed.map(({ date, old, now }) => [
            dateFigure(date),
            levelFigure(old, 6),
            levelFigure(now, 6),
            changeFigure(old && now ? now / old - 1 : null, 4),
          ])}
        />
      )}
    </Card>
  );
}
