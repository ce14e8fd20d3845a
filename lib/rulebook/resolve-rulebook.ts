import { valueAt } from "./assumed-values";
import type { Assumptions } from "./assumptions";
import { assumedIntraday } from "./intraday-rules";
import type { ParsedRulebookFile } from "./parse-rulebook-file";
import { resolveSelection, type Refuse } from "./resolve-selection";
import type { Capping, Rulebook, Selection } from "./rulebook";
import { RulebookError } from "./rulebook-error";
import type { RulebookFile } from "./rulebook-file";
import { definesUniverse, findScreen } from "./find-screen";
import type { ScreenRule } from "./screen-rules";
import { settingClauses } from "./setting-clauses";

/** Fills in the defaults. A setting that is given no clause is cited by its own name. */
export function resolveRulebook({ settings, mistake }: ParsedRulebookFile): Rulebook {
  const refuse: Refuse = (path, cause) => {
    throw new RulebookError(mistake(path, cause));
  };
  const {
    calendar,
    reviewedWith,
    fedBy,
    place,
    classification,
    timeZones,
    valuation,
    investability,
    subIndices,
  } = settings;
  const selection = resolveSelection(settings.selection, refuse);
  const rules: Omit<Rulebook, "clauses"> = {
    id: settings.id,
    name: settings.name ?? settings.id,
    series: settings.series ?? null,
    zone: settings.zone,
    currency: settings.currency,
    source: settings.source ?? null,
    ...{ reviewedWith, fedBy, place, classification, timeZones, valuation, investability, subIndices },
    intraday: settings.intraday,
    maintenance: settings.maintenance,
    powers: settings.powers,
    appeals: settings.appeals,
    reclassification: settings.reclassification,
    calendar: {
      months: [...new Set(calendar?.months ?? [3, 6, 9, 12])].sort((a, b) => a - b),
      cutOff: calendar?.cutOff ?? "monday-four-weeks-before",
      cutOffMonths: calendar?.cutOffMonths,
      capping: calendar?.capping ?? "second-friday",
      clauses: { cutOff: "calendar", effective: "calendar", ...calendar?.clauses },
    },
    screens: resolveScreens(settings),
    selection,
    capping: resolveCapping(settings.capping, refuse),
    cites: { universe: "universe", weights: "weighting", determination: "determination", ...settings.cites },
    assumptions: { ...impliedAssumptions(settings, selection), ...settings.assumptions },
  };
  const rulebook = { ...rules, clauses: { ...settingClauses(rules), ...settings.clauses } };
  checkNeeds(rulebook, refuse);
  // An inherited flag goes with the setting that it was about.
  const assumed = Object.entries({ ...settings.assumedValues, ...assumedIntraday(settings) }).filter(
    ([path]) => valueAt(rulebook, path) !== null,
  );
  return assumed.length > 0 ? { ...rulebook, assumedValues: Object.fromEntries(assumed) } : rulebook;
}

/** The open points that even a short rulebook depends on. */
function impliedAssumptions({ capping, investability }: RulebookFile, { method }: Selection): Assumptions {
  const ownFloatRule = investability?.ignoreForeignLimits ?? investability?.bands;
  return {
    ties: "investable-cap",
    ...(!ownFloatRule && { investability: "lower-of-float-and-limit" }),
    ...(capping?.company && { tooFewToCap: "equal-weights" }),
    ...(method === "size-bands" && { cumulativePosition: "through-itself" }),
  };
}

/** Some settings mean nothing without another. */
function checkNeeds(rulebook: Rulebook, refuse: Refuse): void {
  const nationality = findScreen(rulebook, "nationality");
  if (
    !rulebook.classification &&
    (findScreen(rulebook, "voting-rights") ?? (nationality && !nationality.countries))
  )
    refuse(["screens"], "these screens need a classification of countries; extend series/countries");
  if (
    findScreen(rulebook, "depositary-receipt") &&
    !(rulebook.timeZones && findScreen(rulebook, "liquidity"))
  )
    refuse(["screens"], "the depositary-receipt screen needs timeZones and a liquidity screen");
  if (rulebook.fedBy && !findScreen(rulebook, "underlying-index"))
    refuse(["fedBy"], "needs an underlying-index screen");
}

function resolveScreens({ screens = [], minimumFreeFloat }: RulebookFile): ScreenRule[] {
  const all: ScreenRule[] =
    minimumFreeFloat === undefined
      ? screens
      : [
          ...screens.filter((rule) => rule.screen !== "minimum-free-float"),
          { screen: "minimum-free-float", clause: "minimumFreeFloat", above: minimumFreeFloat },
        ];
  return [...all.filter(definesUniverse), ...all.filter((rule) => !definesUniverse(rule))];
}

function resolveCapping(capping: RulebookFile["capping"], refuse: Refuse): Capping | null {
  if (!capping) return null;
  if (capping.company === undefined)
    return refuse(["capping"], "needs a company cap, such as `company: 10%`");
  return {
    company: capping.company,
    largest: capping.largest ?? null,
    clauses: {
      cap: "capping.company",
      largest: "capping.largest",
      prices: "capping",
      actions: "capping",
      lateActions: "capping",
      tooFew: "capping.company",
      ...capping.clauses,
    },
  };
}
