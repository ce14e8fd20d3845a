import { sha256 } from "../../ledger/hash";
import type { CalendarDate } from "../../market/calendar-date";
import type { Workspace } from "../workspace";
import { publicReviews } from "./load-record";

/**
 * A hash that changes whenever an index's timeline does on a day up to `through` and later than `after`. It comes from
 * the rows of the releases, and reads none of their content. It may also change when the timeline has not.
 */
export async function timelineDigest(
  workspace: Workspace,
  indexId: string,
  through: CalendarDate,
  after = "",
): Promise<string> {
  const reviews = (await publicReviews(workspace, indexId)).flatMap(({ id, month, hash, released }) =>
    released && month <= through ? [id, hash] : [],
  );
  const [events] = await workspace.db.$queryRaw<{ digest: string | null }[]>`SELECT
      encode(sha256(convert_to(string_agg("releasedHash", ',' ORDER BY position, id), 'UTF8')), 'hex') AS digest
    FROM "Treatment" WHERE ${indexId} = ANY("indexIds") AND "firstOn" <= ${through} AND "lastOn" > ${after}`;
  return sha256(JSON.stringify([reviews, events?.digest]));
}
