import type { MarketEventType } from "../../market/market-event";
import { together } from "../../wording/format";

/** The kinds of work that a committee can delegate. Their keys are stored. */
export const SCOPES = {
  actions: {
    title: "Splits, consolidations, scrip and rights issues, and capital repayments",
    short: "corporate actions",
    types: ["split", "consolidation", "scrip", "rights", "capital_repayment"],
  },
  shares: { title: "Changes of shares in issue", short: "share changes", types: ["shares"] },
  floats: { title: "Changes of free float", short: "float changes", types: ["free_float"] },
  classifications: { title: "Changes of ICB subsector", short: "ICB changes", types: ["icb_change"] },
  quarters: {
    title: "Quarterly updates from securities files",
    short: "quarterly updates",
    types: ["quarterly_update"],
  },
  suspensions: {
    title: "Holding a suspended line at its price, and pricing it again",
    short: "suspensions",
    types: ["suspension", "relisting"],
  },
} as const satisfies Record<string, { title: string; short: string; types: readonly MarketEventType[] }>;

export type Scope = keyof typeof SCOPES;
export const ALL_SCOPES = Object.keys(SCOPES) as Scope[];

/** Undefined for an event that is never routine. */
export function scopeOf(type: MarketEventType): Scope | undefined {
  return ALL_SCOPES.find((scope) => (SCOPES[scope].types as readonly string[]).includes(type));
}

export function describeScope(scope: readonly Scope[]): string {
  return together(scope.map((own) => SCOPES[own].short));
}
