import { businessDays, later } from "../../market/business-days";
import { todayOfIndex } from "../rulebooks/today";
import type { Workspace } from "../workspace";
import { draftLevels, whyNotPublish, type Draft, type DraftOptions } from "./draft-levels";
import { holdsOn, whyHeld, type Hold } from "./holds";

/** What publishing an index would add now. The preview and every command that publishes call this. */
export interface DayPlan {
  /** Up to the last day that nothing holds, if there is one. */
  draft: Draft;
  /** Those that take effect by today, or by the open that follows the last loaded day. */
  holds: Hold[];
  /** Why some of the days that are loaded are left out. It is for insiders. */
  held: string | null;
  /** Why nothing can be published. It may be `held`. */
  obstacle: string | null;
}

export async function planDay(
  workspace: Workspace,
  indexId: string,
  options: DraftOptions = {},
): Promise<DayPlan> {
  const draft = await draftLevels(workspace, indexId, options);
  const { from, through } = draft.series;
  const today = await todayOfIndex(workspace, indexId);
  const holds = through
    ? await holdsOn(workspace, indexId, later(today, businessDays(through, 1)), from)
    : [];
  const obstacle = whyNotPublish(draft);
  const held = obstacle ? null : whyHeld(holds, through);
  const clear = held && draft.newDates.findLast((date) => date < (holds[0]?.from ?? ""));
  if (!clear) return { draft, holds, held, obstacle: obstacle ?? held };
  const shorter = await draftLevels(workspace, indexId, { ...options, through: clear });
  return { draft: shorter, holds, held, obstacle: whyNotPublish(shorter) && held };
}
