import type { Standpoint } from "../events/event-case";
import type { Made } from "../events/index-state";
import type { KnownEvent } from "../market/facts";
import type { Line } from "../market/line";
import type { ReviewDates } from "../rulebook/review-calendar";
import type { EventStep } from "./index-record";

/** The index at the last close before a review. */
export interface Outlook extends Standpoint {
  dates: ReviewDates;
  listed: ReadonlyMap<string, Line>;
  /** The rungs above it, as they are on the effective day. */
  above: readonly Standpoint[];
  /** Those after the cut-off, up to the effective day. */
  steps: readonly EventStep[];
  /** By line, what events have done to it since the cut-off of the review in force. */
  made: ReadonlyMap<string, readonly Made[]>;
  /** Whether a ruling keeps an event from changing the index by the effective day. */
  isSetAside: (event: KnownEvent | undefined) => boolean;
}
