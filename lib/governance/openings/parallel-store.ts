import type { Queries } from "../../db/database";
import type { TheirDay } from "../../levels/parallel-run";
import type { CalendarDate } from "../../market/calendar-date";

/** Another system's figures for one index, by day. `lines` is the hash of that day's `TheirLine`s. Stored. */
export type ParallelState = Record<CalendarDate, { levels?: TheirDay["levels"]; lines?: string }>;

export async function lastParallelLoad(
  db: Queries,
  indexId: string,
): Promise<{ seq: number; stateHash: string } | null> {
  return db.parallelLoad.findFirst({ where: { indexId }, orderBy: { seq: "desc" } });
}
