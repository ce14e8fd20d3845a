import type { CappingOutcome, ReviewResult } from "../../engine/review-result";

export interface CappingRow {
  company: string;
  name: string;
  investableCap: number;
  uncapped: number;
  capped: number;
  factor: number;
  /** The round in which it was held at the cap. */
  round: number | null;
}

export function cappingRows({ companies }: ReviewResult, capping: CappingOutcome): CappingRow[] {
  const names = new Map(companies.map(({ company, name }) => [company, name]));
  const rounds = new Map(
    capping.rounds.flatMap(({ over }, position) => over.map(({ company }) => [company, position + 1])),
  );
  return capping.companies.map(({ company, investableCap, uncappedWeight, weight, factor }) => ({
    company,
    name: names.get(company) ?? company,
    investableCap: Number(investableCap),
    uncapped: Number(uncappedWeight),
    capped: Number(weight),
    factor: Number(factor),
    round: rounds.get(company) ?? null,
  }));
}
