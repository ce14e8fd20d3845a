import { timelineOf } from "../../history/timeline";
import type { Step } from "../../market/composition";
import type { Workspace } from "../workspace";
import type { Coming } from "./coming";
import { inForceFrom, loadRecord, onceReleased, publicReviews } from "./load-record";

/**
 * Everything released for an index, in the order in which it takes effect. None of it is under embargo. With
 * `from`, it starts at the review in force on that day. With `coming`, it is as it will be after that release.
 */
export async function loadTimeline(
  workspace: Workspace,
  indexId: string,
  from = "",
  coming?: Coming,
): Promise<Step[]> {
  const reviews = onceReleased(await publicReviews(workspace, indexId), indexId, coming);
  const record = await loadRecord(workspace, indexId, inForceFrom(reviews, from), coming);
  return timelineOf(record).map(({ effective, cause, dated, lines, moves, reserve, opening }) => ({
    effective,
    cause,
    moves,
    ...(lines ? { lines } : { dated, reserve }),
    ...(opening && { opening }),
  }));
}
