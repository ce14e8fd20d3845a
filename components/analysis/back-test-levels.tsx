import type { ReactNode } from "react";
import type { BackTest } from "@/lib/queries/analysis/back-test-rules";
import { day, indexLevel } from "@/lib/wording/format";
import { change } from "@/lib/wording/levels";
import { DayChart } from "../levels/day-chart";

export function BackTestLevels({ levels }: Pick<BackTest, "levels">): ReactNode {
  const [first, last] = [levels[0], levels.at(-1)];
  if (!first || !last || levels.length < 2)
    return (
      <p className="border-t px-4 py-3 text-[13px] text-muted">
        Load daily closes under Levels to see the index’s level under both sets of rules.
      </p>
    );
  return (
    <div className="border-t">
      <p className="px-4 pt-3">
        From {indexLevel(first.before)} on {day(first.date)}, the level in US dollars would have reached{" "}
        <strong className="font-medium">{indexLevel(last.after)}</strong> on {day(last.date)}, against{" "}
        {indexLevel(last.before)} under the rules as they are: a difference of{" "}
        {change(last.after / last.before - 1)}.
      </p>
      <DayChart
        label="The level under both sets of rules"
        dates={levels.map(({ date }) => date)}
        lines={[
          { name: "Rules as they are", values: levels.map(({ before }) => before) },
          { name: "As supposed", values: levels.map(({ after }) => after) },
        ]}
      />
    </div>
  );
}
