import type { Context } from "../../governance/command";
import { openDifferences, type Difference } from "../../governance/daily-data/differences";
import { readClocks } from "../../governance/rulebooks/today";
import type { Flag } from "../../levels/flags";
import type { CalendarDate } from "../../market/calendar-date";
import { groupBy } from "../../market/group-by";
import { dayData, type DayData } from "../data/day-data";
import { everyStanding, type LevelStanding } from "../levels/level-standing";
import { routineView, type RoutineView } from "../routine/routine-view";
import { daySteps, type DayStep } from "./day-steps";

/** One kind of flag on one day, in all the indices that have it. */
export interface SharedFlag extends Flag {
  indices: { id: string; name: string }[];
}

export interface TodayView {
  today: CalendarDate;
  steps: DayStep[];
  /** Null until some closes have been loaded. */
  data: DayData | null;
  differences: Difference[];
  routine: RoutineView;
  flags: SharedFlag[];
  /** Of each index that has levels, or is ready for its first. */
  standings: LevelStanding[];
}

export async function todayView(context: Context): Promise<TodayView> {
  const { workspace } = context;
  const { earliest: today } = await readClocks(workspace);
  const latest = await dayData(context);
  const data = latest.parts.some(({ kind, count }) => kind === "prices" && count > 0) ? latest : null;
  const [differences, routine] = [await openDifferences(workspace), await routineView(context)];
  const standings = (await everyStanding(context)).filter(({ state }) => state !== "unstarted");
  const flags = sharedFlags(standings, new Map(latest.unpriced.map(({ id, name }) => [id, name])));
  const steps = daySteps({
    today,
    loaded: data && { date: data.date, incomplete: data.unpriced.length + data.unrated.length > 0 },
    differences: differences.length,
    rows: routine.rows,
    delegated: routine.delegated,
    flags: flags.length,
    states: standings.map(({ state }) => state),
    filed: standings.filter(({ files }) => files).length,
  });
  return { today, steps, data, differences, routine, flags, standings };
}

/** One missing price is flagged in every index that holds its line, and needs reading only once. The latest first. */
function sharedFlags(standings: readonly LevelStanding[], names: ReadonlyMap<string, string>): SharedFlag[] {
  const raised = standings.flatMap(({ id, name, ready }) =>
    (ready?.flags ?? []).map((flag) => ({ flag, index: { id, name } })),
  );
  return [...groupBy(raised, ({ flag }) => `${flag.date} ${flag.kind}`).values()]
    .map((same) => {
      const subjects = [...new Set(same.flatMap(({ flag }) => flag.subjects))].map((id) =>
        names.has(id) ? `${names.get(id)} (${id})` : id,
      );
      const count = Math.max(subjects.length, ...same.map(({ flag }) => flag.count));
      return { ...(same[0]?.flag as Flag), subjects, count, indices: same.map(({ index }) => index) };
    })
    .sort((a, b) => b.date.localeCompare(a.date));
}
