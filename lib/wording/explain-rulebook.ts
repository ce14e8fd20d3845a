import { countryName } from "../market/country";
import { valueAt } from "../rulebook/assumed-values";
import { measureOf } from "../rulebook/columns";
import { otherWeightings } from "../rulebook/companions";
import { CONDITION_TESTS, type Condition, type ConditionTest } from "../rulebook/condition-rules";
import { countriesOf } from "../rulebook/geography";
import { monthNames, reviewMonthNames } from "../rulebook/review-calendar";
import type { Region, Rulebook, Stage } from "../rulebook/rulebook";
import { describeBase, limitsOf } from "./explain-limits";
import { screenValues } from "./explain-screen";
import { counted, grouped, hundredths, ordinal, threshold, together, upperFirst, usd } from "./format";
import { columnTitle, groupName } from "./input-names";
import { STATUS_NAMES } from "./name-cut";
import { RULE_TITLES } from "./rule-titles";

export interface Setting {
  title: string;
  values: string[];
  clause: string;
}

const setting = (title: string, clause: string, ...values: string[]): Setting => ({ title, values, clause });

/** A rulebook's thresholds, each with its clause. */
export function listSettings(rulebook: Rulebook): Setting[] {
  const { calendar, screens, capping, below, replace, weighting } = rulebook;
  return [
    setting("Reviews", calendar.clauses.cutOff, reviewMonthNames(rulebook)),
    ...daySettings(rulebook),
    ...screens.flatMap((rule) => {
      const values = rule.screen === "nationality" ? nationalities(rulebook) : screenValues(rule);
      return values.length > 0 ? setting(RULE_TITLES[rule.screen], rule.clause, ...values) : [];
    }),
    ...(rulebook.where ?? []).map((condition) =>
      setting(
        upperFirst(columnTitle(condition.column)),
        condition.clause,
        ...conditionValues(condition, rulebook),
      ),
    ),
    ...floatSettings(rulebook),
    ...(below ? [setting("Rung above", below.clause, below.index)] : []),
    ...selectionSettings(rulebook),
    ...(replace
      ? [setting("Vacancies", replace.clause, "Filled on the same day by the next-ranked company")]
      : []),
    ...(weighting ? [setting("Weights", rulebook.cites.weights, upperFirst(describeBase(weighting)))] : []),
    ...limitsOf(rulebook).map(({ limit, title, rule, clause }) => {
      const isPlain = limit === "company" && !capping?.ranks && !capping?.trigger;
      const figure = isPlain ? capping?.company : limit === "largest" ? capping?.largest?.total : undefined;
      return setting(title, clause, figure ? threshold(figure) : rule);
    }),
    ...otherWeightings(rulebook).flatMap((other) => [
      setting(
        other.name,
        other.cites.weights,
        `The same members, with weights ${describeBase(other.weighting)}`,
      ),
      ...limitsOf(other).map(({ rule, clause }) => setting(`${other.name}: limit`, clause, rule)),
    ]),
  ];
}

const TEST_WORDS: Readonly<Record<ConditionTest, string>> = {
  above: "More than",
  atLeast: "At least",
  below: "Less than",
  atMost: "At most",
  in: "One of",
  notIn: "None of",
  is: "Is",
};

function conditionValues(condition: Condition, rulebook: Rulebook): string[] {
  const measure = measureOf(rulebook, condition.column);
  const spell = (value: string): string =>
    measure === "fraction"
      ? threshold(value)
      : measure === "usd"
        ? usd(value)
        : groupName(condition.column, value);
  return CONDITION_TESTS.flatMap((test) => {
    const values = [condition[test] ?? []].flat();
    return values.length > 0 ? `${TEST_WORDS[test]} ${values.map(spell).join(", ")}` : [];
  });
}

