import type { Constituent } from "../../engine/review-result";
import { cutIndex } from "../../engine/sub-indices/cut-index";
import { heldAtCloses, weighAt } from "../../events/valuation";
import { businessDays } from "../../market/business-days";
import type { CalendarDate } from "../../market/calendar-date";
import type { HeldLine, Step } from "../../market/composition";
import type { Rulebook } from "../../rulebook/rulebook";
import { oldestPriceIn } from "../../market/composition";
import { closesOn } from "../daily-data/closes-on";
import type { Workspace } from "../workspace";

/** What an index holds at the open on a day, priced at the closes before. */
export async function heldAtOpen(
  workspace: Workspace,
  steps: readonly Step[],
  date: CalendarDate,
): Promise<HeldLine[]> {
  return heldAtCloses(
    steps,
    date,
    await closesOn(workspace, businessDays(date, -1), oldestPriceIn(steps, date)),
  );
}

/** Those lines with their weights in the index, or in one that is released with it. */
export function weighFor(indexId: string, family: Rulebook, held: readonly HeldLine[]): Constituent[] {
  return partFor(indexId, family, weighAt(held));
}

export function partFor(indexId: string, family: Rulebook, lines: Constituent[]): Constituent[] {
  return indexId === family.id ? lines : cutIndex(lines, { base: indexId }, family);
}
