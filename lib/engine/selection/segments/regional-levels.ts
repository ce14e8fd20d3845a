import { exact, larger, sum, type Exact } from "../../../market/exact";
import { groupBy } from "../../../market/group-by";
import type { Segment } from "../../../market/member";
import { placeOf, regionOf } from "../../../rulebook/geography";
import type { Rulebook } from "../../../rulebook/rulebook";
import { investableCapOf, type PreparedLine, type Valuation } from "../../lines/prepared-line";

/** In US dollars, from a region's members before the review, valued at the cut-off. */
export interface RegionalLevels {
  inclusion: Exact;
  exclusion: Exact;
  /** The full cap of its large and mid members. Zero if it has none, when the minimum weight is not tested. */
  allWorldCap: Exact;
}

/** By region id. Empty unless the index has size segments. */
export function regionalLevels(
  lines: readonly Pick<PreparedLine, "line" | "member" | "value">[],
  rulebook: Rulebook,
): Map<string, RegionalLevels> {
  const { selection, assumptions } = rulebook;
  if (selection.method !== "size-segments") return new Map();
  const members = assumptions.regionalLevels === "floors-only" ? [] : lines.filter(({ member }) => member);
  const byRegion = groupBy(members, ({ line }) => regionOf(rulebook, placeOf(rulebook, line))?.id);

  return new Map(
    selection.regions.map(({ id, inclusion, exclusion }) => {
      const valuesIn = (...segments: Segment[]): Valuation[] =>
        (byRegion.get(id) ?? []).flatMap(({ member, value }) =>
          value && member?.segment && segments.includes(member.segment) ? value : [],
        );
      const smallCap = sum(valuesIn("small").map(investableCapOf));
      const levels = {
        inclusion: larger(smallCap.mul(exact(inclusion)), exact(selection.floors.inclusion)).reduced(),
        exclusion: larger(smallCap.mul(exact(exclusion)), exact(selection.floors.exclusion)).reduced(),
        allWorldCap: sum(valuesIn("large", "mid").map(({ fullCap }) => fullCap)),
      };
      return [id, levels];
    }),
  );
}