/** The days that a rulebook sets for itself. */
function daySettings({ calendar, capping }: Rulebook): Setting[] {
  const { cutOff, announcement, lastClose, effective } = calendar;
  if (!(announcement ?? lastClose ?? effective)) return [];
  const days = {
    "Cut-off": cutOff,
    Announcement: announcement,
    Pricing: capping && calendar.capping,
    "Last close": lastClose,
    Effective: effective,
  };
  const spell = (rule: string): string =>
    rule.replaceAll("-", " ").replace(/\b(mon|tues|wednes|thurs|fri)day/g, upperFirst);
  return [
    setting(
      "Days",
      calendar.clauses.effective,
      ...Object.entries(days).flatMap(([name, rule]) => (rule ? `${name}: ${spell(rule)}` : [])),
    ),
  ];
}

/** Such as "dividend yield" or "volatility, lowest first". */
export function describeRanking({ by = "full_cap", lowestFirst }: Pick<Stage, "by" | "lowestFirst">): string {
  return `${columnTitle(by)}${lowestFirst ? ", lowest first" : ""}`;
}

function groupPlaces({ perGroup = {} }: Stage): string[] {
  return Object.entries(perGroup).map(
    ([column, places]) => `At most ${places} for each ${columnTitle(column)}`,
  );
}

export function assumedValue(rulebook: Rulebook, path: string): string {
  const value = valueAt(rulebook, path);
  return typeof value === "string" ? threshold(value) : String(value);
}

/** One line that tells indices apart. */
export function describeIndex({ selection, capping, fedBy, weighting, currency }: Rulebook): string {
  const size = ((): string => {
    switch (selection.method) {
      case "rank-buffer":
        return `${selection.count} companies${selection.by ? ` by ${columnTitle(selection.by)}` : ""} · in at ${ordinal(selection.enterAt)}, out at ${ordinal(selection.exitAt)}`;
      case "size-bands":
        return "Size bands by cumulative cap";
      case "coverage":
        return `By country · in within ${threshold(selection.enter)}, out beyond ${threshold(selection.stay)}`;
      case "size-segments":
        return `${counted(selection.regions.length, "region")} · large, mid, small and micro`;
      case "nominated":
        return `Chosen by ${counted(selection.exchanges.length, "exchange")}`;
      case "every-eligible":
        return fedBy?.derived ? "Every eligible member of its parent" : "Every eligible company";
    }
  })();
  const weights =
    weighting &&
    (weighting.by === "equal"
      ? "equal weights"
      : `weighted by ${weighting.inverse ? "inverse " : ""}${columnTitle(weighting.by)}`);
  return [size, weights, capping?.company && `${threshold(capping.company)} cap`, currency]
    .filter(Boolean)
    .join(" · ");
}

function nationalities(rulebook: Rulebook): string[] {
  const own = countriesOf(rulebook);
  const names = (codes: readonly string[]): string => codes.map(countryName).sort().join(", ");
  const classes = Object.entries(rulebook.classification ?? {});
  return classes.flatMap(([, codes]) => codes).length === own.length
    ? classes.map(([status, codes]) => `${STATUS_NAMES[status]}: ${names(codes)}`)
    : [names(own)];
}

function floatSettings({ investability: { holders, bands, chinaA } = {} }: Rulebook): Setting[] {
  const kinds = (types: readonly string[]): string => together(types.map((type) => type.replace("_", " ")));
  return [
    holders &&
      setting(
        "Restricted holders",
        holders.clause,
        `Always: ${kinds(holders.restricted)}`,
        `From ${threshold(holders.largeAt)}, until under ${threshold(holders.releasedBelow)}: ${kinds(holders.restrictedIfLarge)}`,
      ),
    bands &&
      setting(
        "Float bands",
        bands.clauses.band,
        `Whole per cents to ${threshold(bands.wholePercentTo)}, then ${together(bands.tops.map(threshold))}`,
      ),
    bands && setting("Margin to change band", bands.clauses.margin, `${hundredths(bands.margin)} points`),
    chinaA && setting("A share factor", chinaA.clause, threshold(chinaA.factor)),
  ].flatMap((found) => found ?? []);
}

function schedule({ name, months, newIssueMonths }: Region): string {
  return `${name}: ${monthNames(months)}${newIssueMonths ? `; new issues in ${monthNames(newIssueMonths)}` : ""}`;
}

