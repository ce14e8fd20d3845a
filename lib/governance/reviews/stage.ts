import type { CalendarDate } from "../../market/calendar-date";
import type { ReviewState, Standing } from "./standing";

/** Where a review is in its life. `released` is final; `announced` and `effective` follow from the record and the date. */
export type Stage = ReviewState | "announced" | "effective" | "superseded";

export const STAGE_LABELS: Readonly<Record<Stage, string>> = {
  draft: "Draft",
  "in-committee": "In committee",
  approved: "Approved",
  announced: "Announced",
  released: "Final",
  effective: "Effective",
  superseded: "Superseded",
  discarded: "Discarded",
};

export function stageOf(
  {
    state,
    revisionHash,
    releasedHash,
    publications,
  }: Pick<Standing, "state" | "revisionHash" | "releasedHash" | "publications">,
  effective: CalendarDate,
  today: CalendarDate,
): Stage {
  const last = publications.at(-1);
  if (state === "released")
    return revisionHash !== releasedHash ? "superseded" : today >= effective ? "effective" : "released";
  return state === "approved" && last?.kind === "announcement" && last.revisionHash === revisionHash
    ? "announced"
    : state;
}
