import { exact, toDecimal, ZERO, type Decimal, type Exact } from "../../../market/exact";
import { isLarger, type Segment } from "../../../market/member";
import type { SizeSegments } from "../../../rulebook/rulebook";
import { fails, passIf, type Evidence } from "../../evidence";
import type { Company } from "../../group-companies";

export const BANDS = ["large", "mid", "small"] as const;

/** Tests a company against one of the lines that divide its region. `beyond` is the line past which micro begins. */
export type SizeTest = (line: (typeof BANDS)[number] | "beyond", limit: Decimal) => Evidence;

export interface Band {
  band: Segment | null;
  /** The last line tested: that of its band, or the one that it fell outside. */
  limit: Decimal;
  /** The minimum weight, if that kept it from a higher band. */
  missed: Evidence | null;
  evidence: Evidence[];
}

/** The first band that a company is within: by the exit line if it was there or higher, else by the entry line. */
export function companyBand(
  { previousSegment: previous, fullCap }: Company,
  test: SizeTest,
  allWorldCap: Exact,
  rule: SizeSegments,
): Band {
  const found: Band = { band: null, limit: rule.small.enter, missed: null, evidence: [] };
  for (const band of BANDS) {
    const stays = previous !== null && !isLarger(band, previous);
    found.limit = rule[band][stays ? "stay" : "enter"];
    const size = test(band, found.limit);
    found.evidence.push(size);
    if (fails(size)) continue;

    // A member that rises to large needs no minimum weight, though one that rises to mid does.
    const needsWeight =
      !stays && allWorldCap.gt(ZERO) && (band === "mid" || (band === "large" && previous === null));
    if (needsWeight && !found.missed) {
      const weight = fullCap.div(allWorldCap);
      const tested: Evidence = {
        rule: "minimum-weight",
        clause: rule.clauses[previous ? "stay" : "enter"],
        outcome: passIf(weight.gt(exact(rule.minimumWeight))),
        measured: toDecimal(weight),
        test: "above",
        threshold: rule.minimumWeight,
        unit: "fraction",
        assumption: "regionalLevels",
      };
      found.evidence.push(tested);
      if (fails(tested)) found.missed = tested;
    }
    if (!needsWeight || !found.missed) return { ...found, band };
  }
  return found;
}
