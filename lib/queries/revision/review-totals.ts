import type { ReviewResult } from "../../engine/review-result";
import type { Decimal } from "../../market/exact";
import { statusOf } from "./status";

export interface Totals {
  additions: number;
  deletions: number;
  /** Between size segments. */
  moves: number;
  companies: number;
  lines: number;
  turnover: Decimal | null;
}

export function totalsOf({ companies, lines, turnover }: ReviewResult): Totals {
  return {
    additions: companies.filter(({ isMember, wasMember }) => isMember && !wasMember).length,
    deletions: companies.filter(({ isMember, wasMember }) => wasMember && !isMember).length,
    moves: companies.filter((company) => ["rises", "falls"].includes(statusOf(company))).length,
    companies: companies.filter(({ isMember }) => isMember).length,
    lines: lines.length,
    turnover,
  };
}
