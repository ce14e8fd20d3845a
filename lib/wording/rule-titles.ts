import type { Evidence, RuleName } from "../engine/evidence";
import type { LimitName } from "../engine/review-result";
import type { Correctable } from "../engine/review-input";
import { countryName } from "../market/country";
import { FIELD_NAMES } from "./explain-ruling";
import { upperFirst } from "./format";
import { columnTitle, groupName } from "./input-names";

export const RULE_TITLES: Readonly<Record<RuleName, string>> = {
  "underlying-index": "Underlying index",
  nationality: "Nationality",
  "listing-country": "Country of listing",
  "market-section": "Market section",
  "security-type": "Kind of security",
  "receipt-only": "Shares listed beside the receipt",
  "excluded-subsector": "Investment vehicles",
  "icb-subsector": "ICB subsector",
  "trbc-activity": "TRBC activity",
  "minimum-free-float": "Free float",
  "voting-rights": "Public votes",
  "foreign-headroom": "Foreign headroom",
  surveillance: "Surveillance",
  "stock-connect": "Stock Connect",
  hfcaa: "HFCAA list",
  shariah: "Shariah compliance",
  "re-entry-bar": "Wait after deletion",
  "trading-days": "Days without a trade",
  liquidity: "Liquidity",
  "depositary-receipt": "Receipt or shares",
  reclassification: "Date of reclassification",
  exception: "Named exception",
  "tracker-stock": "Imputed shares",
  "partly-paid": "Fully paid price",
  "restricted-holding": "Restricted holding",
  "zeroed-listing": "Market cap set to zero",
  correction: "Corrected data",
  "share-exception": "Share count agreed by exception",
  "unreliable-price": "Price ruled unreliable",
  event: "Event since the cut-off",
  restated: "Figure from an event",
  "held-back": "Change held back",
  "inherited-place": "Takes the place of",
  "new-issue": "First day of trading",
  "trading-record": "Trading record",
  "micro-liquidity": "Liquidity for micro",
  "high-price": "Very high price",
  "free-conversion": "Converts freely into",
  "market-data": "Full market cap",
  investability: "Investability",
  "float-band": "Float band",
  "china-a": "A share factor",
  "duplicate-listing": "Countries that hold it",
  tie: "Tie in full market cap",
  "country-weight": "Country weight",
  "entry-rank": "Entry rank",
  "exit-rank": "Exit rank",
  "constant-count": "Constant count",
  "ranking-cap": "Cap for ranking",
  "size-band": "Cumulative position",
  "size-level": "Adjusted size level",
  "minimum-weight": "Share of the region's All-World",
  "inclusion-level": "Inclusion level",
  "exclusion-level": "Exclusion level",
  "micro-size": "Size for micro",
  "micro-position": "Small enough for micro",
  "section-limit": "Segments open to its section",
  "company-cap": "Company cap",
  column: "Screen",
  "ranked-by": "Ranked by",
  "grouped-by": "Grouped by",
  "weighted-by": "Weighted by",
  "group-count": "Places taken in its group",
  "rung-above": "Held by a rung above",
  "weight-base": "Weight before any limit",
  "group-cap": "Weight of its group",
  "joint-limit": "Held down",
  "corporate-action": "Corporate action announced",
};

export const LIMIT_NAMES: Readonly<Record<LimitName, string>> = {
  company: "the company cap",
  largest: "the limit on the largest companies",
  groups: "the ceilings on groups",
  concentration: "the concentration limit",
};

/** With whatever tells it apart from others of its rule. */
export function evidenceTitle({ rule, about, group }: Evidence): string {
  if (about === undefined) return RULE_TITLES[rule];
  if (group !== undefined) return `${RULE_TITLES[rule]}: ${groupName(about, group)}`;
  if (rule === "column") return upperFirst(columnTitle(about));
  if (rule.endsWith("-by")) return `${RULE_TITLES[rule]} ${columnTitle(about)}`;
  if (rule === "joint-limit") return `${RULE_TITLES[rule]} by ${LIMIT_NAMES[about as LimitName]}`;
  if (rule === "correction") return `Corrected ${FIELD_NAMES[about as Correctable]}`;
  return `${RULE_TITLES[rule]}: ${rule === "country-weight" ? countryName(about) : about}`;
}
