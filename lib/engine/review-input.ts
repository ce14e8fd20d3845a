import type { CalendarDate, Month } from "../market/calendar-date";
import type { CorporateAction } from "../market/corporate-action";
import type { Stake } from "../market/holding";
import type { RungsAbove, Securities, SourceLine } from "../market/line";
import type { Member } from "../market/member";
import type { Adjustment, Price, Rate } from "../market/quote";
import type { VolumeHistory } from "../market/volume-history";
import type { Rulebook } from "../rulebook/rulebook";
import type { Handover } from "./handover";
import type { SinceCutOff } from "./since-cut-off";
import type { Decimal } from "../market/exact";

export const CORRECTABLE = ["price", "cappingPrice", "shares", "freeFloat", "icb", "trbc"] as const;
export type Correctable = (typeof CORRECTABLE)[number];

/** A person's use of a power, or their correction of the data. It changes what the rules work on, not their outcome. */
export type Ruling = { clause: string } & (
  | { power: "zero-listing" | "exclude-line"; line: string }
  | { power: "hold-back"; line: string; since: CalendarDate; postponed: boolean }
  | { power: "share-exception"; line: string; shares: Decimal; original: Decimal | null }
  | {
      power: "correct-data";
      line: string;
      field: Correctable;
      value: string;
      original: string | null;
      source: string;
    }
  | { power: "country-status"; country: string; wasEligible: boolean; source: string }
  /** Without `countries`, everywhere. */
  | {
      power: "move-liquidity";
      shift: Decimal;
      countries?: string[];
      statement?: { on: CalendarDate; reference: string };
    }
  | { power: "determination"; matter: string }
  /** The member `was` is this line under another id. */
  | { power: "new-id"; line: string; was: string }
);

export const OVERRIDE_ACTIONS = ["force-in", "keep", "force-out"] as const;
export type OverrideAction = (typeof OVERRIDE_ACTIONS)[number];

/** A person's ruling on one company. It fixes that company's place; the rules settle everything else. */
export interface Override {
  company: string;
  action: OverrideAction;
  clause: string;
}

/** Everything that a review depends on. */
export interface ReviewInput {
  rulebook: Rulebook;
  review: Month;
  securities: Securities;
  /** None at a launch. */
  members?: readonly Member[];
  /** Reviews every region as at a launch, although some members are known. */
  asLaunch?: boolean;
  rates?: readonly Rate[];
  /** Without these, a capped index is weighted on cut-off prices and its weights are indicative. */
  cappingPrices?: readonly Price[];
  actions?: readonly CorporateAction[];
  volumes?: VolumeHistory;
  holders?: readonly Stake[];
  adjustments?: readonly Adjustment[];
  /** The underlying index, if it comes from another review and not from the `underlying` column. */
  source?: readonly SourceLine[];
  /** For a lower rung of a ladder. */
  above?: RungsAbove;
  handover?: Handover;
  events?: SinceCutOff;
  overrides?: readonly Override[];
  rulings?: readonly Ruling[];
}
