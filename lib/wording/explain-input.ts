import { sourceColumn } from "../engine/column-value";
import { columnsNeeded } from "../rulebook/columns";
import type { ReviewDates } from "../rulebook/review-calendar";
import type { Rulebook } from "../rulebook/rulebook";
import type { ScreenName } from "../rulebook/screen-rules";
import { day } from "./format";
import type { INPUT_TITLES } from "./input-names";

export interface InputHelp {
  purpose: string;
  columns: string;
}

const SCREEN_COLUMNS: Partial<Record<ScreenName, string>> = {
  "underlying-index": "underlying",
  "listing-country": "listed_in",
  "market-section": "market",
  "security-type": "security_type",
  "excluded-subsector": "icb",
  "icb-subsector": "icb",
  "trbc-activity": "trbc",
  "voting-rights": "public_votes",
  "foreign-headroom": "foreign_limit, foreign_held",
  surveillance: "surveillance",
  "stock-connect": "stock_connect",
  hfcaa: "hfcaa_listed_on",
  shariah: "shariah",
  "re-entry-bar": "deleted_on, deleted_for",
  liquidity: "listed_on",
};

const ALWAYS = ["id", "name", "country", "currency", "price", "shares", "full_cap", "float_cap"];

/** The optional columns of the securities file that an index's rules read most. */
export function optionalColumns(rulebook: Rulebook): string {
  const { screens, selection, valuation, subIndices, where = [] } = rulebook;
  const named = [...where, ...columnsNeeded(rulebook)]
    .map(({ column }) => sourceColumn(column))
    .filter((column) => !ALWAYS.includes(column));
  const columns = [
    "company",
    "free_float",
    ...screens.map(({ screen }) => SCREEN_COLUMNS[screen]),
    subIndices?.by && "icb",
    valuation?.exceptions && "isin",
    selection.method === "nominated" && "nominated, market",
    selection.method === "size-bands" && selection.interimMonths && "newly_eligible",
    ...named,
    ...Object.keys(rulebook.columns ?? {}).filter((column) => !ALWAYS.includes(column)),
  ];
  return [...new Set(columns.filter(Boolean))].join(", ");
}

/** What a file is for and which columns it has, for someone about to choose one. */
export function explainInput(
  input: Exclude<keyof typeof INPUT_TITLES, "source" | "above" | "handover" | "events">,
  dates: ReviewDates,
  optional: string,
): InputHelp {
  switch (input) {
    case "securities":
      return {
        purpose: `Every line under review, at the close of ${day(dates.cutOff)}.`,
        columns: `id, name, country, currency, price, shares; and ${optional}`,
      };
    case "members":
      return {
        purpose: "The lines in the index now. Leave it out to launch a new index.",
        columns: "id; and segment, investability, capping_factor",
      };
    case "fx":
      return {
        purpose: "Units of each currency per US dollar. Needed unless every price is in USD.",
        columns: "currency, per_usd; and date",
      };
    case "volumes":
      return {
        purpose: `Shares traded each day, for the test's twelve months and on to ${day(dates.cutOff)}. Without it, liquidity needs a waiver.`,
        columns: "id, date, volume; and shares, suspended",
      };
    case "holders":
      return {
        purpose: "Who holds each line. Where a line is listed here, its free float is worked out from this.",
        columns: "id, holder, type, stake; and locked_until, was_restricted",
      };
    case "adjustments":
      return {
        purpose:
          "How far each region's index, and the micro index, has moved since its levels were set: 1.08 for a rise of 8%.",
        columns: "index, factor",
      };
    case "cappingPrices":
      return {
        purpose: `Closing prices of ${day(dates.capping ?? dates.cutOff)}. Weights are indicative until they are loaded.`,
        columns: "id, price; and date",
      };
    case "actions":
      return {
        purpose:
          "Any splits, rights issues and repayments that go ex between the cut-off and the effective date.",
        columns: "id, ex_date, type, announced_on; and ratio, amount",
      };
  }
}
