import type { CalendarDate, Month } from "../market/calendar-date";
import type { Decimal } from "../market/exact";
import type { DeletionReason } from "../market/line";
import type { Evidence } from "./evidence";

export interface Deletion {
  on: CalendarDate;
  reason: DeletionReason;
}

/** The full cap, in US dollars, of the smallest company within each entry line. */
export type EntryLevels = Record<"large" | "mid" | "beyond" | "small", Decimal>;

/** What a review leaves for the next one, besides its members. Lists, because an id is not safe as a key. */
export interface Handover {
  review: Month;
  deletions?: (Deletion & { id: string })[];
  liquidity?: { id: string; evidence: Evidence }[];
  restricted?: { id: string; holder: string }[];
  /** From each region's last full review. */
  levels?: (EntryLevels & { region: string })[];
}
