import { compareIds } from "../../../market/compare-ids";
import { exact, ONE, smaller, sum, type Decimal, type Exact } from "../../../market/exact";
import { groupBy } from "../../../market/group-by";
import { groupMultipliers } from "./group-multipliers";
import { pick, placesWhere, type Field, type JointLimit, type Moved } from "./limit";
import { shareOut } from "./share-out";

interface Grouping {
  column: string;
  ceiling: Exact;
  /** The places of each value's companies. One with no value is in no group. */
  groups: [value: string, places: number[]][];
  /** The most that all the companies can hold under this ceiling and their own. */
  room: Exact;
}

/** Floats aim this far under a ceiling, so that their error cannot break it. */
const MARGIN = 1e-13;
/** Two groupings that both leave no room at all can be met only this nearly. */
const TOLERANCE = exact("0.000000000001");
/** A company that must be cut to less than this part of its weight has in effect been left out. */
const LEAST = 1e-10;

/**
 * A ceiling for each value of some columns. The weights are those nearest to `u` in relative entropy, which is to say
 * that each group at its ceiling is scaled by one multiplier. For one column they are exact. For more, floats find the
 * multipliers of the others, and the column with the least room is then solved exactly on top of those.
 */
export function groupLimit(ceilings: Readonly<Record<string, Decimal>>): JointLimit {
  const known = new WeakMap<Field, Grouping[]>();
  const groupingsOf = (field: Field): Grouping[] =>
    known.get(field) ?? (known.set(field, group(field, ceilings)).get(field) as Grouping[]);
  return {
    name: "groups",
    holds: (weights, field) =>
      groupingsOf(field).every(({ ceiling, groups }) =>
        groups.every(([, places]) => sum(pick(weights, places)).lte(ceiling.add(TOLERANCE))),
      ),
    apply(field) {
      const groupings = groupingsOf(field);
      const [first, ...others] = groupings;
      if (!first || first.room.lt(ONE)) return null;
      const tilted = others.length > 0 ? tilt(field, groupings) : field.u;
      const weights = tilted && underOne(tilted, field.ceilings, first);
      const isDropped = (weight: Exact, place: number): boolean =>
        weight.approximate() < LEAST * (field.u[place] as Exact).approximate();
      if (!weights || (others.length > 0 && weights.some(isDropped))) return null;
      const steps = stepsTo(weights, field, groupings);
      return steps.some(({ limit }) => limit === "groups")
        ? { weights, steps, joint: true }
        : { weights: field.capped, steps: [] };
    },
    atFault(field) {
      const alone = groupingsOf(field).filter(({ room }) => room.lt(ONE));
      return (alone.length > 0 ? alone : groupingsOf(field)).map(({ column }) => column).sort();
    },
  };
}

/** That with the least room comes first. */
function group({ u, ceilings, valueAt }: Field, limits: Readonly<Record<string, Decimal>>): Grouping[] {
  return Object.entries(limits)
    .map(([column, written]): Grouping => {
      const ceiling = exact(written);
      const byValue = [...groupBy(u.keys(), (place) => valueAt(place, column))];
      const rooms = byValue.map(([value, places]) =>
        smaller(value === undefined ? ONE : ceiling, sum(pick(ceilings, places))),
      );
      const groups = byValue.filter((entry): entry is [string, number[]] => entry[0] !== undefined);
      return { column, ceiling, groups, room: sum(rooms) };
    })
    .sort((a, b) => a.room.compare(b.room) || compareIds(a.column, b.column));
}

/** What a company would hold if its group were full is its ceiling when the whole is shared out. */
function underOne(
  bases: readonly Exact[],
  own: readonly Exact[],
  { ceiling, groups }: Grouping,
): Exact[] | undefined {
  const ceilings = [...own];
  for (const [, places] of groups)
    shareOut(pick(bases, places), pick(own, places), ceiling)?.weights.forEach(
      (weight, at) => (ceilings[places[at] as number] = weight),
    );
  return shareOut(bases, ceilings, ONE)?.weights;
}

/** Each company's weight times the multipliers of its groups in all but the first column. */
function tilt({ u, ceilings }: Field, groupings: readonly Grouping[]): Exact[] | null {
  const groups = groupings.flatMap(({ ceiling, groups: own }, order) =>
    own.map(([, places]) => ({
      places,
      order,
      ceiling: ceiling.approximate(),
      margin: order > 0 ? MARGIN : 0,
    })),
  );
  const floats = (values: readonly Exact[]): Float64Array =>
    Float64Array.from(values, (value) => value.approximate());
  const multipliers = groupMultipliers(floats(u), floats(ceilings), groups);
  if (!multipliers) return null;
  const scales = new Float64Array(u.length).fill(2 ** 100);
  groups.forEach(({ places, order }, at) => {
    if (order > 0) for (const place of places) (scales[place] as number) *= multipliers[at] as number;
  });
  return u.map((weight, place) => weight.mul(BigInt(Math.ceil(scales[place] as number))));
}

function stepsTo(
  to: readonly Exact[],
  { u: from, ceilings }: Field,
  groupings: readonly Grouping[],
): Moved[] {
  const full = groupings.flatMap(({ column, ceiling, groups }) =>
    groups.flatMap(([value, places]): Moved | [] => {
      const held = places.reduce((total, place) => total + (to[place] as Exact).approximate(), 0);
      return held > ceiling.approximate() - 1e-12
        ? { limit: "groups", action: "hold", column, group: value, places, from, to }
        : [];
    }),
  );
  const places = placesWhere(to, (weight, place) => weight.equals(ceilings[place] as Exact));
  return [...full, { limit: "company", action: "hold", places, from, to }];
}
