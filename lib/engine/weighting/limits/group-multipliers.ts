export interface Group {
  places: readonly number[];
  ceiling: number;
  /** How far under its ceiling a group that reaches it is held. */
  margin: number;
}

const MOST_STEPS = 400;
/** The longest step, as a change in the logarithm of a multiplier. */
const LONGEST = 4;
const [SETTLED, NEAR] = [1e-14, 5e-13];

interface Point {
  /** Minus the logarithm of each group's multiplier, which is never negative, and last the same for the whole index. */
  x: Float64Array;
  /** What is minimised: one less the dual of the least relative entropy. */
  cost: number;
  slope: Float64Array;
  /** The weights of the companies that are under their own ceilings. Zero for the others. */
  free: Float64Array;
  /** The entries of `x` that are off their bound, or are pressed to leave it. */
  open: number[];
  error: number;
}

/**
 * The multiplier of each group under which weights meet every ceiling with the least relative entropy. Null if no weights
 * meet them. It is Newton's method on the dual: scaling the groups in turn can take millions of passes where one giant
 * company fills two of them.
 */
export function groupMultipliers(
  u: Float64Array,
  ceilings: Float64Array,
  groups: readonly Group[],
): number[] | null {
  const whole = groups.length;
  const sets = [...groups.map(({ places }) => places), [...u.keys()]];
  const setsOf = Array.from(u, (): number[] => []);
  sets.forEach((places, set) => places.forEach((place) => setsOf[place]?.push(set)));
  // No weights are further from `u` than those that give everything to its smallest.
  const furthest = -Math.log(u.reduce((least, weight) => Math.min(least, weight)));

  function pointAt(x: Float64Array): Point {
    const multipliers = x.map((own) => Math.exp(-own));
    const slope = Float64Array.from([...groups.map(({ ceiling, margin }) => ceiling - margin), 1]);
    const free = new Float64Array(u.length);
    let cost = slope.reduce((total, target, set) => total + target * at(x, set), 0);
    setsOf.forEach((own, place) => {
      let weight = at(u, place);
      for (const set of own) weight *= at(multipliers, set);
      const ceiling = at(ceilings, place);
      if (weight <= ceiling) cost += free[place] = weight;
      else cost += ceiling * (1 + Math.log(weight / ceiling));
      for (const set of own) (slope[set] as number) -= Math.min(weight, ceiling);
    });
    const open = [...x.keys()].filter(
      (set) => set === whole || at(x, set) > 0 || at(slope, set) < -(groups[set]?.margin ?? 0) - 1e-15,
    );
    return { x, cost, slope, free, open, error: Math.max(...open.map((set) => Math.abs(at(slope, set)))) };
  }

  function direction({ x, slope, free, open, error }: Point): Map<number, number> {
    for (let moving = open; ;) {
      const rowOf = new Int32Array(sets.length).fill(-1);
      moving.forEach((set, row) => (rowOf[set] = row));
      const rows = moving.map((set, row) => {
        const curvature = new Float64Array(moving.length + 1);
        for (const place of sets[set] ?? [])
          for (const other of setsOf[place] ?? [])
            if (at(rowOf, other) >= 0) (curvature[at(rowOf, other)] as number) += at(free, place);
        // Groups that cover the same companies leave a flat direction, which this keeps a step from running off along.
        (curvature[row] as number) += Math.max(1e-3 * error, 1e-11);
        curvature[moving.length] = -at(slope, set);
        return curvature;
      });
      const step = solve(rows);
      const kept = moving.filter((set, row) => set === whole || at(x, set) > 0 || at(step, row) > 0);
      if (kept.length === moving.length) return new Map(moving.map((set, row) => [set, at(step, row)]));
      moving = kept;
    }
  }

  let point = pointAt(new Float64Array(sets.length));
  let [best, nearFor] = [point, 0];
  for (let steps = 0; steps < MOST_STEPS && point.error > SETTLED && nearFor < 8; steps++) {
    if (1 - point.cost > furthest + 1e-9) return null;
    const from = point;
    const step = [...direction(from)];
    const bounds = step.map(([set, move]) =>
      set !== whole && move < 0 ? at(from.x, set) / -move : Infinity,
    );
    let length = Math.min(1, LONGEST / Math.max(...step.map(([, move]) => Math.abs(move))), ...bounds);
    for (let tries = 0; tries < 60; tries++, length /= 2) {
      const x = from.x.slice();
      step.forEach(
        ([set, move], row) => (x[set] = at(bounds, row) <= length ? 0 : at(x, set) + length * move),
      );
      point = pointAt(x);
      // Near the answer, rounding hides any fall in the cost.
      if (point.cost < from.cost + (point.error < from.error || length < 1e-9 ? 1e-12 : 0)) break;
    }
    if (point.error < best.error) best = point;
    if (best.error <= NEAR) nearFor++;
  }
  return best.error <= NEAR ? groups.map((_, set) => Math.exp(-at(best.x, set))) : null;
}

function at(values: ArrayLike<number>, place: number): number {
  return values[place] as number;
}

/** Gaussian elimination. Each row ends with its right-hand side, and the matrix is positive definite. */
function solve(rows: readonly Float64Array[]): Float64Array {
  const size = rows.length;
  rows.forEach((pivot, column) => {
    for (const row of rows) {
      const ratio = row === pivot ? 0 : at(row, column) / at(pivot, column);
      if (ratio !== 0)
        for (let next = column; next <= size; next++) (row[next] as number) -= ratio * at(pivot, next);
    }
  });
  return Float64Array.from(rows, (row, place) => at(row, size) / at(row, place));
}
