import type { Decimal } from "../market/exact";
import type { Segment } from "../market/member";
import type { Assumptions } from "./assumptions";
import type { ScreenRule } from "./screen-rules";

export const CUT_OFF_DAYS = ["wednesday-before-first-friday", "monday-four-weeks-before"] as const;
export const CAPPING_DAYS = ["second-friday", "third-friday"] as const;
export const TREATMENTS = ["computed", "decision", "input", "not-covered"] as const;

export interface Clause {
  title: string;
  summary: string;
  treatment: (typeof TREATMENTS)[number];
}

export interface Calendar {
  months: number[];
  cutOff: (typeof CUT_OFF_DAYS)[number];
  capping: (typeof CAPPING_DAYS)[number];
  clauses: Record<"cutOff" | "effective", string>;
}

export interface RankBuffer {
  method: "rank-buffer";
  count: number;
  enterAt: number;
  exitAt: number;
  clauses: Record<"enter" | "exit" | "count" | "shortfall", string>;
}

export interface SizeBands {
  method: "size-bands";
  bands: { segment: Segment; enter: Decimal; stay: Decimal }[];
  clause: string;
}

export type Selection = RankBuffer | SizeBands | { method: "every-eligible"; clause: string };

export interface Capping {
  company: Decimal;
  largest: { count: number; total: Decimal } | null;
  clauses: Record<"cap" | "largest" | "prices" | "actions" | "lateActions" | "tooFew", string>;
}

/** An index's rules with everything inherited and every default filled in. Plain JSON, stored by its hash. */
export interface Rulebook {
  id: string;
  name: string;
  series: string | null;
  source: string | null;
  calendar: Calendar;
  screens: ScreenRule[];
  selection: Selection;
  capping: Capping | null;
  /** The clauses cited for a member that left the universe, for weights, and where the rules are silent. */
  cites: Record<"universe" | "weights" | "determination", string>;
  assumptions: Assumptions;
  clauses: Record<string, Clause>;
}
