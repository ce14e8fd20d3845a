import type { LimitName, ReviewResult } from "../engine/review-result";
import type { Decimal } from "../market/exact";
import { groupBy } from "../market/group-by";
import type { Capping, Rulebook } from "../rulebook/rulebook";
import { ordinal, threshold } from "./format";
import { groupName } from "./input-names";

/** One limit, or one group under a limit, set against the weights. */
export interface LimitReading {
  limit: LimitName;
  title: string;
  clause: string;
  ceiling: number;
  /** What it measures before any limit is applied, and in the end. */
  before: number;
  after: number;
  holds: boolean;
  /** For a group, the column that it is a value of. */
  column?: string;
}

/** A company's weight at two moments, with the groups that it is in. */
export interface Weighed {
  before: number;
  after: number;
  groups?: Record<string, string>;
}

/** Far more than the rounding of a published factor. */
const HAIR = 1e-9;

export function limitReadings(
  { capping: outcome }: Pick<ReviewResult, "capping">,
  { capping }: Rulebook,
): LimitReading[] {
  if (!outcome || !capping) return [];
  return readLimits(
    outcome.companies.map(({ uncappedWeight, weight, groups }) => ({
      before: Number(uncappedWeight),
      after: Number(weight),
      groups,
    })),
    capping,
  );
}

/** `companies` are in the order in which ceilings by rank go to them. */
export function readLimits(companies: readonly Weighed[], capping: Capping): LimitReading[] {
  const { company, trigger, ranks = [], groups = {}, concentration, largest, clauses } = capping;
  const readings: LimitReading[] = [];
  const read = (
    limit: LimitName,
    title: string,
    ceiling: Decimal,
    among: readonly Weighed[],
    measure: (weights: number[]) => number,
    column?: string,
  ): void => {
    const [before, after] = [measure(among.map((own) => own.before)), measure(among.map((own) => own.after))];
    const clause = clauses[limit === "company" ? "cap" : limit] ?? clauses.cap;
    readings.push({
      limit,
      title,
      clause,
      ceiling: Number(ceiling),
      before,
      after,
      holds: after <= Number(ceiling) + HAIR,
      column,
    });
  };
  const total = (weights: readonly number[]): number =>
    weights.reduce((running, weight) => running + weight, 0);
  const most = (weights: readonly number[]): number =>
    weights.reduce((top, weight) => Math.max(top, weight), 0);

  if (company) {
    const isAsleep =
      trigger !== undefined && most(companies.map(({ after }) => after)) <= Number(trigger) + HAIR;
    const ceilingAt = (place: number): number => Number(ranks[place] ?? company);
    // Under its trigger, a company may stay above the cap.
    if (isAsleep && companies.some(({ after }, place) => after > ceilingAt(place) + HAIR))
      read("company", "Largest company, against the trigger", trigger, companies, most);
    else {
      ranks
        .slice(0, companies.length)
        .forEach((ceiling, place) =>
          read(
            "company",
            place === 0 ? "Largest company" : `${ordinal(place + 1)} largest`,
            ceiling,
            companies.slice(place, place + 1),
            most,
          ),
        );
      read(
        "company",
        ranks.length > 0 ? "Largest of the rest" : "Largest company",
        company,
        companies.slice(ranks.length),
        most,
      );
    }
  }
  if (largest)
    read("largest", `Largest ${largest.count} together`, largest.total, companies, (weights) =>
      total(weights.sort((a, b) => b - a).slice(0, largest.count)),
    );
  if (concentration)
    read(
      "concentration",
      `Companies above ${threshold(concentration.above)}`,
      concentration.total,
      companies,
      (weights) => total(weights.filter((weight) => weight > Number(concentration.above) + HAIR)),
    );
  for (const [column, ceiling] of Object.entries(groups).sort()) {
    const heaviest = [...groupBy(companies, (own) => own.groups?.[column])]
      .map(([value, own]) => ({ value, own, weight: total(own.map(({ after }) => after)) }))
      .sort((a, b) => b.weight - a.weight);
    for (const { value, own } of heaviest)
      if (value !== undefined) read("groups", groupName(column, value), ceiling, own, total, column);
  }
  return readings;
}
