import { z } from "zod";
import { byColumn, inOneForm, isSection } from "./check-settings";
import { clauseRef, clausesFor, positiveFraction, rank, slug } from "./fields";

const Base = z.strictObject({
  /** A column of figures, one of the two caps, or `equal`. */
  by: z.string(),
  inverse: z.boolean().optional(),
  times: z.string().optional(),
  clause: clauseRef.optional(),
});
export const WeightingFile = inOneForm<z.output<typeof Base>>((written) =>
  isSection(written) ? Base : z.string().transform((by) => ({ by })),
);
/** What a company's weight is in proportion to, before any limit. */
export type WeightBase = Omit<z.output<typeof Base>, "clause">;

const heavy = { above: positiveFraction, total: positiveFraction, clause: clauseRef.optional() };
const ConcentrationFile = z.discriminatedUnion("method", [
  z.strictObject({ method: z.literal("blend"), ...heavy }),
  z.strictObject({ method: z.literal("scale"), ...heavy, to: positiveFraction, others: positiveFraction }),
  z.strictObject({ method: z.literal("scale-in-order"), ...heavy, to: positiveFraction }),
  z.strictObject({ method: z.literal("cut-one"), ...heavy, others: positiveFraction }),
]);
/** The companies above `above` may together hold `total`. */
export type Concentration = z.output<typeof ConcentrationFile>;

/** A rulebook may have one of these. */
export const JOINT_LIMITS = ["groups", "concentration", "largest"] as const;

export const CappingFile = z.strictObject({
  company: positiveFraction.optional(),
  trigger: positiveFraction.optional(),
  ranks: z.array(positiveFraction).min(1).optional(),
  groups: byColumn(positiveFraction).optional(),
  concentration: ConcentrationFile.optional(),
  largest: z.strictObject({ count: rank, total: positiveFraction, clause: clauseRef.optional() }).optional(),
  clause: clauseRef.optional(),
  clauses: clausesFor(
    "cap",
    "largest",
    "groups",
    "concentration",
    "prices",
    "actions",
    "lateActions",
    "tooFew",
  ),
});

export const OtherWeightingsFile = z
  .array(
    z.strictObject({
      id: slug.max(80),
      name: z.string().optional(),
      weighting: WeightingFile.optional(),
      capping: CappingFile.optional(),
      clause: clauseRef.optional(),
    }),
  )
  .max(10, "give at most 10 other weightings");
