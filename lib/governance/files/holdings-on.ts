import type { Constituent } from "../../engine/review-result";
import { cutIndex } from "../../engine/sub-indices/cut-index";
import { businessDays } from "../../events/business-days";
import { weighAt } from "../../events/valuation";
import type { CalendarDate } from "../../market/calendar-date";
import { compositionOn, type Step } from "../../market/composition";
import type { Rulebook } from "../../rulebook/rulebook";
import { closesOn } from "../daily-data/closes-on";
import type { Workspace } from "../workspace";

/** What an index, or one that is released with it, holds at the open on a day, weighted at the closes before. */
export async function holdingsOn(
  workspace: Workspace,
  family: Rulebook,
  steps: readonly Step[],
  { indexId, date }: { indexId: string; date: CalendarDate },
): Promise<Constituent[]> {
  const lines = weighAt(
    compositionOn(steps, date).values(),
    await closesOn(workspace, businessDays(date, -1)),
  );
  return indexId === family.id ? lines : cutIndex(lines, { base: indexId }, family);
}
