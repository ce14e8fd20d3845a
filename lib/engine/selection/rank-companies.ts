import { compareIds } from "../../market/compare-ids";
import { toDecimal } from "../../market/exact";
import type { Assumptions } from "../../rulebook/assumptions";
import type { Evidence } from "../evidence";
import type { Company } from "../group-companies";
import type { Ranked } from "./placement";

/** Largest full cap first. Companies that tie carry evidence of it, because an assumption ordered them. */
export function rankCompanies(
  companies: readonly Company[],
  { ties }: Assumptions,
  clause: string,
): Ranked[] {
  const ordered = companies.toSorted(
    (a, b) =>
      b.fullCap.compare(a.fullCap) ||
      (ties === "company-id" ? 0 : b.investableCap.compare(a.investableCap)) ||
      compareIds(a.id, b.id),
  );
  return ordered.map((company, position) => {
    const tied = [ordered[position - 1], ordered[position + 1]].some((other) =>
      other?.fullCap.equals(company.fullCap),
    );
    return { company, rank: position + 1, evidence: tied ? [tieEvidence(company, clause)] : [] };
  });
}

function tieEvidence(company: Company, clause: string): Evidence {
  const fullCap = toDecimal(company.fullCap, 2);
  return {
    rule: "tie",
    clause,
    outcome: "applied",
    measured: fullCap,
    test: "equals",
    threshold: fullCap,
    unit: "usd",
    assumption: "ties",
  };
}
