import { exact, share, sum, toDecimal, ZERO } from "../../market/exact";
import { SEGMENTS } from "../../market/member";
import type { SizeBands } from "../../rulebook/rulebook";
import { passIf, type Evidence } from "../evidence";
import type { Placement, Ranked } from "./placement";

/**
 * A company takes the first band that its cumulative position, itself included, is within. The limit is
 * `stay` if it was in that band or a higher one, and `enter` otherwise. The largest company is always in the
 * first band. A member with no recorded segment counts as having been in the last.
 */
export function placeInBands(ranked: readonly Ranked[], { bands, clause }: SizeBands): Placement[] {
  const total = sum(ranked.map(({ company }) => company.fullCap));
  let running = ZERO;
  return ranked.map(({ company, rank, evidence: earlier }) => {
    running = running.add(company.fullCap);
    const cumulative = share(running, total);
    const position = toDecimal(cumulative);
    const previous = company.previousSegment ?? (company.wasMember ? bands.at(-1)?.segment : undefined);

    const evidence: Evidence[] = [...earlier];
    let limit = "0";
    const band = bands.find(({ segment, enter, stay }) => {
      limit = previous && SEGMENTS.indexOf(previous) <= SEGMENTS.indexOf(segment) ? stay : enter;
      const within = rank === 1 || cumulative.lte(exact(limit));
      const tested = { measured: position, test: "at-most", threshold: limit, unit: "fraction" } as const;
      evidence.push({ rule: "size-band", clause, outcome: passIf(within), ...tested });
      return within;
    });
    const segment = band?.segment ?? null;
    const verdict = { kind: "banded", clause, position, limit, segment } as const;
    return { company, rank, isMember: band !== undefined, segment, verdict, evidence };
  });
}
