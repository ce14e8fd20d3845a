export const MARKET_STATUSES = ["developed", "advanced-emerging", "secondary-emerging"] as const;
export type MarketStatus = (typeof MARKET_STATUSES)[number];
