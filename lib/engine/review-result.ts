import type { CalendarDate, Month } from "../market/calendar-date";
import type { HeldLine } from "../market/composition";
import type { Decimal } from "../market/exact";
import type { SecurityType } from "../market/line";
import type { Segment } from "../market/member";
import type { ColumnUse } from "../rulebook/columns";
import type { ReviewDates } from "../rulebook/review-calendar";
import type { DataCheck } from "./data-check";
import type { Evidence } from "./evidence";
import type { EntryLevels, Handover } from "./handover";
import type { OverrideAction } from "./review-input";

/** How much of a region is reviewed this month. */
export type Due = "full" | "new-issues" | "none";

/** The version of all the arithmetic: reviews, events and levels. docs/versions.md says when and how to raise it. */
export const ENGINE_VERSION = 3;

/** What settled a company's outcome, with the numbers. */
export type Verdict = { clause: string } & (
  | { kind: "entered" | "stayed-out"; rank: number; enterAt: number }
  | { kind: "stayed" | "exited"; rank: number; exitAt: number }
  /** With `skipping`, full groups or the rungs above have taken better-ranked companies out of the running. */
  | { kind: "filled" | "displaced" | "launched"; rank: number; count: number; skipping?: boolean }
  | { kind: "group-full"; rank: number; column: string; group: string; places: number }
  /** It has just left the rung above, and so is tested as a member. */
  | { kind: "dropped-down"; rank: number; exitAt: number }
  | { kind: "held-above"; index: string }
  /** `cause` is how an earlier stage left it out. */
  | { kind: "cut"; stage: number; rank: number; rankedOn?: RankedOn; cause: Verdict }
  | { kind: "banded"; position: Decimal; limit: Decimal; segment: Segment | null }
  | { kind: "covered"; region: string; position: Decimal; limit: Decimal; line: "enter" | "stay" | "launch" }
  /** `missed` is the test that kept it from a larger segment, or from any. */
  | {
      kind: "sized";
      position: Decimal;
      limit: Decimal;
      segment: Segment | null;
      from: Segment | null;
      investableCap: Decimal;
      missed: Evidence | null;
    }
  | { kind: "frozen"; segment: Segment }
  | { kind: "not-due"; region: string }
  | { kind: "held-back" }
  | { kind: "joined" }
  | { kind: "admitted"; rank: number; country: string; weight: Decimal; threshold: Decimal }
  /** `chosen` is null if the exchange sent no list. */
  | { kind: "nominated"; exchange: string; chosen: boolean | null }
  | { kind: "eligible" }
  | { kind: "ineligible"; evidence: Evidence }
  | { kind: "absent" }
  | { kind: "overridden"; action: OverrideAction }
);

/** The figure that a company was ranked on, where that is not its full cap with the largest first. */
export interface RankedOn {
  column: string;
  value: Decimal | null;
  unit: Evidence["unit"];
}

export interface LineOutcome {
  id: string;
  name: string;
  securityType: SecurityType | null;
  currency: string | null;
  /** At the cut-off. */
  price: Decimal | null;
  shares: Decimal | null;
  fullCap: Decimal | null;
  wasMember: boolean;
  isMember: boolean;
  previousWeight: Decimal | null;
  /** For a line that leaves, the price behind its previous weight. In a capped index that is not the cut-off's. */
  leavesAtUsd?: Decimal;
  /** Empty for a member that the securities file no longer lists. */
  evidence: Evidence[];
  listedIn?: string;
  segment?: Segment;
  previousSegment?: Segment;
  /** Set where it differs from its company's. */
  verdict?: Verdict;
}

export interface CompanyOutcome {
  company: string;
  name: string;
  country: string | null;
  icb: string | null;
  /** USD at the cut-off. */
  fullCap: Decimal | null;
  rank: number | null;
  wasMember: boolean;
  isMember: boolean;
  segment: Segment | null;
  previousSegment: Segment | null;
  verdict: Verdict;
  weight: Decimal;
  /** At the same prices as `weight`. Null for an earlier member that can no longer be valued. */
  previousWeight: Decimal | null;
  evidence: Evidence[];
  lines: LineOutcome[];
  /** The region that it is ranked in, and its cumulative position there. */
  region?: string;
  position?: Decimal;
  rankedOn?: RankedOn;
}

/** A line of the index after the review, with the figures that its weight was worked out from. */
export interface Constituent extends HeldLine {
  weight: Decimal;
}

export interface CountryOutcome {
  country: string;
  /** In the trial index, whose companies of this country are `trial`. */
  weight: Decimal;
  trial: string[];
  threshold: Decimal;
  wasEligible: boolean;
  eligible: boolean;
  clause: string;
}

/** Sums are in US dollars. */
export interface RegionOutcome {
  id: string;
  name: string;
  due: Due;
  fullCap: Decimal;
  levels?: Record<
    "indexUniverse" | "allWorldCap" | "inclusion" | "exclusion" | "microEntry" | "microExit",
    Decimal
  > & {
    entry: EntryLevels;
    /** `factor` is the move of the region's index that they were adjusted by, if they were. */
    fastEntry: Record<"largeLevel" | "midLevel" | "fullCap" | "investableCap", Decimal> &
      Record<"factor" | "lowFloat", Decimal | null>;
  };
}

