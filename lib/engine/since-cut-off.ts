import type { CalendarDate } from "../market/calendar-date";
import type { CorporateAction } from "../market/corporate-action";
import type { Decimal } from "../market/exact";
import type { DeletionReason, Line } from "../market/line";
import type { Member, Segment } from "../market/member";

export interface Caused {
  clause: string;
  /** The event's title. */
  about: string;
}

/** A figure that is newer than the cut-off. One with `above` is taken only if it moves by more than that. */
interface NewFigure {
  id: string;
  announcedOn: CalendarDate;
  above?: Decimal;
}

export interface ShareCount extends NewFigure {
  type: "shares";
  exDate: CalendarDate;
  shares: Decimal;
}

/** Before any 1/n factor. */
export interface NewFloat extends NewFigure {
  investability: Decimal;
}

/** A change that an event has made to the review's lines since the review was determined. */
export interface LaterChange extends Caused {
  id: string;
  /** Without this, the line goes. */
  joins?: { line: Line; segment?: Segment };
  /**
   * `capping`: the event makes the change itself on the effective day, and the capping allows for it. `final`: it was
   * announced after the capping date, and so moves no factor.
   */
  only?: "capping" | "final";
}

/** What the market's events say that a review's own files do not. Stored: add optional fields, but never change one. */
export interface SinceCutOff {
  /** Lines that the index cannot hold on the effective day. A `reason` starts a bar on a member's return. */
  gone: (Caused & { id: string; reason?: DeletionReason })[];
  /** Members that the review does not judge. They stay, unless they are `ranked` and their rank says otherwise. */
  joined: (Caused & { line: Line; ranked?: boolean })[];
  /** In date order, without rights that lapsed. They move weights and never ranks. */
  adjustments: (CorporateAction | ShareCount)[];
  figures: { id: string; investability?: Decimal; suspended?: boolean }[];
  /** In the order in which they were announced. */
  floats?: NewFloat[];
  /** What an event before the cut-off says of a line, where the securities file is silent or lags behind. */
  restated?: (Caused & { id: string; field: keyof Line; value: Line[keyof Line]; lags?: Decimal })[];
  /** The two sides of a spin-off, which are tested at this review whether or not their region is due. */
  retested?: (Caused & { id: string; on: CalendarDate; isChild: boolean })[];
  /** Set if the members come from a file, whose shares allow for none of the `adjustments`. */
  membersAtCutOff?: boolean;
  /** Selection goes by the members at the determination. `held` and `dropped` say how they have changed since. */
  afterwards?: { changes: LaterChange[]; held: Member[]; dropped: string[] };
}
