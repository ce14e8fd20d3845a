import type { Revision } from "../../governance/reviews/revision";
import { SEGMENTS, type Segment } from "../../market/member";
import type { Selection } from "../../rulebook/rulebook";
import { rankingRows } from "./ranking-view";
import { isMove, type Status } from "./status";

export interface CurvePoint {
  rank: number;
  position: number;
}

export interface CurveMove extends CurvePoint {
  company: string;
  name: string;
  status: Status;
}

/** Between `enter` and `stay`, a company stays on whichever side it was. */
export interface BufferZone {
  label: string;
  enter: number;
  stay: number;
}

export type Tier = Segment | "in" | "out";

const POINTS = 300;

/** Empty for an index that does not go by cumulative position. */
export function bufferZones(selection: Selection): BufferZone[] {
  const zone = (label: string, { enter, stay }: { enter: string; stay: string }): BufferZone => ({
    label,
    enter: Number(enter),
    stay: Number(stay),
  });
  switch (selection.method) {
    case "coverage":
      return [zone("Buffer", selection)];
    case "size-bands":
      return selection.bands.map((band) => zone(band.segment, band));
    case "size-segments":
      return [zone("large", selection.large), zone("mid", selection.mid), zone("small", selection.small)];
    default:
      return [];
  }
}

/** A region's cumulative cap by rank, thinned to what a chart can show, and the companies that move. */
export function cumulativeCurve(
  revision: Revision,
  region: string | undefined,
): { line: CurvePoint[]; moves: CurveMove[] } {
  const ranked = rankingRows(revision).flatMap((row) =>
    row.region === region && row.rank !== null && row.position !== undefined
      ? { company: row.company, name: row.name, status: row.status, rank: row.rank, position: row.position }
      : [],
  );
  const kept = new Set(
    Array.from({ length: POINTS + 1 }, (_, step) => Math.round(ranked.length ** (step / POINTS)) - 1),
  );
  const moves = ranked.filter(({ status }) => isMove(status));
  const every = Math.ceil(moves.length / POINTS);
  return {
    line: ranked.filter((_, index) => kept.has(index)).map(({ rank, position }) => ({ rank, position })),
    moves: moves.filter((_, index) => index % every === 0),
  };
}

/** How many companies go from each size segment to each. */
export function sizeMoves(
  { result }: Revision,
  region: string | undefined,
): { tiers: Tier[]; count: (from: Tier, to: Tier) => number } {
  const counts = new Map<string, number>();
  const seen = new Set<Tier>();
  for (const company of result.companies) {
    if (region !== undefined && company.region !== region) continue;
    const from = company.wasMember ? (company.previousSegment ?? "in") : "out";
    const to = company.isMember ? (company.segment ?? "in") : "out";
    counts.set(`${from} ${to}`, (counts.get(`${from} ${to}`) ?? 0) + 1);
    seen.add(from).add(to);
  }
  const tiers = ([...SEGMENTS, "in"] as const).filter((tier) => seen.has(tier));
  return { tiers: [...tiers, "out"], count: (from, to) => counts.get(`${from} ${to}`) ?? 0 };
}
