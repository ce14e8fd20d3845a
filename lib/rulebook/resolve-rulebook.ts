import type { Month } from "../market/calendar-date";
import { valueAt } from "./assumed-values";
import type { Assumptions } from "./assumptions";
import { checkCalendar, resolveCalendar } from "./calendar-rules";
import { resolveConditions } from "./resolve-conditions";
import { definesUniverse, findScreen } from "./find-screen";
import { assumedIntraday } from "./intraday-rules";
import type { ParsedRulebookFile } from "./parse-rulebook-file";
import { resolveSelection } from "./resolve-selection";
import type { Refuse } from "./refuse";
import { effectiveDate } from "./review-calendar";
import type { Calendar, Rulebook, Selection } from "./rulebook";
import { RulebookError } from "./rulebook-error";
import type { RulebookFile } from "./rulebook-file";
import type { ScreenRule } from "./screen-rules";
import { clausesOf } from "./setting-clauses";
import { resolveCapping, resolveOtherWeightings, resolveWeighting } from "./resolve-weighting";

/** The other indices that a rulebook names. */
export interface Relatives {
  /** The index whose review says what is in the one that it is `within`. */
  within?: Rulebook;
  /** The rungs above it, the nearest first. */
  above?: readonly Rulebook[];
}

/** Fills in the defaults. A setting that is given no clause is cited by its own name. */
export function resolveRulebook(
  { settings, mistake }: ParsedRulebookFile,
  { within, above = [] }: Relatives = {},
): Rulebook {
  const refuse: Refuse = (path, cause) => {
    throw new RulebookError(mistake(path, cause));
  };
  const { reviewedWith, place, classification, timeZones, valuation, investability, subIndices } = settings;
  const [rung] = above;
  const { below, replace } = settings;
  const placesAbove = above.reduce(
    (places, { selection: its }) => places + ("count" in its ? its.count : 0),
    0,
  );
  const selection = resolveSelection(settings, placesAbove, refuse);
  const weighting = resolveWeighting(settings, refuse);
  const weightings = resolveOtherWeightings(settings, refuse);
  const calendar = rung && !settings.calendar ? rung.calendar : resolveCalendar(settings.calendar, refuse);
  const sharesMonths = (other: Rulebook): boolean =>
    calendar.months.every(
      (month) =>
        other.calendar.months.includes(month) &&
        effectiveDate(monthOf(month), other.calendar) <= effectiveDate(monthOf(month), calendar),
    );
  const fedBy = within ? { index: within.id, derived: sharesMonths(within) || undefined } : settings.fedBy;
  const rules: Omit<Rulebook, "clauses"> = {
    id: settings.id,
    name: settings.name ?? settings.id,
    // The rungs of a ladder change together, so they answer to one committee.
    series: settings.series ?? (rung ? (rung.series ?? rung.id) : null),
    zone: settings.zone ?? rung?.zone,
    currency: settings.currency,
    source: settings.source ?? null,
    ...{ reviewedWith, fedBy, place, classification, timeZones, valuation, investability, subIndices },
    intraday: settings.intraday,
    maintenance: settings.maintenance,
    powers: settings.powers,
    appeals: settings.appeals,
    reclassification: settings.reclassification,
    calendar,
    columns: settings.columns,
    screens: resolveScreens(settings),
    where: resolveConditions(settings, refuse),
    selection,
    below: below && { index: rung?.id ?? below.index, clause: below.clause ?? "below" },
    replace: replace && { with: replace.with, clause: replace.clause ?? "replace" },
    weighting,
    capping: resolveCapping(settings, weighting, refuse, weightings),
    weightings,
    cites: {
      universe: "universe",
      weights: "weighting",
      determination: "determination",
      ...settings.cites,
      ...(settings.weighting?.clause && { weights: settings.weighting.clause }),
    },
    assumptions: { ...impliedAssumptions(settings, selection), ...settings.assumptions },
  };
  const rulebook = { ...rules, clauses: clausesOf(rules, settings.clauses) };
  checkNeeds(rulebook, refuse);
  checkCalendar(rulebook, refuse);
  if (rung) checkRung(rulebook, rung, refuse);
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
    ...(capping?.concentration?.method === "blend" && { blend: "interpolated" }),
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
  for (const key of ["below", "replace"] as const)
    if (rulebook[key] && rulebook.selection.method !== "rank-buffer")
      refuse([key], "needs a selection with a count");
  if (rulebook.fedBy && !findScreen(rulebook, "underlying-index"))
    refuse(["fedBy"], "needs an underlying-index screen");
}

const monthOf = (number: number): Month => `2026-${String(number).padStart(2, "0")}`;

/** Two rungs that changed on different days would hold the same company in between. */
function checkRung({ calendar }: Rulebook, rung: Rulebook, refuse: Refuse): void {
  if (rung.selection.method !== "rank-buffer")
    refuse(["below"], `${rung.id} has no count, so it cannot be a rung of a ladder`);
  const days = (own: Calendar): string =>
    own.months.map((month) => effectiveDate(monthOf(month), own)).join();
  if (days(calendar) !== days(rung.calendar))
    refuse(
      ["calendar"],
      `its reviews must take effect on the same days as those of ${rung.id}; leave out the calendar to share that one's`,
    );
}

function resolveScreens({ screens = [], minimumFreeFloat: float, within }: RulebookFile): ScreenRule[] {
  const short: ScreenRule[] = [];
  if (within)
    short.push({ screen: "underlying-index", clause: within.clause ?? "within", index: within.index });
  if (float)
    short.push({
      screen: "minimum-free-float",
      clause: float.clause ?? "minimumFreeFloat",
      above: float.above,
    });
  const all = [...screens.filter((rule) => !short.some(({ screen }) => screen === rule.screen)), ...short];
  return [...all.filter(definesUniverse), ...all.filter((rule) => !definesUniverse(rule))];
}
