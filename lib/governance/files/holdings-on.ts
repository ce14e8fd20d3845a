import type { Constituent } from "../../engine/review-result";
import { cutIndex } from "../../engine/sub-indices/cut-index";
import { atCloses, weighAt } from "../../events/valuation";
import { businessDays } from "../../market/business-days";
import type { CalendarDate } from "../../market/calendar-date";
import { compositionOn, type HeldLine, type Step } from "../../market/composition";
import type { Rulebook } from "../../rulebook/rulebook";
import { closesOn } from "../daily-data/closes-on";
import type { Workspace } from "../workspace";

const AS_PRICED = { price: () => undefined, rate: () => undefined };

/** What an index holds at the open on a day, priced at the closes before. */
export async function heldAtOpen(
  workspace: Workspace,
  steps: readonly Step[],
  date: CalendarDate,
): Promise<HeldLine[]> {
  const closes = await closesOn(workspace, businessDays(date, -1));
  return Array.from(compositionOn(steps, date).values(), (line) => atCloses(line, closes));
}

/** Those lines with their weights in the index, or in one that is released with it. */
export function weighFor(indexId: string, family: Rulebook, held: readonly HeldLine[]): Constituent[] {
  return partFor(indexId, family, weighAt(held, AS_PRICED));
}

export function partFor(indexId: string, family: Rulebook, lines: Constituent[]): Constituent[] {
  return indexId === family.id ? lines : cutIndex(lines, { base: indexId }, family);
}
