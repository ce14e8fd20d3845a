import { countryName } from "../market/country";
import { reviewMonthNames } from "../rulebook/review-calendar";
import type { Rulebook } from "../rulebook/rulebook";
import type { ScreenRule } from "../rulebook/screen-rules";
import { RULE_TITLES } from "./explain-evidence";
import { either, ordinal, threshold } from "./format";

export interface Setting {
  title: string;
  values: string[];
  clause: string;
}

/** A rulebook's thresholds, each with its clause. */
export function listSettings(rulebook: Rulebook): Setting[] {
  const { calendar, screens, capping } = rulebook;
  const settings: Setting[] = [
    { title: "Reviews", values: [reviewMonthNames(rulebook)], clause: calendar.clauses.cutOff },
    ...screens.map((rule) => ({
      title: RULE_TITLES[rule.screen],
      values: screenValues(rule),
      clause: rule.clause,
    })),
    ...selectionSettings(rulebook),
  ];
  if (capping)
    settings.push({
      title: "Company cap",
      values: [threshold(capping.company)],
      clause: capping.clauses.cap,
    });
  if (capping?.largest) {
    const { count, total } = capping.largest;
    settings.push({
      title: `Largest ${count} together`,
      values: [threshold(total)],
      clause: capping.clauses.largest,
    });
  }
  return settings;
}

/** One line that tells indices apart. */
export function describeIndex({ selection, capping }: Rulebook): string {
  const size =
    selection.method === "rank-buffer"
      ? `${selection.count} companies · in at ${ordinal(selection.enterAt)}, out at ${ordinal(selection.exitAt)}`
      : selection.method === "size-bands"
        ? "Size bands by cumulative cap"
        : "Every eligible company";
  return capping ? `${size} · ${threshold(capping.company)} cap` : size;
}

function screenValues(rule: ScreenRule): string[] {
  switch (rule.screen) {
    case "underlying-index":
      return [rule.index];
    case "listing-country":
      return [either(rule.countries.map(countryName))];
    case "market-section":
      return Object.entries(rule.sections).map(
        ([country, sections]) => `${countryName(country)}: ${either(sections)}`,
      );
    case "icb-subsector":
      return Object.entries(rule.subsectors).map(([code, name]) => `${code} ${name}`);
    case "trbc-activity":
      return Object.entries(rule.activities).flatMap(([icb, activities]) =>
        Object.entries(activities).map(([code, name]) => `In ${icb}: ${code} ${name}`),
      );
    case "minimum-free-float":
      return [`More than ${threshold(rule.above)}`];
  }
}

function selectionSettings({ selection }: Rulebook): Setting[] {
  switch (selection.method) {
    case "rank-buffer":
      return [
        {
          title: "Entry rank",
          values: [`${ordinal(selection.enterAt)} or above`],
          clause: selection.clauses.enter,
        },
        {
          title: "Exit rank",
          values: [`${ordinal(selection.exitAt)} or below`],
          clause: selection.clauses.exit,
        },
        { title: "Count", values: [`${selection.count} companies`], clause: selection.clauses.count },
      ];
    case "size-bands": {
      const values = selection.bands.map(
        ({ segment, enter, stay }) =>
          `${segment}: enters within ${threshold(enter)}, stays within ${threshold(stay)}`,
      );
      return [{ title: "Size bands", values, clause: selection.clause }];
    }
    case "every-eligible":
      return [{ title: "Selection", values: ["Every eligible company"], clause: selection.clause }];
  }
}
