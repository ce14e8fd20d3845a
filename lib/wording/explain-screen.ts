import { countryName } from "../market/country";
import type { RuleOf, ScreenRule } from "../rulebook/screen-rules";
import { securityName } from "./explain-evidence";
import { counted, either, grouped, threshold, usd } from "./format";

function byCountry<Value>(
  values: Readonly<Record<string, Value>> | undefined,
  describe: (value: Value) => string,
): string[] {
  return Object.entries(values ?? {})
    .map(([country, value]) => `${countryName(country)}: ${describe(value)}`)
    .sort();
}

/** A screen's settings, a line each. Empty if it has none. */
export function screenValues(rule: ScreenRule): string[] {
  switch (rule.screen) {
    case "underlying-index":
      return [rule.index];
    case "listing-country":
      return [either(rule.countries.map(countryName))];
    case "market-section":
      return byCountry(rule.sections, (sections) => either(sections) || "any section");
    case "security-type":
      return [
        `Everywhere: ${either(rule.allowed.map(securityName))}`,
        ...Object.entries(rule.also ?? {}).map(
          ([type, countries]) => `In ${countries.join(", ")}: ${securityName(type)}`,
        ),
      ];
    case "excluded-subsector":
    case "icb-subsector":
      return Object.entries(rule.subsectors).map(([code, name]) => `${code} ${name}`);
    case "trbc-activity":
      return Object.entries(rule.activities).flatMap(([icb, activities]) =>
        Object.entries(activities).map(([code, name]) => `In ${icb}: ${code} ${name}`),
      );
    case "minimum-free-float":
      return [
        `More than ${threshold(rule.above)}`,
        ...byCountry(rule.byCountry, (above) => `more than ${threshold(above)}`),
        ...(rule.unlessTimesInclusion
          ? [`Unless it is worth over ${grouped(rule.unlessTimesInclusion)} inclusion levels`]
          : []),
      ];
    case "voting-rights":
      return [`More than ${threshold(rule.above)}, for developed nationalities`];
    case "foreign-headroom":
      return [
        `At least ${threshold(rule.enter)} to enter; a member under ${threshold(rule.reviewBelow)} needs a decision`,
      ];
    case "surveillance":
      return byCountry(rule.segments, String);
    case "hfcaa":
      return [
        `${counted(rule.graceMonths, "month")} to find a local listing; ${counted(rule.noticeDays, "day")} of notice; barred for ${counted(rule.barMonths, "month")}`,
      ];
    case "re-entry-bar":
      return Object.entries(rule.reasons).map(
        ([reason, { months }]) =>
          `${counted(months, "month")}${reason === "any" ? "" : ` after ${reason === "trading" ? "days without a trade" : reason}`}`,
      );
    case "trading-days":
      return [`Fewer than ${rule.missed} in a year`];
    case "liquidity":
      return liquidityValues(rule);
    case "nationality":
    case "receipt-only":
    case "stock-connect":
    case "shariah":
    case "depositary-receipt":
      return [];
  }
}

function liquidityValues(rule: RuleOf<"liquidity">): string[] {
  const { months, micro, minimumRecord: record, highPrice } = rule;
  const levels = ({ enter, stay }: { enter: string; stay: string }): string =>
    `${threshold(enter)} to enter, ${threshold(stay)} to stay`;
  return [
    `Median daily turnover ${rule.test === "above" ? "above" : "of at least"} ${levels(rule)}`,
    ...byCountry(rule.byCountry, levels),
    ...(micro ? [`Micro: ${levels(micro)}`] : []),
    `In ${months.enter} months of 12 to enter, ${months.stay} to stay`,
    `A new issue needs ${"months" in record ? counted(record.months, "month") : counted(record.tradingDays, "trading day")}`,
    ...(highPrice
      ? [
          `A member is spared above ${usd(highPrice.priceAbove)} a share or ${usd(highPrice.investableCapAbove)}`,
        ]
      : []),
  ];
}
