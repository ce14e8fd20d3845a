import type { Evidence } from "../evidence";
import type { PreparedLine } from "./prepared-line";

/** A line between the screens that test it alone and those that compare it with its company's other lines. */
export interface ScreenedLine extends PreparedLine {
  /** False where its region's schedule leaves it as it is. */
  reviewed: boolean;
  universe: Evidence[];
  screened: Evidence[];
  /** Shown only if selection gets as far as the micro segment. */
  microLiquidity: Evidence | undefined;
}

export interface AssessedLine extends Pick<
  ScreenedLine,
  "line" | "member" | "standing" | "deletion" | "value" | "reviewed" | "microLiquidity"
> {
  evidence: Evidence[];
  /** The blank inputs that keep the line from being judged. */
  gaps: Evidence[];
  /** Whether it adds to its company's full cap. */
  inUniverse: boolean;
  eligible: boolean;
}
