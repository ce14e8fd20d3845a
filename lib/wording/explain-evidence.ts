import type { Evidence, Outcome, RuleName } from "../engine/evidence";
import { countryName } from "../market/country";
import {
  counted,
  day,
  either,
  grouped,
  ordinal,
  percent,
  percentAgainst,
  threshold,
  usd,
  usdAgainst,
} from "./format";
import { inputName, isFileInput } from "./input-names";

export const OUTCOME_LABELS: Readonly<Record<Outcome, string>> = {
  pass: "Pass",
  fail: "Fail",
  "not-tested": "Not tested",
  unknown: "Missing",
  applied: "Applied",
  "not-applied": "Not applied",
};

const SECURITY_NAMES: Readonly<Record<string, string>> = {
  dr: "depositary receipt",
  china_a: "A share",
  loan_stock: "loan stock",
};

/** For rules that have no threshold to show. */
const NEEDED: Partial<Record<RuleName, string>> = {
  "market-data": "Price, shares and exchange rate known",
  investability: "Free float known",
  nationality: "A classified country",
  "market-section": "A country with a qualifying exchange",
  hfcaa: "Not on the list",
  "ranked-by": "Any value",
  "grouped-by": "Any value",
  "rung-above": "None",
  "trbc-activity": "Any code",
};

export function securityName(type: string): string {
  return SECURITY_NAMES[type] ?? type;
}

export function measuredValue(evidence: Evidence): string {
  const { measured, needs, outcome, unit, threshold: limit } = evidence;
  if (measured === null) {
    if (needs === undefined) return "None";
    if (outcome === "fail") return "Blank";
    return outcome === "not-tested" && !isFileInput(needs) ? `No ${needs} given` : `No ${inputName(needs)}`;
  }
  if (unit === "fraction")
    return limit && limit !== "0" && evidence.rule !== "correction"
      ? percentAgainst(measured, limit)
      : percent(measured);
  if (unit === "usd" && limit) return usdAgainst(measured, limit);
  return measured
    .split(";")
    .map((value) => spell(value, evidence))
    .join(", ");
}

/** The alternatives of a rule that has too many of them to name in a sentence. */
export function longListIn(evidence: Evidence): string[] | null {
  const { test, threshold: limit } = evidence;
  const choices = (test === "one-of" || test === "none-of") && limit !== null ? limit.split(";") : [];
  return choices.length > 3 ? choices.map((choice) => spell(choice, evidence)) : null;
}

export function requiredValue(evidence: Evidence): string {
  const { rule, test, threshold: limit, unit, outcome } = evidence;
  if (rule === "correction" || rule === "share-exception" || (rule === "restated" && limit !== null))
    return `The file had ${limit === null ? "none" : spell(limit, evidence)}`;
  if (rule === "joint-limit" && limit) return `${threshold(limit)} together`;
  if (limit === null) {
    if (rule === "column")
      return test === "none-of" ? "Not on the rulebook's list" : "On the rulebook's list";
    if (rule === "restricted-holding") return outcome === "applied" ? "Any size" : "Never restricted";
    return rule === "trbc-activity" && outcome === "not-applied"
      ? "Not needed in this subsector"
      : (NEEDED[rule] ?? "–");
  }
  const listed = longListIn(evidence);
  const value = either(limit.split(";").map((choice) => spell(choice, evidence)));
  switch (test) {
    case "one-of":
    case "present":
      return listed ? `One of ${listed.length} listed` : value;
    case "none-of":
      return listed ? `None of ${listed.length} listed` : `Not ${value}`;
    case "above":
      return unit !== "date"
        ? `More than ${value}`
        : rule === "reclassification"
          ? `Set aside if after ${value}`
          : `After ${value}`;
    case "below":
      return unit === "rank"
        ? `Above ${value}`
        : unit === "days" || unit === "count"
          ? `Fewer than ${value}`
          : `Less than ${value}`;
    case "at-most":
      return unit === "rank" ? `${value} or above` : unit === "date" ? `By ${value}` : `At most ${value}`;
    case "at-least":
      return unit === "date" ? `From ${value}` : `At least ${value}`;
    case "equals":
      if (rule === "tie") return "Equal to a neighbour's";
      return rule === "float-band" ? `Held at ${value}` : unit === "flag" ? value : `Exactly ${value}`;
  }
}

function spell(value: string, { unit, rule }: Evidence): string {
  switch (unit) {
    case "country":
      return countryName(value);
    case "fraction":
      return threshold(value);
    case "rank":
      return ordinal(Number(value));
    case "count":
      return counted(Number(value), "company", "companies");
    case "months":
      return counted(Number(value), "month");
    case "days":
      return counted(Number(value), "day");
    case "usd":
      return usd(value);
    case "date":
      return day(value);
    case "flag":
      return value === "true" ? "Yes" : "No";
    case "number":
      return grouped(value);
    case "text":
    case "code":
      return rule === "security-type" ? securityName(value) : value;
  }
}
