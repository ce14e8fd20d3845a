import type { Rulebook } from "./rulebook";

/** The cap that an index is weighted by, before any limit. Null if it goes by anything else, so that only prices move its weights. */
export function capBasis({ weighting }: Pick<Rulebook, "weighting">): "float_cap" | "full_cap" | null {
  if (!weighting) return "float_cap";
  return weighting.by === "full_cap" && !weighting.inverse && !weighting.times ? "full_cap" : null;
}
