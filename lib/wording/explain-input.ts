import type { ReviewDates } from "../rulebook/review-calendar";
import { day } from "./format";
import type { INPUT_TITLES } from "./input-names";

/** What a file is for and which columns it has, for someone about to choose one. */
export function explainInput(
  input: keyof typeof INPUT_TITLES,
  dates: ReviewDates,
): { purpose: string; columns: string } {
  switch (input) {
    case "securities":
      return {
        purpose: `Every line under review, at the close of ${day(dates.cutOff)}. Required.`,
        columns:
          "id, name, country, currency, price, shares; and company, market, free_float, icb, trbc, underlying",
      };
    case "members":
      return {
        purpose: "The lines in the index now. Leave it out to launch a new index.",
        columns: "id; and investability, capping_factor",
      };
    case "fx":
      return {
        purpose: "Units of each currency per US dollar. Needed unless every price is in USD.",
        columns: "currency, per_usd; and date",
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
