import type { ColumnType } from "../market/own-columns";

export type Measure = ColumnType | "usd" | "country" | "date";

/** The columns that a rule may name without declaring them. The ICB levels and the two caps are worked out. */
export const BUILT_IN_COLUMNS = {
  id: "text",
  name: "text",
  company: "text",
  country: "country",
  listed_in: "country",
  market: "text",
  security_type: "text",
  currency: "text",
  price: "number",
  shares: "number",
  free_float: "fraction",
  foreign_limit: "fraction",
  foreign_held: "fraction",
  public_votes: "fraction",
  icb: "text",
  icb_industry: "text",
  icb_supersector: "text",
  icb_sector: "text",
  trbc: "text",
  isin: "text",
  sedol: "text",
  listed_on: "date",
  surveillance: "flag",
  shariah: "flag",
  stock_connect: "flag",
  nominated: "flag",
  newly_eligible: "flag",
  full_cap: "usd",
  float_cap: "usd",
} as const satisfies Record<string, Measure>;
export type BuiltInColumn = keyof typeof BUILT_IN_COLUMNS;

/** The securities file or a rulebook gives these a meaning of their own, and no rule can test them. */
export const RESERVED_COLUMNS: readonly string[] =
  "date underlying clause equal reclassified_on previous_icb previous_trbc previous_id unpaid_calls tracked_interest votes_per_share unlisted_votes stock_connect_on hfcaa_listed_on hfcaa_cleared_on local_listing_on converts_into deleted_on deleted_for".split(
    " ",
  );

export function isBuiltIn(column: string): column is BuiltInColumn {
  return Object.hasOwn(BUILT_IN_COLUMNS, column);
}
