import type { Queries } from "../../db/database";
import type { Opening } from "../../history/opening";
import { monthName } from "../../wording/format";
import { releasedOpening } from "./stored-opening";

/** An opening is the start of an index's history here, so every review must come after it. */
export async function whyNotOpen(
  db: Queries,
  { indexId, month }: Pick<Opening, "indexId" | "month">,
): Promise<string | null> {
  const reviews = await db.review.findMany({
    where: { indexId, state: { not: "discarded" } },
    orderBy: { month: "asc" },
  });
  const released = reviews.find(({ releasedHash }) => releasedHash);
  if (released && !(await releasedOpening(db, indexId)))
    return `The index is running here already: its ${monthName(released.month)} review has been released.`;
  const [first] = reviews;
  if (!first || first.month > month) return null;
  return `The ${monthName(first.month)} review takes effect by the day of the opening. ${first.releasedHash ? "Give an earlier day." : "Discard that review, or give an earlier day."}`;
}
