import type { Workspace } from "../workspace";
import { loadRecords, type Records } from "./load-records";
import { earliestDay } from "./proposal";
import type { StoredEvent } from "./stored-event";

type Dated = Pick<StoredEvent, "facts">;

/** Events share one load of the records, but never across a change of rules: each is treated under those of its own day. */
export async function recordsForEach(
  workspace: Workspace,
  events: readonly Dated[],
  ofEarliest?: Records,
): Promise<(event: Dated) => Promise<Records>> {
  const changes = await workspace.db.ruleChange.findMany({
    where: { state: "approved" },
    select: { effectiveOn: true },
  });
  const changesBy = (date: string): number => changes.filter(({ effectiveOn }) => effectiveOn <= date).length;
  const days = events.map(earliestDay).sort();
  const loaded = new Map<number, Records>(ofEarliest && [[changesBy(days[0] ?? ""), ofEarliest]]);
  return async (event) => {
    const period = changesBy(earliestDay(event));
    const from = days.find((date) => changesBy(date) === period) ?? earliestDay(event);
    const records = loaded.get(period) ?? (await loadRecords(workspace, from));
    loaded.set(period, records);
    return records;
  };
}
