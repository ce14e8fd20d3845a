import type { OtherWeighting, Rulebook } from "./rulebook";
import type { NamedPart } from "./sub-index-rules";

type Family = { subIndices?: { named?: NamedPart[] } | null } & Pick<Rulebook, "weightings">;

/** An `uncapped` part takes no factor from the index. It has its own, if it is one of the `weightings`. */
export function namedParts({ subIndices, weightings = [] }: Family): NamedPart[] {
  return [...(subIndices?.named ?? []), ...weightings.map(({ id, name }) => ({ id, name, uncapped: true }))];
}

/** The indices that share an index's members, and so its reviews and events. */
export function companionsOf(family: Family): NamedPart[] {
  return namedParts(family).filter(({ uncapped }) => uncapped);
}

/** One of an index's other weightings, as an index in its own right. */
export function companionRules(family: Rulebook, { clause, ...own }: OtherWeighting): Rulebook {
  return {
    ...family,
    weighting: undefined,
    ...own,
    series: family.series ?? family.id,
    reviewedWith: family.id,
    weightings: undefined,
    subIndices: undefined,
    intraday: undefined,
    cites: { ...family.cites, weights: clause },
  };
}

const known = new WeakMap<Rulebook, Rulebook[]>();

/** The rules of each of its other weightings. */
export function otherWeightings(family: Rulebook): Rulebook[] {
  const others = known.get(family) ?? (family.weightings ?? []).map((own) => companionRules(family, own));
  known.set(family, others);
  return others;
}
