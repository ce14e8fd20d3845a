import { SEGMENTS } from "../market/member";
import { DEFAULT_ASSUMPTIONS } from "./assumptions";
import type { ParsedRulebookFile } from "./parse-rulebook-file";
import type { Capping, Rulebook, Selection } from "./rulebook";
import { RulebookError } from "./rulebook-error";
import type { RulebookFile } from "./rulebook-file";
import { definesUniverse, type ScreenRule } from "./screen-rules";

type Refuse = (path: (string | number)[], cause: string) => never;

/** Fills in the defaults. A setting that is given no clause is cited by its own name. */
export function resolveRulebook({ settings, mistake }: ParsedRulebookFile): Rulebook {
  const refuse: Refuse = (path, cause) => {
    throw new RulebookError(mistake(path, cause));
  };
  const { calendar } = settings;
  return {
    id: settings.id,
    name: settings.name ?? settings.id,
    series: settings.series ?? null,
    source: settings.source ?? null,
    calendar: {
      months: [...new Set(calendar?.months ?? [3, 6, 9, 12])].sort((a, b) => a - b),
      cutOff: calendar?.cutOff ?? "monday-four-weeks-before",
      capping: calendar?.capping ?? "second-friday",
      clauses: { cutOff: "calendar", effective: "calendar", ...calendar?.clauses },
    },
    screens: resolveScreens(settings),
    selection: resolveSelection(settings.selection, refuse),
    capping: resolveCapping(settings.capping, refuse),
    cites: { universe: "universe", weights: "weighting", determination: "determination", ...settings.cites },
    assumptions: { ...DEFAULT_ASSUMPTIONS, ...settings.assumptions },
    clauses: settings.clauses ?? {},
  };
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

function resolveSelection(selection: RulebookFile["selection"], refuse: Refuse): Selection {
  if (!selection) return { method: "every-eligible", clause: "selection" };
  const { bands, count, clauses } = selection;
  if (bands) {
    if (count ?? selection.enterAt ?? selection.exitAt)
      refuse(["selection"], "give bands or a count, not both");
    bands.forEach((band, position) => {
      const above = bands[position - 1];
      if (!above) return;
      if (SEGMENTS.indexOf(band.segment) <= SEGMENTS.indexOf(above.segment)) {
        refuse(["selection", "bands", position, "segment"], "list each segment once, largest first");
      }
      if (Number(band.enter) <= Number(above.enter)) {
        refuse(["selection", "bands", position, "enter"], "must be higher than that of the band before");
      }
    });
    return { method: "size-bands", bands, clause: clauses?.bands ?? "selection.bands" };
  }
  if (count === undefined) return refuse(["selection"], "needs a count or bands");
  const { enterAt = count, exitAt = count + 1 } = selection;
  if (enterAt > count)
    refuse(["selection", "enterAt"], `${enterAt} must be no more than the count, ${count}`);
  if (exitAt <= count) refuse(["selection", "exitAt"], `${exitAt} must be more than the count, ${count}`);
  return {
    method: "rank-buffer",
    count,
    enterAt,
    exitAt,
    clauses: {
      enter: clauses?.enter ?? "selection.enterAt",
      exit: clauses?.exit ?? "selection.exitAt",
      count: clauses?.count ?? "selection.count",
      shortfall: clauses?.shortfall ?? "selection.count",
    },
  };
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