function selectionSettings({ selection }: Rulebook): Setting[] {
  const limits = (name: string, { enter, stay }: { enter: string; stay: string }): string =>
    `${name}: enters within ${threshold(enter)}, stays within ${threshold(stay)}`;
  switch (selection.method) {
    case "rank-buffer": {
      const { countryScreen: screen, reserve, clauses } = selection;
      return [
        ...(screen
          ? [
              setting(
                "Country weight",
                screen.clauses.enter,
                `Enters above ${threshold(screen.enterAbove)}, leaves below ${threshold(screen.stayAt)}`,
              ),
            ]
          : []),
        ...(selection.earlier ?? []).map((stage, place) =>
          setting(
            `Stage ${place + 1}`,
            stage.clauses.count,
            `${stage.count} companies by ${describeRanking(stage)}`,
            `In at ${ordinal(stage.enterAt)}, out at ${ordinal(stage.exitAt)}`,
            ...groupPlaces(stage),
          ),
        ),
        ...((selection.by ?? selection.lowestFirst)
          ? [setting("Ranked by", clauses.count, upperFirst(describeRanking(selection)))]
          : []),
        ...(clauses.groups
          ? [setting("Companies in a group", clauses.groups, ...groupPlaces(selection))]
          : []),
        setting("Entry rank", clauses.enter, `${ordinal(selection.enterAt)} or above`),
        setting("Exit rank", clauses.exit, `${ordinal(selection.exitAt)} or below`),
        setting("Count", clauses.count, `${selection.count} companies`),
        ...(reserve ? [setting("Reserve list", reserve.clause, `${reserve.count} companies`)] : []),
      ];
    }
    case "size-bands":
      return [
        setting("Size bands", selection.clause, ...selection.bands.map((band) => limits(band.segment, band))),
        ...(selection.interimMonths
          ? [setting("Interim reviews", selection.clause, monthNames(selection.interimMonths))]
          : []),
      ];
    case "coverage":
      return [
        setting("Schedule", selection.clauses.schedule, ...selection.regions.map(schedule)),
        setting("Buffer", selection.clauses.buffer, limits("A company", selection)),
        setting("At a launch", selection.clauses.launch, `The top ${threshold(selection.launch)}`),
      ];
    case "size-segments": {
      const { clauses, regions, floors, micro, fastEntry } = selection;
      return [
        setting(
          "Regions",
          clauses.schedule,
          ...regions.map(({ name, countries }) => `${name}: ${countries.join(", ")}`),
        ),
        setting("Cap for ranking", clauses.rankingCap, threshold(selection.rankingCap)),
        setting(
          "Buffers",
          clauses.ranking,
          limits("Large", selection.large),
          limits("Mid", selection.mid),
          limits("Small", selection.small),
        ),
        setting(
          "Inclusion and exclusion",
          clauses.levels,
          ...regions.map(
            ({ name, inclusion, exclusion }) =>
              `${name}: ${threshold(inclusion)} and ${threshold(exclusion)}`,
          ),
          `At least ${usd(floors.inclusion)} and ${usd(floors.exclusion)}`,
        ),
        setting(
          "Large and mid need",
          clauses.enter,
          `More than ${threshold(selection.minimumWeight)} of the region's All-World`,
        ),
        setting(
          "Micro",
          clauses.enter,
          `Enters above ${usd(micro.enterAbove)}, stays from ${usd(micro.stayAt)}`,
        ),
        setting(
          "Fast entry",
          clauses.fastEntry,
          `${grouped(fastEntry.fullCap)} and ${grouped(fastEntry.investableCap)} times the mid inclusion level`,
        ),
      ];
    }
    case "nominated":
      return [
        setting(
          "Companies",
          selection.clauses.count,
          ...selection.exchanges.map(({ name, count }) => `${name}: ${count}`),
        ),
      ];
    case "every-eligible":
      return [setting("Selection", selection.clause, "Every eligible company")];
  }
}
