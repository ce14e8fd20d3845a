import type { CappingOutcome, LimitName, ReviewResult } from "../../engine/review-result";
import { groupBy } from "../../market/group-by";
import { otherWeightings } from "../../rulebook/companions";
import type { Capping, Rulebook } from "../../rulebook/rulebook";
import { threshold } from "../../wording/format";
import type { LimitReading } from "../../wording/limit-readings";

export interface CappingRow {
  company: string;
  name: string;
  investableCap: number;
  uncapped: number;
  capped: number;
  factor: number;
  /** What holds it down: a round of the company cap, or a limit. */
  heldBy: string | null;
}

const HOLDERS: Readonly<Record<LimitName, string>> = {
  company: "Company cap",
  largest: "Largest",
  groups: "Its group",
  concentration: "Concentration",
};

interface Reviewed {
  result: ReviewResult;
  rulebook: Rulebook;
}

/** A review with the rules and the capping of each of its other weightings. Its lines are still the index's own. */
export function inOtherWeightings({ result, rulebook }: Reviewed): Reviewed[] {
  return otherWeightings(rulebook).map((rules) => ({
    rulebook: rules,
    result: { ...result, capping: result.weightings?.find(({ id }) => id === rules.id)?.capping ?? null },
  }));
}

export function cappingRows({ companies }: ReviewResult, capping: CappingOutcome): CappingRow[] {
  const names = new Map(companies.map(({ company, name }) => [company, name]));
  const rounds = new Map(
    capping.rounds.flatMap(({ over }, position) => over.map(({ company }) => [company, position + 1])),
  );
  return capping.companies.map(({ company, investableCap, uncappedWeight, weight, factor, heldBy }) => ({
    company,
    name: names.get(company) ?? company,
    investableCap: Number(investableCap),
    uncapped: Number(uncappedWeight),
    capped: Number(weight),
    factor: Number(factor),
    heldBy:
      heldBy && (heldBy !== "company" || !rounds.has(company))
        ? HOLDERS[heldBy]
        : rounds.has(company)
          ? `Round ${rounds.get(company)}`
          : null,
  }));
}

/** The lines to draw across companies' weights: the company cap, and the weight above which one is heavy. */
export function weightLines({
  company,
  ranks = [],
  concentration,
}: Capping): { value: number; label: string }[] {
  const caps = company ? [...new Set([company, ...ranks])] : [];
  return [
    ...caps.map((cap) => ({ value: Number(cap), label: `Cap ${threshold(cap)}` })),
    ...(concentration
      ? [{ value: Number(concentration.above), label: `Heavy ${threshold(concentration.above)}` }]
      : []),
  ];
}

/** The heaviest groups of each column are enough to show. */
const GROUPS_SHOWN = 8;

export function shownReadings(readings: readonly LimitReading[]): LimitReading[] {
  return [...groupBy(readings, ({ column }) => column)].flatMap(([column, own]) =>
    own.filter(
      ({ after, ceiling }, place) => column === undefined || place < GROUPS_SHOWN || after > ceiling - 1e-9,
    ),
  );
}
