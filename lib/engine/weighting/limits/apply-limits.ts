import { exact, ONE, type Decimal, type Exact } from "../../../market/exact";
import type { Capping } from "../../../rulebook/rulebook";
import type { CappingOutcome, LimitName } from "../../review-result";
import { concentrationLimit } from "./concentration";
import { groupLimit } from "./groups";
import { largestLimit } from "./largest";
import { placesWhere, type Field, type JointLimit, type Moved } from "./limit";
import { shareOut, type Round } from "./share-out";

export interface Applied extends Pick<CappingOutcome, "method"> {
  weights: readonly Exact[];
  /** Those of the company cap, where that was applied first and by itself. */
  rounds: Round[];
  steps: Moved[];
  /** Each company's own ceiling, as it was in force. */
  ceilings: readonly Exact[];
  /** For a method that could not finish. */
  fault?: { limit: LimitName; columns?: string[] };
}

function jointLimit({ groups, concentration, largest, trigger }: Limits): JointLimit | undefined {
  if (groups) return groupLimit(groups);
  return concentration
    ? concentrationLimit(concentration, trigger)
    : largest
      ? largestLimit(largest)
      : undefined;
}

export type Limits = Partial<Omit<Capping, "clauses">>;

/** Brings weights within a rulebook's limits. `u` is in falling order. Null if there are too few for the company cap. */
export function applyLimits(u: readonly Exact[], valueAt: Field["valueAt"], limits: Limits): Applied | null {
  const { company = "1", ranks = [], trigger, concentration } = limits;
  const usual = exact(company);
  const ceilings = u.map((_, place) => (place < ranks.length ? exact(ranks[place] as Decimal) : usual));
  const limit = jointLimit(limits);
  const trips = (weights: readonly Exact[]): boolean =>
    trigger === undefined || weights.some((weight) => weight.gt(exact(trigger)));
  if (!trips(u)) {
    // Another limit can lift a company past the trigger, and the cap then applies after all.
    const uncapped = under({ u, valueAt, ceilings: u.map(() => ONE) }, limit);
    if (uncapped && !trips(uncapped.weights)) return uncapped;
  }
  return under({ u, valueAt, ceilings }, limit, concentration?.method === "scale" ? trigger : undefined);
}

/** A method that applies the company cap itself may leave a company between that and `spared`. */
function under(
  given: Omit<Field, "capped">,
  limit: JointLimit | undefined,
  spared: Decimal = "0",
): Applied | null {
  const { u, ceilings } = given;
  const first = shareOut(u, ceilings, ONE);
  if (!first) return null;
  const byCompany = { ...first, method: "company", steps: [], ceilings } satisfies Applied;
  if (!limit) return byCompany;

  const field = { ...given, capped: first.weights };
  const meetsAll = (weights: readonly Exact[]): boolean =>
    limit.holds(weights, field) &&
    weights.every(
      (weight, place) => weight.n > 0n && (weight.lte(ceilings[place] as Exact) || weight.lte(exact(spared))),
    );
  const made = limit.apply(field);
  if (made && meetsAll(made.weights)) {
    const steps = made.steps.filter(({ places }) => places.length > 0);
    const method = steps.some((step) => step.limit === limit.name) ? limit.name : "company";
    return { method, weights: made.weights, rounds: made.joint ? [] : first.rounds, steps, ceilings };
  }
  const fault = { limit: limit.name, columns: limit.atFault?.(field) };
  const to = limit.fallBack?.(field);
  if (!to || !meetsAll(to)) return { ...byCompany, method: "unmet", fault };
  const places = placesWhere(to, (weight, place) => weight.lt(first.weights[place] as Exact));
  const step: Moved = { limit: limit.name, action: "fallback", places, from: first.weights, to };
  return { ...byCompany, method: "fallback", weights: to, steps: places.length > 0 ? [step] : [], fault };
}
