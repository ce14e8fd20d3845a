import { ONE, smaller, sum, type Exact } from "../../../market/exact";
import type { LimitName, LimitStep } from "../../review-result";
import { shareOut } from "./share-out";

/** The companies that limits are applied to, by place. The heaviest before any limit comes first. */
export interface Field {
  /** Before any limit. They sum to 1. */
  u: readonly Exact[];
  /** Each one's own ceiling, which is 1 where it has none. */
  ceilings: readonly Exact[];
  /** With those ceilings and no other limit. */
  capped: readonly Exact[];
  valueAt: (place: number, column: string) => string | undefined;
}

export interface Moved extends Pick<LimitStep, "limit" | "action" | "column" | "group"> {
  places: readonly number[];
  from: readonly Exact[];
  to: readonly Exact[];
}

export interface Limited {
  weights: readonly Exact[];
  steps: Moved[];
  /** Set if the company cap was applied along with the limit, and not before it. */
  joint?: boolean;
}

/** A limit on several companies together. */
export interface JointLimit {
  name: Exclude<LimitName, "company">;
  holds: (weights: readonly Exact[], field: Field) => boolean;
  /** The rule's own method. Null if it cannot finish. */
  apply: (field: Field) => Limited | null;
  /** Weights that meet the limit and keep the order of `u`. Null if there are none. */
  fallBack?: (field: Field) => readonly Exact[] | null;
  /** The columns to blame, if it cannot hold. */
  atFault?: (field: Field) => string[];
}

export function pick<Value>(values: readonly Value[], places: readonly number[]): Value[] {
  return places.map((place) => values[place] as Value);
}

export function placesWhere(
  weights: readonly Exact[],
  test: (weight: Exact, place: number) => boolean,
): number[] {
  const places: number[] = [];
  weights.forEach((weight, place) => test(weight, place) && places.push(place));
  return places;
}

export function withWeightsAt(
  weights: readonly Exact[],
  places: readonly number[],
  given: readonly Exact[],
): Exact[] {
  const changed = [...weights];
  places.forEach((place, at) => (changed[place] = given[at] as Exact));
  return changed;
}

/** The companies at some places share out what the others leave, under a ceiling as well as their own. */
export function shareRest(
  { u, ceilings }: Field,
  weights: readonly Exact[],
  rest: readonly number[],
  ceiling: Exact,
  limit: LimitName,
  bases = u,
): Limited | null {
  const sharing = new Set(rest);
  const left = ONE.sub(sum(weights.filter((_, place) => !sharing.has(place))));
  const shared = shareOut(
    pick(bases, rest),
    pick(ceilings, rest).map((own) => smaller(own, ceiling)),
    left,
  );
  if (!shared) return null;
  const to = withWeightsAt(weights, rest, shared.weights);
  const places = pick(
    rest,
    shared.rounds.flatMap(({ over }) => over),
  ).sort((a, b) => a - b);
  return { weights: to, steps: [{ limit, action: "hold-rest", places, from: weights, to }] };
}

/** One step, and then what followed from it. */
export function after(steps: readonly Moved[], next: Limited | null): Limited | null {
  return next && { ...next, steps: [...steps, ...next.steps] };
}
