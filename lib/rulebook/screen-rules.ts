import { z } from "zod";
import { DELETION_REASONS, SECURITY_TYPES } from "../market/line";
import { amount, clauseRef, countries, country, fraction, positiveFraction, rank } from "./fields";

/** `quarterly` screens also apply at a review in which a line's region is not due. */
const cited = { clause: clauseRef, memberClause: clauseRef.optional(), quarterly: z.boolean().optional() };
const namesByCode = z.record(z.string().regex(/^\d+$/, "expected a numeric code"), z.string());
const types = z.array(z.enum(SECURITY_TYPES)).min(1);
const levels = z.strictObject({ enter: positiveFraction, stay: positiveFraction });

function screen<Name extends string, Shape extends z.ZodRawShape>(
  name: Name,
  shape: Shape,
): z.ZodObject<{ screen: z.ZodLiteral<Name> } & typeof cited & Shape, z.core.$strict> {
  return z.strictObject({ screen: z.literal(name), ...cited, ...shape });
}

export const ScreenRule = z.discriminatedUnion("screen", [
  screen("underlying-index", { index: z.string().regex(/^\w[\w.-]*$/, "expected the id of an index") }),
  /** Without `countries`, those of the rulebook's classification. */
  screen("nationality", { countries: countries.optional() }),
  screen("listing-country", { countries }),
  /** An empty list takes any section. `elsewhere` is for a line listed in a country that has no list. */
  screen("market-section", {
    sections: z.record(country, z.array(z.string())),
    elsewhere: z.enum(["pass", "fail"]).optional(),
  }),
  /** `also` adds kinds in some countries, and `clauses` names the clause that bars a kind. */
  screen("security-type", {
    allowed: types,
    also: z.partialRecord(z.enum(SECURITY_TYPES), countries).optional(),
    clauses: z.partialRecord(z.enum(SECURITY_TYPES), clauseRef).optional(),
  }),
  /** `except` lists, by nationality, where a company may list receipts alone. */
  screen("receipt-only", { except: z.record(country, countries) }),
  screen("excluded-subsector", { subsectors: namesByCode }),
  screen("icb-subsector", { reclassificationClause: clauseRef.optional(), subsectors: namesByCode }),
  screen("trbc-activity", { activities: z.record(z.string(), namesByCode) }),
  /** `unlessTimesInclusion` spares a line whose investable cap is more than so many inclusion levels. */
  screen("minimum-free-float", {
    above: fraction,
    byCountry: z.record(country, fraction).optional(),
    unlessTimesInclusion: amount.optional(),
  }),
  screen("voting-rights", { above: fraction }),
  screen("foreign-headroom", { enter: fraction, reviewBelow: fraction }),
  screen("surveillance", { segments: z.record(country, z.string()) }),
  screen("stock-connect", {}),
  screen("hfcaa", { localListings: countries, graceMonths: rank, noticeDays: rank, barMonths: rank }),
  screen("shariah", {}),
  screen("re-entry-bar", {
    reasons: z.partialRecord(
      z.enum([...DELETION_REASONS, "any"]),
      z.strictObject({ months: rank, clause: clauseRef, asNewIssue: z.boolean().optional() }),
    ),
  }),
  screen("trading-days", { missed: rank, sundayMarkets: countries.optional() }),
  screen("liquidity", {
    newIssueClause: clauseRef.optional(),
    moveClause: clauseRef.optional(),
    test: z.enum(["above", "at-least"]),
    of: z.enum(["free-float", "investability"]),
    ...levels.shape,
    byCountry: z.record(country, levels).optional(),
    micro: levels.optional(),
    months: z.strictObject({ enter: rank.max(12), stay: rank.max(12) }),
    minimumDays: rank,
    minimumRecord: z.union([z.strictObject({ months: rank }), z.strictObject({ tradingDays: rank })]),
    highPrice: z
      .strictObject({ clause: clauseRef, priceAbove: amount, investableCapAbove: amount })
      .optional(),
  }),
  /** With `keptUntilOvertaken`, a receipt that is a member stays until its shares are the more liquid. */
  screen("depositary-receipt", { keptUntilOvertaken: z.boolean().optional() }),
]);

export type ScreenRule = z.output<typeof ScreenRule>;
export type ScreenName = ScreenRule["screen"];
export type RuleOf<Name extends ScreenName> = Extract<ScreenRule, { screen: Name }>;
