import type { Month } from "../market/calendar-date";
import type { CorporateAction } from "../market/corporate-action";
import type { Securities } from "../market/line";
import type { Member } from "../market/member";
import type { Price, Rate } from "../market/quote";
import type { Rulebook } from "../rulebook/rulebook";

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
  rates?: readonly Rate[];
  /** Without these, a capped index is weighted on cut-off prices and its weights are indicative. */
  cappingPrices?: readonly Price[];
  actions?: readonly CorporateAction[];
  overrides?: readonly Override[];
}
