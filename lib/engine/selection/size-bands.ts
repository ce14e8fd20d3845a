import { sum } from "../../market/exact";
import { isLarger } from "../../market/member";
import type { Assumptions } from "../../rulebook/assumptions";
import type { Rulebook, SizeBands } from "../../rulebook/rulebook";
import type { Company } from "../group-companies";
import { positionsOf, type Position } from "./cumulative";
import { causeAmong, type Placement, type Ranked } from "./placement";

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

/** At an interim review, only a newly eligible line of a company that is no member is judged. */
export function isLeftAlone({ incumbent, eligible, lines }: Company): boolean {
  return incumbent ? eligible : causeAmong(lines) === undefined && lines.every(({ reviewed }) => !reviewed);
}

export function keepBand(placement: Placement, { bands, clause }: SizeBands, { name }: Rulebook): Placement {
  const { incumbent, previousSegment } = placement.company;
  const segment = incumbent ? (previousSegment ?? bands.at(-1)?.segment ?? null) : null;
  return {
    ...placement,
    isMember: incumbent,
    segment,
    verdict: { kind: "not-due", clause, region: name },
    evidence: [],
  };
}
