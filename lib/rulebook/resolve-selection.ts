import { SEGMENTS } from "../market/member";
import { withoutClause } from "./check-settings";
import { requireColumn } from "./columns";
import type { Region, Selection, SizeBands, Stage } from "./rulebook";
import type { RulebookFile } from "./rulebook-file";
import { methodsIn, type StageFile } from "./selection-rules";
import type { Refuse } from "./refuse";

/** `placesAbove` is how many companies the rungs above it hold, if it is on a ladder. */
export function resolveSelection(settings: RulebookFile, placesAbove: number, refuse: Refuse): Selection {
  const { selection, below } = settings;
  if (!selection) return { method: "every-eligible", clause: "selection" };
  const methods = methodsIn(selection);
  if (methods.length > 1) refuse(["selection"], `give ${methods[0]} or ${methods[1]}, not both`);
  const { bands, coverage, segments, nominated, everyEligible, count, countryScreen, reserve, clauses } =
    selection;
  const { interimMonths, earlier = [] } = selection;
  const stray = (["by", "lowestFirst", "perGroup"] as const).find((key) => selection[key] !== undefined);
  if (stray && count === undefined) refuse(["selection", stray], "goes only with a count");
  if (interimMonths && !bands) refuse(["selection", "interimMonths"], "goes only with bands");
  checkRegions((coverage ?? segments)?.regions ?? [], coverage ? "coverage" : "segments", refuse);
  if (coverage) return { method: "coverage", ...coverage };
  if (segments) return { method: "size-segments", ...segments };
  if (nominated) return { method: "nominated", ...nominated };
  if (everyEligible) return { method: "every-eligible", clause: everyEligible };
  if (bands)
    return {
      method: "size-bands",
      bands: checkBands(bands, refuse),
      interimMonths,
      clause: selection.clause ?? clauses?.bands ?? "selection.bands",
    };
  if (count === undefined) return refuse(["selection"], "needs a count or bands");

  const stages = [...earlier, selection].map((stage, place) => {
    const isLast = place === earlier.length;
    const within: Refuse = ([, ...path], cause) =>
      refuse(["selection", ...(selection.earlier ? [place] : []), ...path], cause);
    const before = earlier[place - 1]?.count ?? Infinity;
    if ((stage.count ?? 0) > before)
      within(["selection", "count"], `must be no more than the ${before} that the stage before takes`);
    const resolved = resolveStage(stage, isLast ? placesAbove : 0, settings, within);
    checkBuffer(resolved, within, isLast && below !== undefined);
    return resolved;
  });
  return {
    method: "rank-buffer",
    ...(stages.at(-1) as Stage),
    earlier: earlier.length > 0 ? stages.slice(0, -1) : undefined,
    countryScreen,
    reserve,
  };
}

function resolveStage(stage: StageFile, placesAbove: number, settings: RulebookFile, refuse: Refuse): Stage {
  const { count = 0, by, lowestFirst, clause, clauses } = stage;
  const { enterAt = placesAbove + count, exitAt = placesAbove + count + 1 } = stage;
  const perGroup = withoutClause(stage.perGroup);
  if (by !== undefined) requireColumn(settings, by, "figure", (cause) => refuse(["selection", "by"], cause));
  for (const column of Object.keys(perGroup ?? {}))
    requireColumn(settings, column, "group", (cause) => refuse(["selection", "perGroup", column], cause));
  const groups = stage.perGroup?.clause ?? clauses?.groups ?? clause ?? "selection.perGroup";
  return {
    count,
    enterAt,
    exitAt,
    by: by === "full_cap" ? undefined : by,
    lowestFirst: lowestFirst || undefined,
    perGroup,
    clauses: {
      enter: clauses?.enter ?? clause ?? "selection.enterAt",
      exit: clauses?.exit ?? clause ?? "selection.exitAt",
      count: clauses?.count ?? clause ?? "selection.count",
      shortfall: clauses?.shortfall ?? clauses?.count ?? clause ?? "selection.count",
      ...(perGroup && { groups: String(groups) }),
    },
  };
}

/** A lower rung's ranks are those of its whole ladder, so its own count does not bound them. */
export function checkBuffer(
  { count, enterAt, exitAt }: Pick<Stage, "count" | "enterAt" | "exitAt">,
  refuse: Refuse,
  isLowerRung = false,
): void {
  if (enterAt > count && !isLowerRung)
    refuse(["selection", "enterAt"], `${enterAt} must be no more than the count, ${count}`);
  if (exitAt <= count) refuse(["selection", "exitAt"], `${exitAt} must be more than the count, ${count}`);
  if (exitAt <= enterAt)
    refuse(["selection", "exitAt"], `${exitAt} must be more than the entry rank, ${enterAt}`);
}

function checkBands(bands: SizeBands["bands"], refuse: Refuse): SizeBands["bands"] {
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
  return bands;
}

function checkRegions(regions: readonly Region[], method: string, refuse: Refuse): void {
  regions.forEach(({ id, countries }, position) => {
    const clash = regions
      .slice(0, position)
      .find((other) => other.id === id || other.countries.some((code) => countries.includes(code)));
    if (clash)
      refuse(["selection", method, "regions", position], `shares its id or a country with ${clash.name}`);
  });
}
