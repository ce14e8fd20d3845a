import { SEGMENTS } from "../market/member";
import type { RankBuffer, Region, Selection, SizeBands } from "./rulebook";
import { methodsIn, type SelectionFile } from "./selection-rules";

export type Refuse = (path: (string | number)[], cause: string) => never;

export function resolveSelection(selection: SelectionFile | undefined, refuse: Refuse): Selection {
  if (!selection) return { method: "every-eligible", clause: "selection" };
  const methods = methodsIn(selection);
  if (methods.length > 1) refuse(["selection"], `give ${methods[0]} or ${methods[1]}, not both`);
  const { bands, coverage, segments, nominated, everyEligible, count, countryScreen, reserve, clauses } =
    selection;
  checkRegions((coverage ?? segments)?.regions ?? [], coverage ? "coverage" : "segments", refuse);
  if (coverage) return { method: "coverage", ...coverage };
  if (segments) return { method: "size-segments", ...segments };
  if (nominated) return { method: "nominated", ...nominated };
  if (everyEligible) return { method: "every-eligible", clause: everyEligible };
  if (bands)
    return {
      method: "size-bands",
      bands: checkBands(bands, refuse),
      clause: clauses?.bands ?? "selection.bands",
    };
  if (count === undefined) return refuse(["selection"], "needs a count or bands");

  const { enterAt = count, exitAt = count + 1 } = selection;
  checkBuffer({ count, enterAt, exitAt }, refuse);
  return {
    method: "rank-buffer",
    count,
    enterAt,
    exitAt,
    countryScreen,
    reserve,
    clauses: {
      enter: clauses?.enter ?? "selection.enterAt",
      exit: clauses?.exit ?? "selection.exitAt",
      count: clauses?.count ?? "selection.count",
      shortfall: clauses?.shortfall ?? clauses?.count ?? "selection.count",
    },
  };
}

export function checkBuffer(
  { count, enterAt, exitAt }: Pick<RankBuffer, "count" | "enterAt" | "exitAt">,
  refuse: Refuse,
): void {
  if (enterAt > count)
    refuse(["selection", "enterAt"], `${enterAt} must be no more than the count, ${count}`);
  if (exitAt <= count) refuse(["selection", "exitAt"], `${exitAt} must be more than the count, ${count}`);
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
