import { z } from "zod";
import { amount, clauseRef, country, fraction, positiveFraction, rank } from "./fields";

const Removal = z.strictObject({
  /** `announcement`: the day after it. `decided`: the date and price are a person's to record. */
  timing: z.enum(["announcement", "decided"]),
  /** The acceptances at which a bid's target leaves. */
  acceptance: positiveFraction.optional(),
  clauses: z.strictObject({
    delisting: clauseRef,
    timing: clauseRef,
    merger: clauseRef,
    takeover: clauseRef,
    underlying: clauseRef,
    vacancy: clauseRef,
    pending: clauseRef.optional(),
  }),
});

/** `tradingDay` is the one after whose close a new issue joins. */
const entry = { clause: clauseRef, tradingDay: rank };
const FastEntry = z.discriminatedUnion("method", [
  z.strictObject({ method: z.literal("waits"), clause: clauseRef }),
  /** It joins whenever it joins `index`. */
  z.strictObject({ method: z.literal("with"), clause: clauseRef, index: z.string() }),
  z.strictObject({
    method: z.literal("rank"),
    ...entry,
    within: rank,
    among: z.enum(["members", "universe"]),
    /** The committee may leave a qualifying issue out. */
    optional: z.boolean().optional(),
    countryClause: clauseRef.optional(),
    recapClause: clauseRef.optional(),
  }),
  z.strictObject({
    method: z.literal("country-share"),
    ...entry,
    atLeast: positiveFraction,
    byCountry: z.record(country, positiveFraction).optional(),
    offeringClause: clauseRef,
  }),
  z.strictObject({
    method: z.literal("levels"),
    ...entry,
    clauses: z.strictObject({
      levels: clauseRef,
      offering: clauseRef,
      demutualisation: clauseRef,
      chinaA: clauseRef,
    }),
  }),
]);

/** What happens to an index between its reviews. */
export const Maintenance = z
  .strictObject({
    removal: Removal,
    /** When a buyer from outside the index takes the place. */
    acquirer: z.enum(["never", "eligible", "outranks-reserve"]),
    /** With this, a vacancy is filled from the reserve list, which gains `refillBy` names when `refillAt` are left. */
    replacement: z.strictObject({
      rankedDaysBefore: rank,
      refillAt: rank,
      refillBy: rank,
      refillClause: clauseRef,
    }),
    fastEntry: FastEntry,
    spinOff: z.strictObject({
      clause: clauseRef,
      /** Which new company stays. `rebalance`: an eligible one, and then the smallest members leave. */
      keeps: z.enum(["all", "eligible", "above-smallest", "rebalance", "as-underlying", "none"]),
      /** Business days between the ranking and the close after which the smallest leave. */
      noticeDays: rank.optional(),
      /** Trading days for which an ineligible security is held. */
      ineligibleDays: rank.optional(),
      /** The new company stays until a review at which it has so long a record. Both are then tested again. */
      retestMonths: rank.optional(),
    }),
    suspension: z.strictObject({
      clause: clauseRef,
      limit: z.strictObject({ days: rank, clause: clauseRef }).optional(),
      /** In place of that under `replacement`. */
      rankedDaysBefore: rank.optional(),
      reinstateClause: clauseRef.optional(),
    }),
    shares: z.strictObject({
      clause: clauseRef,
      above: fraction,
      /** A full review takes no smaller change either. */
      atReview: z.boolean().optional(),
      large: z
        .strictObject({ atLeast: fraction, value: amount, noticeDays: rank, clause: clauseRef })
        .optional(),
    }),
    /** With `above`, in points, a change waits for the quarter. Without, it is made at once. */
    float: z.strictObject({ clause: clauseRef, above: fraction.optional() }),
    clauses: z.strictObject({
      actions: clauseRef,
      icb: clauseRef,
      sanctions: clauseRef.optional(),
      stockConnect: clauseRef.optional(),
    }),
  })
  .partial();
export type Maintenance = z.output<typeof Maintenance>;
