import type { Power, PowerName } from "./power-rules";

export type { Power, PowerName };

interface Empowered {
  powers?: readonly Power[];
  cites: { determination: string };
}

/** A rulebook that declares none still lets its administrator decide where it is silent. */
export function powersOf({ powers, cites }: Empowered): readonly Power[] {
  return powers ?? [{ power: "determination", clause: cites.determination }];
}

export function findPower<Name extends PowerName>(
  rulebook: Empowered,
  name: Name,
): (Power & { power: Name }) | undefined {
  return powersOf(rulebook).find((found): found is Power & { power: Name } => found.power === name);
}

/** What an override under a clause amounts to. Any that no clause provides for is an exception, and sets no precedent. */
export function overrideBasis(rulebook: Empowered, clause: string): "power" | "determination" | "exception" {
  const power = powersOf(rulebook).find((found) => found.clause === clause)?.power;
  return power === "determination"
    ? "determination"
    : power === "include-significant"
      ? "power"
      : "exception";
}

/** The rulings of which the market is told, and the kind of notice that each makes. */
export const TOLD_POWERS: ReadonlyMap<string, "determination" | "exception" | "discretion"> = new Map([
  ["determination", "determination"],
  ["share-exception", "exception"],
  ["move-liquidity", "discretion"],
  ["hold-back", "discretion"],
] as const);
