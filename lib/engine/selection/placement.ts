import type { Segment } from "../../market/member";
import type { Evidence } from "../evidence";
import type { Company } from "../group-companies";
import type { Verdict } from "../review-result";

/** Where selection leaves one company. */
export interface Placement {
  company: Company;
  rank: number | null;
  isMember: boolean;
  segment: Segment | null;
  verdict: Verdict;
  evidence: Evidence[];
}

export interface Ranked {
  company: Company;
  rank: number;
  evidence: Evidence[];
}
