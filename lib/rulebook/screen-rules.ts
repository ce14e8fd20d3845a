import { z } from "zod";
import { UNDERLYING_INDICES } from "../market/line";
import { clauseRef, country, fraction } from "./fields";

const cited = { clause: clauseRef, memberClause: clauseRef.optional() };
const namesByCode = z.record(z.string().regex(/^\d+$/, "expected a numeric code"), z.string());

export const ScreenRule = z.discriminatedUnion("screen", [
  z.strictObject({ screen: z.literal("underlying-index"), ...cited, index: z.enum(UNDERLYING_INDICES) }),
  z.strictObject({ screen: z.literal("listing-country"), ...cited, countries: z.array(country).min(1) }),
  z.strictObject({
    screen: z.literal("market-section"),
    ...cited,
    sections: z.record(country, z.array(z.string()).min(1)),
  }),
  z.strictObject({
    screen: z.literal("icb-subsector"),
    ...cited,
    reclassificationClause: clauseRef.optional(),
    subsectors: namesByCode,
  }),
  z.strictObject({
    screen: z.literal("trbc-activity"),
    ...cited,
    activities: z.record(z.string(), namesByCode),
  }),
  z.strictObject({ screen: z.literal("minimum-free-float"), ...cited, above: fraction }),
]);

export type ScreenRule = z.output<typeof ScreenRule>;
export type ScreenName = ScreenRule["screen"];
export type RuleOf<Name extends ScreenName> = Extract<ScreenRule, { screen: Name }>;

const UNIVERSE_SCREENS: readonly ScreenName[] = ["underlying-index", "listing-country", "market-section"];

/**
 * A line that fails a universe screen is outside the review and adds nothing to its company's full cap.
 * One that fails any other screen still adds to it, but cannot be a constituent.
 */
export function definesUniverse(rule: ScreenRule): boolean {
  return UNIVERSE_SCREENS.includes(rule.screen);
}
