import type { Exact } from "../../market/exact";
import type { Line } from "../../market/line";
import type { Member } from "../../market/member";
import type { Evidence } from "../evidence";
import type { Deletion } from "../handover";

/** A line's figures at the cut-off. */
export interface Valuation {
  price: Exact;
  shares: Exact;
  perUsd: Exact;
  investability: Exact;
  fullCap: Exact;
}

/** Restates a line as a rule sees it. Evidence that fails puts the line outside the universe. */
export type Restate = (line: Line, wasMember: boolean) => { line: Line; evidence: Evidence[] } | null;

export interface PreparedLine {
  line: Line;
  /** Set if this very line was in the index. */
  member: Member | undefined;
  /** The membership that the rules treat it as having: its own, or that of a line that it replaces. */
  standing: Member | undefined;
  deletion: Deletion | undefined;
  value: Valuation | null;
  /** All the lines of its company, itself included. */
  siblings: PreparedLine[];
  restated: Evidence[];
  valued: Evidence[];
}

export function investableCapOf({ fullCap, investability }: Valuation): Exact {
  return fullCap.mul(investability);
}
