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
