import { countryName } from "../market/country";
import { icbName } from "../market/icb";
import { isBuiltIn } from "../rulebook/built-in-columns";

const NAMES: Readonly<Record<string, string>> = {
  price: "price",
  shares: "share count",
  fx: "exchange rate",
  free_float: "free float",
  icb: "ICB code",
  trbc: "TRBC code",
  market: "market section",
  underlying: "underlying index membership",
  "underlying-members": "members of the underlying index",
  volumes: "daily volumes",
  adjustments: "index adjustments",
  public_votes: "public votes",
  foreign_limit: "foreign ownership limit",
  foreign_held: "foreign holding",
  surveillance: "surveillance status",
  shariah: "Shariah status",
  stock_connect: "Stock Connect status",
  hfcaa_listed_on: "HFCAA status",
  converts_into: "conversion right",
  listed_on: "listing date",
};

/** What people call the input that a rule needs. */
export function inputName(needs: string): string {
  return NAMES[needs] ?? columnTitle(needs);
}

/** Whether it is a file of its own, and not a column of the securities file. */
export function isFileInput(needs: string): boolean {
  return ["volumes", "adjustments", "underlying-members"].includes(needs);
}

export const INPUT_TITLES = {
  securities: "Securities",
  members: "Current members",
  fx: "Exchange rates",
  volumes: "Daily volumes",
  holders: "Holders",
  adjustments: "Index adjustments",
  cappingPrices: "Capping prices",
  actions: "Corporate actions",
  source: "Underlying index",
  above: "Members of the rungs above",
  events: "Events since the cut-off",
  handover: "Carried from the last review",
} as const;

const COLUMN_TITLES: Readonly<Record<string, string>> = {
  full_cap: "full market cap",
  float_cap: "investable cap",
  listed_in: "country of listing",
  icb: "ICB subsector",
  icb_industry: "ICB industry",
  icb_supersector: "ICB supersector",
  icb_sector: "ICB sector",
  trbc: "TRBC code",
  isin: "ISIN",
  sedol: "SEDOL",
};

/** A column as a sentence names it: `dividend_yield` is the dividend yield. */
export function columnTitle(column: string): string {
  return COLUMN_TITLES[column] ?? column.replaceAll("_", " ");
}

/** The value that the companies of a group share. */
export function groupName(column: string, value: string): string {
  if (column === "country" || column === "listed_in") return countryName(value);
  return isBuiltIn(column) && column.startsWith("icb") ? icbName(value) : value;
}
