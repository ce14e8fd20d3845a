import type { FileLabel } from "../../exports/event-files";
import type { BuiltFile } from "../../exports/review-files";
import type { Constituent } from "../../engine/review-result";
import type { CalendarDate } from "../../market/calendar-date";
import { companionsOf } from "../../rulebook/companions";
import type { Rulebook } from "../../rulebook/rulebook";
import { perform } from "../perform";
import { membershipOf, writeMembership } from "../timeline/write-membership";
import type { Workspace } from "../workspace";

export interface IndexDay {
  indexId: string;
  date: CalendarDate;
}

/** A final file of what an index holds on a day, whether a review, an event or a reissue gave it. */
export interface ConstituentFile extends IndexDay {
  /** The log entry that issued it. */
  seq: number;
  /** The review, or the treatment of an event, whose release issued it. */
  releasedBy: string;
  /** That release did not change this day itself, but made an earlier file of it wrong. */
  reissued: boolean;
  /** Without `.csv` or `.xlsx`. */
  name: string;
  csvHash: string;
  xlsxHash: string;
  at: Date;
  /** The `seq` of the file of the same index and day that replaces it. */
  supersededBy: number | null;
  /** False for one that an earlier version issued, until its index next has a release. */
  compared?: boolean;
}

/** An index, and the companions that are released with it. */
export function releasedTogether(family: Rulebook): { id: string; name: string }[] {
  return [family, ...companionsOf(family)];
}

export const isSameDay = (a: IndexDay, b: IndexDay): boolean => a.indexId === b.indexId && a.date === b.date;

export function writeConstituents(
  workspace: Workspace,
  lines: readonly Constituent[],
  { indexId: index, date }: IndexDay,
  format: "csv" | "xlsx",
  label: FileLabel,
): Promise<BuiltFile> {
  return perform({ workspace }, writeMembership, ...membershipOf(lines, { index, date, format, label }));
}
