import type { Evidence, Outcome, RuleName } from "../engine/evidence";
import { countryName } from "../market/country";
import { day, either, ordinal, percent, percentAgainst, threshold, usd } from "./format";
import { inputName } from "./input-names";

export const RULE_TITLES: Readonly<Record<RuleName, string>> = {
  "underlying-index": "Underlying index",
  "listing-country": "Country of listing",
  "market-section": "Market section",
  "icb-subsector": "ICB subsector",
  "trbc-activity": "TRBC activity",
  "minimum-free-float": "Free float",
  reclassification: "Date of reclassification",
  "market-data": "Full market cap",
  investability: "Investability",
  tie: "Tie in full market cap",
  "entry-rank": "Entry rank",
  "exit-rank": "Exit rank",
  "constant-count": "Constant count",
  "size-band": "Cumulative position",
  "company-cap": "Company cap",
  "corporate-action": "Corporate action announced",
};

export const OUTCOME_LABELS: Readonly<Record<Outcome, string>> = {
  pass: "Pass",
  fail: "Fail",
  "not-tested": "Not tested",
  unknown: "Missing",
  applied: "Applied",
  "not-applied": "Not applied",
};

export function measuredValue(evidence: Evidence): string {
  const { measured, needs, outcome, unit } = evidence;
  if (measured === null) {
    if (needs === undefined) return "None";
    return outcome === "not-tested" ? `No ${needs} column` : `No ${inputName(needs)}`;
  }
  if (unit === "fraction")
    return evidence.threshold ? percentAgainst(measured, evidence.threshold) : percent(measured);
  return measured
    .split(";")
    .map((value) => spell(value, unit))
    .join(", ");
}

/** The alternatives of a rule that has too many of them to name in a sentence. */
export function longListIn({ test, threshold: limit, unit }: Evidence): string[] | null {
  const choices = test === "one-of" && limit !== null ? limit.split(";") : [];
  return choices.length > 3 ? choices.map((choice) => spell(choice, unit)) : null;
}

export function requiredValue(evidence: Evidence): string {
  const { rule, test, threshold: limit, unit, outcome } = evidence;
  if (limit === null) {
    if (rule === "market-data") return "Price, shares and exchange rate known";
    if (rule === "investability") return "Free float known";
    return outcome === "not-applied" ? "Not needed in this subsector" : "Any code";
  }
  const value = spell(limit, unit);
  switch (test) {
    case "one-of":
    case "present": {
      const listed = longListIn(evidence);
      return listed
        ? `One of ${listed.length} listed`
        : either(limit.split(";").map((choice) => spell(choice, unit)));
    }
    case "above":
      return unit === "date" ? `Set aside if after ${value}` : `More than ${value}`;
    case "below":
      return unit === "rank" ? `Above ${value}` : `Less than ${value}`;
    case "at-most":
      return unit === "rank" ? `${value} or above` : unit === "date" ? `By ${value}` : `At most ${value}`;
    case "equals":
      return rule === "tie" ? "Equal to a neighbour's" : `Exactly ${value}`;
  }
}

/** Why a screen kept a line out, as the start of a sentence. */
export function explainFailure(evidence: Evidence): string {
  const { rule, outcome, needs, measured } = evidence;
  if (outcome === "unknown") return `Cannot be judged, because its ${inputName(needs ?? "data")} is missing`;
  const found = measuredValue(evidence);
  const required = requiredValue(evidence);
  switch (rule) {
    case "underlying-index":
      return `Not in the underlying ${required} index`;
    case "listing-country":
      return `Listed in ${found}; the index takes only ${required}`;
    case "market-section":
      return `Trades on ${found}; the index takes only ${required}`;
    case "icb-subsector":
      return `ICB subsector ${found} is not one that qualifies`;
    case "trbc-activity":
      if (evidence.test === "present") return "Has no TRBC code, which every line needs";
      return `${measured === null ? "Has no TRBC code" : `TRBC activity is ${found}`}; its subsector needs ${required}`;
    default:
      return `${RULE_TITLES[rule]} is ${found}; it must be ${required.toLowerCase()}`;
  }
}

function spell(value: string, unit: Evidence["unit"]): string {
  switch (unit) {
    case "country":
      return value.includes(";") ? value : countryName(value);
    case "fraction":
      return threshold(value);
    case "rank":
      return ordinal(Number(value));
    case "count":
      return `${value} companies`;
    case "usd":
      return usd(value);
    case "date":
      return day(value);
    case "text":
    case "code":
      return value;
  }
}
