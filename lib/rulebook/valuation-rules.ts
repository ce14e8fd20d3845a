import { z } from "zod";
import { HOLDER_TYPES } from "../market/holding";
import { clauseRef, country, fraction, positiveFraction } from "./fields";

/** How lines are valued and joined into companies. A setting that is only a clause switches its rule on. */
export const Valuation = z.strictObject({
  /** Securities that count under a country other than their own, at their price there. */
  exceptions: z
    .array(
      z.strictObject({
        isin: z.string(),
        name: z.string(),
        country,
        currency: z.string(),
        clause: clauseRef,
      }),
    )
    .optional(),
  trackerStocks: clauseRef.optional(),
  partlyPaid: clauseRef.optional(),
  /** Lines outside the universe add to an eligible company's full cap too. */
  everyListedLine: clauseRef.optional(),
  /** A company held in n countries counts for 1/n in each. */
  duplicateListings: clauseRef.optional(),
});

const holderTypes = z.array(z.enum(HOLDER_TYPES));

/** Without any of these, investability is the lower of free float and the foreign ownership limit. */
export const Investability = z.strictObject({
  ignoreForeignLimits: clauseRef.optional(),
  floatDecimals: z.int().min(0).max(18).optional(),
  chinaA: z.strictObject({ factor: positiveFraction, clause: clauseRef }).optional(),
  holders: z
    .strictObject({
      clause: clauseRef,
      restricted: holderTypes,
      restrictedIfLarge: holderTypes,
      largeAt: fraction,
      releasedBelow: fraction,
    })
    .optional(),
  bands: z
    .strictObject({
      wholePercentTo: fraction,
      /** The top of each band above that, which is also its weight. */
      tops: z.array(positiveFraction).min(1),
      margin: fraction,
      clauses: z.strictObject({ band: clauseRef, margin: clauseRef, limit: clauseRef }),
    })
    .optional(),
});
