import type { z } from "zod";
import type { Decimal } from "../market/exact";
import type { MarketStatus } from "../market/market-status";
import type { ColumnType } from "../market/own-columns";
import type { TimeZone } from "../market/time-zone";
import type { Assumptions } from "./assumptions";
import type { Condition } from "./condition-rules";
import type { Intraday } from "./intraday-rules";
import type { Maintenance } from "./maintenance-rules";
import type { Power } from "./powers";
import type { ScreenRule } from "./screen-rules";
import type * as rules from "./selection-rules";
import type { SubIndices } from "./sub-index-rules";
import type { Investability, Valuation } from "./valuation-rules";
import type { Concentration, WeightBase } from "./weighting-rules";

export const TREATMENTS = ["computed", "decision", "input", "not-covered"] as const;

export interface Clause {
  title: string;
  summary: string;
  treatment: (typeof TREATMENTS)[number];
}

export interface Calendar {
  months: number[];
  /** Each day is a rule that `dayFinder` reads. */
  cutOff: string;
  /** For `last-business-day`: by review month, the month whose last weekday it is. By default the one before. */
  cutOffMonths?: Record<string, number>;
  /** The day whose prices set the factors. */
  capping: string;
  announcement?: string;
  /** Either fixes the other. */
  lastClose?: string;
  effective?: string;
  clauses: Record<"cutOff" | "effective", string>;
}

export type CountryScreen = z.output<typeof rules.CountryScreen>;

/** One ranking, and the taking of so many companies from it. */
export interface Stage {
  count: number;
  enterAt: number;
  exitAt: number;
  /** By default, the full cap. */
  by?: string;
  lowestFirst?: boolean;
  /** By column, the most companies that may share a value. */
  perGroup?: Record<string, number>;
  clauses: Record<"enter" | "exit" | "count" | "shortfall", string> & { groups?: string };
}

export interface RankBuffer extends Stage {
  method: "rank-buffer";
  /** The stages before this one, which ranks what the last of them chose. */
  earlier?: Stage[];
  countryScreen?: CountryScreen;
  reserve?: { count: number; clause: string };
}

export interface SizeBands {
  method: "size-bands";
  bands: z.output<typeof rules.Band>[];
  /** In these months members keep their band, and only a newly eligible line can join. */
  interimMonths?: number[];
  clause: string;
}

export type Coverage = { method: "coverage" } & z.output<typeof rules.Coverage>;
export type SizeSegments = { method: "size-segments" } & z.output<typeof rules.SizeSegments>;
export type Nominated = { method: "nominated" } & z.output<typeof rules.Nominated>;
export type Region = Coverage["regions"][number];

export type Selection =
  RankBuffer | SizeBands | Coverage | SizeSegments | Nominated | { method: "every-eligible"; clause: string };

/** How factors are set. An index has this if its weights have a limit, or go by anything but float cap, or those of one of its other weightings do. */
export interface Capping {
  company?: Decimal;
  /** The company cap applies only if some company is above this. */
  trigger?: Decimal;
  /** The ceilings of the largest companies, in order. */
  ranks?: Decimal[];
  /** By column, the ceiling for each of its values. */
  groups?: Record<string, Decimal>;
  concentration?: Concentration;
  largest: { count: number; total: Decimal } | null;
  clauses: Record<"cap" | "largest" | "prices" | "actions" | "lateActions" | "tooFew", string> &
    Partial<Record<"groups" | "concentration", string>>;
}

/** Another index with the same members, which shares their reviews, events and votes. */
export interface OtherWeighting extends Pick<Rulebook, "id" | "name" | "weighting" | "capping"> {
  clause: string;
}

/** A threshold that no published rule gives. `flags` names the rules whose evidence depends on it. */
export interface AssumedValue {
  title: string;
  flags: string[];
}

/**
 * An index's rules with everything inherited and every default filled in. Plain JSON, stored by its hash:
 * a new setting must be optional, because stored versions lack it.
 */
export interface Rulebook {
  id: string;
  name: string;
  series: string | null;
  /** Where the series' days begin and end. `seriesZone` gives the default. */
  zone?: TimeZone;
  /** Its home currency. `homeOf` gives the default. */
  currency?: string;
  source: string | null;
  /** Only a change of rules sets it, and none can follow that one. */
  retired?: true;
  /** The index whose review decides, approves and releases this one too. */
  reviewedWith?: string;
  /** The index whose release says what is in the underlying index. A `derived` index cannot do without it. */
  fedBy?: { index: string; derived?: boolean };
  /** What a line's country is for thresholds, regions and sub-indices. By default its nationality. */
  place?: "nationality" | "listing";
  classification?: Record<MarketStatus, string[]>;
  timeZones?: Record<string, string[]>;
  calendar: Calendar;
  valuation?: z.output<typeof Valuation>;
  investability?: z.output<typeof Investability>;
  columns?: Record<string, ColumnType>;
  screens: ScreenRule[];
  where?: Condition[];
  selection: Selection;
  /** The rung above it in a ladder. */
  below?: { index: string; clause: string };
  replace?: { with: "next-ranked"; clause: string };
  /** Without it, weights go by float cap. */
  weighting?: WeightBase;
  capping: Capping | null;
  weightings?: OtherWeighting[];
  subIndices?: z.output<typeof SubIndices>;
  intraday?: Intraday;
  maintenance?: Maintenance;
  powers?: Power[];
  /** Who may appeal, and how many users a group needs. */
  appeals?: { clause: string; minimumUsers: number };
  /** A country is watched, and notice given, before its classification changes. */
  reclassification?: { clause: string; noticeMonths: number };
  /** The clauses cited for a member that left the universe, for weights, and where the rules are silent. */
  cites: Record<"universe" | "weights" | "determination", string>;
  assumptions: Assumptions;
  /** By the path of the setting, such as `screens.liquidity.enter`. */
  assumedValues?: Record<string, AssumedValue>;
  clauses: Record<string, Clause>;
}
