import type { Evidence } from "../engine/evidence";
import { countryName } from "../market/country";
import { measuredValue, requiredValue } from "./explain-evidence";
import { counted, day, lowerFirst, threshold, usd } from "./format";
import { columnTitle, inputName } from "./input-names";
import { RULE_TITLES } from "./rule-titles";

const RECEIPT_FAILURES: Readonly<Record<string, string>> = {
  "shares are illiquid": "A receipt stands in only for illiquid shares, and these are liquid",
  "shares are held": "Is a receipt for shares that can be held themselves",
  "the other is held": "Waits for a full review, because a receipt and its shares are never both held",
  "same time zone": "The receipt trades in another time zone than the shares",
  "more liquid": "Of its company's receipt and shares, the other is held as the more liquid",
};

/** Why a rule kept a line out, as the start of a sentence. */
export function explainFailure(evidence: Evidence): string {
  const { rule, outcome, needs, measured, about = "", liquidity } = evidence;
  if (outcome === "unknown") return `Cannot be judged, because its ${inputName(needs ?? "data")} is missing`;
  const found = measuredValue(evidence);
  const required = requiredValue(evidence);
  const limit = evidence.threshold ?? "";
  if (liquidity) {
    const months = liquidity.medians.filter((median) => median !== null).length;
    if (months === 0) return "Has no month with enough trading days for the liquidity test";
    const level = `${liquidity.test === "above" ? "above" : "at least"} ${threshold(liquidity.threshold)}`;
    return `Median turnover was ${level} in ${measured} of ${counted(months, "month")}; ${liquidity.newIssue ? "a new issue needs them all" : `it needs ${limit}`}`;
  }
  switch (rule) {
    case "column":
    case "ranked-by":
    case "grouped-by":
    case "weighted-by": {
      const column = columnTitle(about);
      if (measured === null)
        return `Its ${column} is blank${rule === "column" ? "" : `, so it cannot be ${rule.slice(0, -3)}`}`;
      if (rule === "weighted-by") return `Its ${column} is ${found}, and a weight needs one above zero`;
      if (evidence.test === "none-of") return `Its ${column} is ${found}, which is excluded`;
      if ((evidence.test === "one-of" && limit.split(";").length > 3) || evidence.threshold === null)
        return `Its ${column} is ${found}, which is not one that qualifies`;
      if (evidence.unit === "flag") return `Is ${measured === "true" ? "" : "not "}marked as ${column}`;
      return `Its ${column} is ${found}; it must be ${evidence.test === "one-of" ? required : lowerFirst(required)}`;
    }
    case "underlying-index":
      return `Not in the underlying ${required} index`;
    case "nationality":
      return `Its nationality is ${found}, which the index does not cover`;
    case "listing-country":
      return `Listed in ${found}${limit.split(";").length > 3 ? ", which the index does not cover" : `; the index takes only ${required}`}`;
    case "market-section":
      if (evidence.unit === "country") return `Listed in ${found}, where no exchange qualifies`;
      return `Trades on ${found}${limit.split(";").length > 3 ? ", which does not qualify" : `; the index takes only ${required}`}`;
    case "security-type":
      return `Its kind, ${found}, does not qualify here`;
    case "receipt-only":
      return "Its company lists only depositary receipts";
    case "excluded-subsector":
      return `ICB subsector ${found} is one of investment vehicles`;
    case "icb-subsector":
      return `ICB subsector ${found} is not one that qualifies`;
    case "trbc-activity":
      if (evidence.test === "present") return "Has no TRBC code, which every line needs";
      return `${measured === null ? "Has no TRBC code" : `TRBC activity is ${found}`}; its subsector needs ${required}`;
    case "surveillance":
      return "Is under surveillance by its exchange";
    case "shariah":
      return "Is not Shariah compliant";
    case "stock-connect":
      return evidence.unit === "date"
        ? `Joined Stock Connect on ${found}, after ${day(limit)}`
        : "Cannot be bought through Stock Connect";
    case "hfcaa":
      if (about === "switch") return "Is on the HFCAA list, so its local line takes its place";
      if (about === "deletion") return "Is on the HFCAA list, and no local listing was announced in time";
      return limit ? `Was on the HFCAA list, so it cannot join before ${day(limit)}` : "Is on the HFCAA list";
    case "re-entry-bar":
      return `Was deleted earlier, and cannot return before ${day(limit)}`;
    case "trading-days":
      return `Did not trade on ${found} of the past year; ${limit} is too many`;
    case "trading-record":
      return evidence.unit === "date"
        ? `Is a new issue that will have traded for ${about} only on ${found}`
        : `Is a new issue with ${found} of trading; it needs ${limit}`;
    case "depositary-receipt":
      return RECEIPT_FAILURES[about] ?? "";
    case "exception":
      return `${about} counts only through its line in ${required}`;
    case "zeroed-listing":
      return "Is a secondary listing whose market cap has been set to zero";
    case "event":
      return `Is out of reach since “${about}”`;
    case "unreliable-price":
      return "Is excluded, because its price has been ruled unreliable";
    case "held-back":
      return "Its addition is held back, because it came under surveillance after the announcement";
    case "country-weight":
      return `${countryName(about)} would weigh ${found} of the index; it needs ${required.toLowerCase()}`;
    case "inclusion-level":
      return `Its investable cap of ${found} is not above the inclusion level, ${usd(limit)}`;
    case "exclusion-level":
      return `Its investable cap of ${found} is below the exclusion level, ${usd(limit)}`;
    case "micro-size":
      return `Its investable cap is ${found}; micro needs ${required.toLowerCase()}`;
    case "micro-position":
      return "Its company is too large for micro";
    case "minimum-weight":
      return `It is ${found} of the region's All-World, and a larger segment needs ${required.toLowerCase()}`;
    case "section-limit":
      return `Lines on ${about} can only be ${required}`;
    default:
      return `${RULE_TITLES[rule]} is ${found}; it must be ${required.toLowerCase()}`;
  }
}
