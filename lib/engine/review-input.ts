import type { Month } from "../market/calendar-date";
import type { CorporateAction } from "../market/corporate-action";
import type { Stake } from "../market/holding";
import type { RungsAbove, Securities, SourceLine } from "../market/line";
import type { Member } from "../market/member";
import type { Adjustment, Price, Rate } from "../market/quote";
import type { VolumeHistory } from "../market/volume-history";
import type { Rulebook } from "../rulebook/rulebook";
import type { Handover } from "./handover";
import type { Ruling } from "./rulings";
import type { SinceCutOff } from "./since-cut-off";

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