export interface CappingRound {
  /** The companies that were above the cap going into this round, and by what weight. */
  over: { company: string; weight: Decimal }[];
  /** How many companies are held at the cap afterwards, and the weight that the others share. */
  held: number;
  remaining: Decimal;
}

export type LimitName = "company" | "largest" | "groups" | "concentration";

/** One thing that a limit did, and to whom. The companies that it does not name took up the difference. */
export interface LimitStep {
  limit: LimitName;
  action: "hold" | "scale" | "blend" | "cut" | "hold-rest" | "fallback";
  column?: string;
  group?: string;
  /** The largest of those that it moved, and how many there were in all. */
  companies: { company: string; from: Decimal; to: Decimal }[];
  count: number;
  /** Their weight together. */
  from: Decimal;
  to: Decimal;
}

export interface CappingOutcome {
  /**
   * The limit that bound, if any did besides the company cap. `too-few`: the company cap cannot hold. `fallback`: a
   * method could not finish, and other weights meet every limit. `unmet`: none do, and only the company cap is applied.
   */
  method: LimitName | "too-few" | "fallback" | "unmet";
  /** What followed the rounds of the company cap, or took their place. */
  steps?: LimitStep[];
  /** True until capping prices are given. */
  indicative: boolean;
  rounds: CappingRound[];
  companies: {
    company: string;
    investableCap: Decimal;
    uncappedWeight: Decimal;
    factor: Decimal;
    weight: Decimal;
    /** The last limit to have held it down, if there are `steps`. */
    heldBy?: LimitName;
    /** Its value in each column whose groups have a ceiling. */
    groups?: Record<string, string>;
  }[];
}

/**
 * `blocking`: there is no valid result. `acknowledge` and `determine`: a person must answer it before the
 * vote. `note`: for information.
 */
export type Finding = {
  clause: string;
  severity: "blocking" | "acknowledge" | "determine" | "note";
  /** The name of the other weighting that it is about. */
  weighting?: string;
} & (
  | { kind: "unjudged-line"; line: string; company: string; name: string; needs: string; currency: string }
  | { kind: "nothing-ranked" | "no-rung-above" }
  | { kind: "missing-column"; column: string; use: ColumnUse["use"] }
  /** `value` is set for a weight's base that is not above zero. */
  | { kind: "no-value"; line: string; company: string; name: string; column: string; value?: Decimal }
  | { kind: "assumed-base"; company: string; name: string; column: string }
  | { kind: "method-unfinished" | "limit-unmet"; limit: LimitName; columns?: string[]; companies: number }
  | { kind: "absent-member"; line: string; company: string; name: string }
  | { kind: "below-count"; eligible: number; count: number }
  | { kind: "too-few-to-cap"; companies: number; cap: Decimal }
  | { kind: "no-capping-price"; line: string; company: string; name: string; date: CalendarDate }
  | { kind: "early-capping-price"; line: string; company: string; name: string; date: CalendarDate }
  | { kind: "worthless-after-action"; line: string; company: string; name: string }
  | {
      kind: "low-headroom";
      line: string;
      company: string;
      name: string;
      headroom: Decimal;
      threshold: Decimal;
    }
  | { kind: "foreign-price"; line: string; company: string; name: string; currency: string }
  | { kind: "unnamed-surveillance"; line: string; company: string; name: string; country: string }
  | { kind: "distorting-listing"; line: string; company: string; name: string; part: Decimal }
  | { kind: "no-segment" | "unknown-to-source"; line: string; company: string; name: string }
  | {
      kind: "lagging-row";
      line: string;
      company: string;
      name: string;
      event: string;
      given: Decimal;
      shares: Decimal;
    }
  | { kind: "unrelated-source" }
  | { kind: "short-history"; country: string; months: number; from: Month }
  | { kind: "unknown-adjustment"; index: string; known: string[] }
  | { kind: "exchange-count"; exchange: string; chosen: number; count: number }
  | { kind: "unusable-override"; company: string }
  | { kind: "too-many-overrides"; forced: number; count: number }
);

export interface NotTested {
  clause: string;
  needs: string;
}

/** Plain JSON, stored with every revision: add optional fields to it, but never rename or remove one. */
export interface ReviewResult {
  index: string;
  review: Month;
  dates: ReviewDates;
  /** Ranked companies in rank order, then the others by id. */
  companies: CompanyOutcome[];
  /** Heaviest first. */
  lines: Constituent[];
  capping: CappingOutcome | null;
  /** How each of the index's other weightings came by its factors, which `lines` carry. */
  weightings?: { id: string; capping: CappingOutcome | null }[];
  /** Half the summed absolute changes in line weight. Null at a launch. */
  turnover: Decimal | null;
  /** True if the earlier members came without capping factors, so that these had to be estimated. */
  previousWeightsEstimated: boolean;
  notTested: NotTested[];
  findings: Finding[];
  regions?: RegionOutcome[];
  countries?: CountryOutcome[];
  /** Company ids, best first. */
  reserve?: string[];
  handover?: Handover;
  /** For showing sizes: the index's home currency, and its units to the US dollar at the cut-off. */
  home?: { currency: string; perUsd: Decimal };
  /** The lines that events have added to it or taken from it since it was determined. */
  changedSince?: string[];
  /** Added by the app, which knows the last review's data. */
  checks?: DataCheck[];
}
