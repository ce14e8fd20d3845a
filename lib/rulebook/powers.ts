import { z } from "zod";
import { clauseRef, positiveFraction, rank } from "./fields";

/** Those that need no setting but their clause. */
const PLAIN = [
  "exclude-line",
  "include-significant",
  "share-exception",
  "zero-listing",
  "determination",
  "exception",
] as const;

/** Something that a clause lets people decide, with its scope and limits. */
export const Power = z.discriminatedUnion("power", [
  z.strictObject({ power: z.enum(PLAIN), clause: clauseRef }),
  /** With `postponeClause`, the change can be put off instead of dropped. */
  z.strictObject({ power: z.literal("hold-back"), clause: clauseRef, postponeClause: clauseRef.optional() }),
  z.strictObject({
    power: z.literal("move-liquidity"),
    clause: clauseRef,
    direction: z.enum(["either", "lower"]),
    /** The narrowest thing that it can apply to. */
    scope: z.enum(["region", "country"]),
    atMost: positiveFraction.optional(),
    statementDays: rank.optional(),
  }),
]);
export type Power = z.output<typeof Power>;
export type PowerName = Power["power"];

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
