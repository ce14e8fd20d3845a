import type { CalendarDate } from "./calendar-date";
import type { CorporateAction } from "./corporate-action";
import type { Decimal } from "./exact";
import type { KnownEvent, Listing } from "./facts";
import type { Line, UnderlyingIndex } from "./line";

/** The event, or else the row, that last gave a figure a new value. */
export type Source = { on: CalendarDate } & (
  { event: KnownEvent; listing?: undefined } | { event?: undefined; listing: Listing }
);

/** All that is true of a line from some day on. */
export interface Security {
  from: CalendarDate;
  /** Its price is the last that a row or an event gave, as that gave it. */
  line: Line;
  pricedOn: CalendarDate;
  /** The last row that described it. */
  listing?: Listing;
  setBy: Readonly<Partial<Record<keyof Line, Source>>>;
  /** What took it off the market, until it is relisted. */
  ended?: KnownEvent;
  /** A bid for less than all of it, until a later row shows that it still trades. */
  bid?: KnownEvent;
  sanction?: KnownEvent;
  suspension?: KnownEvent;
  /** The underlying indices that an event took it out of. */
  left?: Readonly<Partial<Record<UnderlyingIndex, KnownEvent>>>;
  spunOff?: KnownEvent;
  /** The share counts that a corporate action has replaced, until a row shows another. */
  replaced?: { counts: readonly Decimal[]; event: KnownEvent };
}

export interface ActionTaken extends CorporateAction {
  event: KnownEvent;
  /** The price that it adjusts. */
  close: Decimal | undefined;
  /** Rights at or above that price are not taken up, and a repayment that large cannot be right. */
  lapsed: boolean;
}

/** Two facts about a line that cannot both be right. The event is the one that stands. */
export type Contradiction = { id: string; event: KnownEvent } & (
  | { kind: "lagging-row"; listing: Listing; given: Decimal; shares: Decimal }
  | { kind: "other-count"; listing: Listing; given: Decimal; shares: Decimal }
  | { kind: "listed-after-end" | "listed-before-issue"; listing: Listing }
  | { kind: "after-end"; other: KnownEvent }
  | { kind: "not-suspended" }
  | { kind: "worthless"; close: Decimal }
  | { kind: "fewer-than-handed-out"; shares: Decimal }
);
