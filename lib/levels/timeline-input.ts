import type { CalendarDate } from "../market/calendar-date";
import type { HeldLine, Step } from "../market/composition";
import type { Panel } from "../market/panel";
import type { TradingCalendar } from "../market/trading-calendar";
import type { SavedState } from "./saved-state";
import type { Tolerances } from "./tolerances";

/** The id of the index itself among its parts. */
export const WHOLE = "index";

/** The country of a line's exchange, whose calendar it follows. */
export const marketOf = ({ listedIn, country }: HeldLine): string => listedIn ?? country;

/** Which sub-indices a line is in, under the rules of one review. */
export interface PartRules {
  partsOf: (line: HeldLine) => readonly { id: string; uncapped: boolean }[];
  /** A company's 1/n factor counts only the listings that are in the part. */
  ownListings: boolean;
}

export interface LevelStep extends Step {
  /** They hold from this step on. */
  rules?: PartRules;
}

/** Everything that an index's levels depend on. Each list of panels is in date order. */
export interface TimelineInput {
  steps: readonly LevelStep[];
  daily: Record<"prices" | "fx" | "forwards" | "dividends" | "withholding", readonly Panel[]>;
  calendars: readonly TradingCalendar[];
  base: number;
  /** The currency in which the level's move is judged. By default the US dollar. */
  home?: string;
  /** Home currencies that it is calculated in, beyond the standard ones. */
  currencies?: readonly string[];
  /** No level is calculated before this day, unless the timeline starts with an opening. */
  from?: CalendarDate;
  tolerances?: Tolerances;
  /** Where to take up from, under the rules then in force. `steps` are then only those from its day on. */
  resume?: { state: SavedState; rules: PartRules | undefined };
  /** Told now and then how many calendar days have been gone through, and of how many. */
  onProgress?: (done: number, of: number) => void;
}
