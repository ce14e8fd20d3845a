import { compareIds } from "../../market/compare-ids";
import { toDecimal } from "../../market/exact";
import type { Assumptions } from "../../rulebook/assumptions";
import type { Rulebook, Stage } from "../../rulebook/rulebook";
import { figureIn, unitOf, valueIn } from "../column-value";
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

/** By a stage's own column, with a tie going as it does by full cap. A company with no figure comes last. */
export function rankForStage(
  companies: readonly Company[],
  { by, lowestFirst, clauses }: Stage,
  rulebook: Rulebook,
): Ranked[] {
  const bySize = rankCompanies(companies, rulebook.assumptions, clauses.enter);
  if (by === undefined && !lowestFirst) return bySize;
  const column = by ?? "full_cap";
  const [unit, sign] = [unitOf(rulebook, column), lowestFirst ? 1 : -1];
  const ordered = bySize
    .map((ranked) => ({ ...ranked, figure: figureIn(ranked.company, column) }))
    .sort(({ figure: a }, { figure: b }) => (a && b ? sign * a.compare(b) : Number(!a) - Number(!b)));
  return ordered.map(({ company, evidence, figure }, position) => {
    const tied = [ordered[position - 1], ordered[position + 1]].some(
      (other) => figure && other?.figure?.equals(figure) && other.company.fullCap.equals(company.fullCap),
    );
    const value = figure ? (valueIn(company, column) ?? null) : null;
    return { company, rank: position + 1, evidence: tied ? evidence : [], rankedOn: { column, value, unit } };
  });
}
