import type { PackedBlob } from "../../ledger/blobs";
import type { Tolerances } from "../../levels/tolerances";
import type { Month } from "../../market/calendar-date";
import type { Step } from "../../market/composition";
import type { TradingCalendar } from "../../market/trading-calendar";

/** A review's lines and its rulebook are blobs. */
export type PinnedStep = Omit<Step, "lines"> & { lines?: string; rulebook?: string; position?: number };

/** What a publication was calculated from, so that any day of it can be worked through again. Version 2 stored it so. */
export interface PinnedInputs {
  /** The last load of daily data. */
  load: number;
  steps: PinnedStep[];
  calendars: TradingCalendar[];
  tolerances?: Tolerances;
  /** Its home currencies, if any is not among the standard ones. */
  currencies?: string[];
  /** The one that it has now, unless that is the US dollar. */
  home?: string;
}

/** The same in pieces, so that a publication stores only those that have changed. Stored. Read it with `readPinned`. */
export interface StoredInputs extends Omit<PinnedInputs, "steps" | "calendars"> {
  format: 2;
  /** For each month in which any takes effect, the blob of its steps. */
  months: Record<Month, string>;
  calendars: string;
  /** While the releases before this month have this digest, the months before it need not be read again. */
  releases: { before: Month; digest: string };
}

export interface CurrentInputs {
  pinned: StoredInputs;
  hash: string;
  /** To store with a publication. */
  blobs: PackedBlob[];
  /** The step with which the index begins. */
  first: PinnedStep | undefined;
}
