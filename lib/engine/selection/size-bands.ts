import { sum } from "../../market/exact";
import { isLarger } from "../../market/member";
import type { Assumptions } from "../../rulebook/assumptions";
import type { SizeBands } from "../../rulebook/rulebook";
import { positionsOf, type Position } from "./cumulative";
import type { Placement, Ranked } from "./placement";

/**
 * A company takes the first band that its cumulative position is within. The limit is `stay` if it was in that
 * band or a higher one, and `enter` otherwise. A member with no recorded segment counts as having been in the last.
 */
export function placeInBands(
  ranked: readonly Ranked[],
  { bands, clause }: SizeBands,
  assumptions: Assumptions,
): Placement[] {
  const caps = ranked.map(({ company }) => company.fullCap);
  const positions = positionsOf(caps, sum(caps), assumptions);
  return ranked.map(({ company, rank, evidence: earlier }, index) => {
    const { figure: position, test } = positions[index] as Position;
    const previous = company.previousSegment ?? (company.wasMember ? bands.at(-1)?.segment : undefined);
    const evidence = [...earlier];
    let limit = "0";
    const band = bands.find(({ segment, enter, stay }) => {
      limit = previous && !isLarger(segment, previous) ? stay : enter;
      const tested = test(limit, clause, segment);
      evidence.push(tested);
      return tested.outcome === "pass";
    });
    const segment = band?.segment ?? null;
    const verdict = { kind: "banded", clause, position, limit, segment } as const;
    return { company, rank, isMember: band !== undefined, segment, verdict, evidence, position };
  });
}
