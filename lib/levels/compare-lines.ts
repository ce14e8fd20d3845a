import type { ValuedLine } from "./valuation";

const FIELDS = ["price", "shares", "investability", "cappingFactor"] as const;
export type ComparedField = (typeof FIELDS)[number];

/** A line as another system holds it. A figure that its file leaves out is taken to be ours. */
export type TheirLine = { id: string; name?: string; currency?: string } & Partial<
  Record<ComparedField, number>
>;

export interface LineGap {
  id: string;
  name: string;
  /** Set if only one of the two systems holds it. */
  only?: "ours" | "theirs";
  figures: { field: ComparedField; ours: number; theirs: number }[];
  /** What it adds to our level over theirs, at our divisor. Null if their row is not enough to value it. */
  points: number | null;
}

/** Files round a share count to the share, and a factor or a price to six places or so. */
function differs(field: ComparedField, ours: number, theirs: number): boolean {
  const rounding = field === "shares" ? 0.5 : field === "price" ? ours * 1e-6 : 5e-7;
  return Math.abs(ours - theirs) > rounding + ours * 1e-12;
}

/** The lines on which two systems disagree at a close, the largest effect first. `rateOf` gives units to the US dollar. */
export function compareLines(
  ours: readonly ValuedLine[],
  theirs: readonly TheirLine[],
  pointsPerDollar: number,
  rateOf: (currency: string) => number,
): LineGap[] {
  const others = new Map(theirs.map((line) => [line.id, line]));
  // Factors that are all some multiple of ours give the same weights, and only another divisor.
  const scales = ours.flatMap(({ line, cappingFactor }) => {
    const factor = others.get(line.id)?.cappingFactor;
    return factor ? cappingFactor / factor : [];
  });
  const middle = scales.sort((a, b) => a - b)[scales.length >> 1] ?? 1;
  const isShared = scales.filter((own) => Math.abs(own / middle - 1) < 1e-5).length > scales.length / 2;
  const scale = isShared && Math.abs(middle - 1) > 1e-5 ? middle : 1;

  const gaps = ours.flatMap(({ line, value, price, investability, cappingFactor }): LineGap | [] => {
    const { id, name } = line;
    const other = others.get(id);
    others.delete(id);
    if (!other) return { id, name, only: "ours", figures: [], points: value * pointsPerDollar };
    const own = { price, shares: Number(line.shares), investability, cappingFactor };
    const figures = FIELDS.flatMap((field) => {
      const given = other[field];
      const figure = given === undefined ? own[field] : given * (field === "cappingFactor" ? scale : 1);
      return differs(field, own[field], figure) ? { field, ours: own[field], theirs: figure } : [];
    });
    const theirValue = figures.reduce((worth, figure) => (worth * figure.theirs) / figure.ours, value);
    return figures.length > 0 ? { id, name, figures, points: (value - theirValue) * pointsPerDollar } : [];
  });
  for (const {
    id,
    name = id,
    currency,
    price,
    shares,
    investability = 1,
    cappingFactor,
  } of others.values()) {
    const units = (shares ?? NaN) * investability * (cappingFactor === undefined ? 1 : cappingFactor * scale);
    const value = (units * (price ?? NaN)) / (currency ? rateOf(currency) : NaN);
    const points = Number.isNaN(value) ? null : -value * pointsPerDollar;
    gaps.push({ id, name, only: "theirs", figures: [], points });
  }
  const size = ({ points }: LineGap): number => Math.abs(points ?? Number.MAX_VALUE);
  return gaps.sort((a, b) => size(b) - size(a));
}
