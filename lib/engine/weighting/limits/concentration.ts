import {
  exact,
  larger,
  ONE,
  runningTotals,
  share,
  smaller,
  sum,
  ZERO,
  type Decimal,
  type Exact,
} from "../../../market/exact";
import type { Concentration } from "../../../rulebook/weighting-rules";
import {
  after,
  pick,
  placesWhere,
  shareRest,
  withWeightsAt,
  type Field,
  type JointLimit,
  type Limited,
  type Moved,
} from "./limit";
import { shareAbove, shareOut } from "./share-out";

type Rule<Method extends Concentration["method"]> = Extract<Concentration, { method: Method }>;
const limit = "concentration";

/** Where reaching the total is a breach already, the fallback stops this far short of it. */
const SHORT_OF = exact("0.000000001");

/** The heavy companies, those above a threshold, may hold only so much together. */
export function concentrationLimit(rule: Concentration, trigger: Decimal | undefined): JointLimit {
  const [above, total] = [exact(rule.above), exact(rule.total)];
  const isStrict = rule.method === "scale-in-order";
  const holds = (weights: readonly Exact[]): boolean =>
    sum(pick(weights, heavyIn(weights, above))).compare(total) < (isStrict ? 0 : 1);
  return {
    name: limit,
    holds,
    apply(field) {
      if (rule.method === "scale") return scale(field, rule, trigger);
      if (holds(field.capped)) return { weights: field.capped, steps: [] };
      if (rule.method === "blend") return blend(field, above, total);
      return rule.method === "cut-one" ? cutOne(field, rule) : scaleInOrder(field, rule);
    },
    fallBack: (field) => keepOrder(field, above, isStrict ? total.sub(SHORT_OF) : total),
  };
}

/** Heaviest first. The sort is stable, so a tie goes by `u`. */
function heavyIn(weights: readonly Exact[], above: Exact): number[] {
  return placesWhere(weights, (weight) => weight.gt(above)).sort((a, b) =>
    (weights[b] as Exact).compare(weights[a] as Exact),
  );
}

/** The heavy companies, through the one that takes their sum past the total. Empty if none does. */
function throughBreach(weights: readonly Exact[], above: Exact, total: Exact): number[] {
  const heavy = heavyIn(weights, above);
  return heavy.slice(0, runningTotals(pick(weights, heavy)).findIndex((running) => running.gt(total)) + 1);
}

function blend({ u, ceilings, capped }: Field, above: Exact, total: Exact): Limited | null {
  const top = throughBreach(capped, above, total);
  const c = shareOut(
    u,
    u.map(() => above),
    ONE,
  )?.weights;
  const rest = placesWhere(u, (_, place) => !top.includes(place));
  if (!c || rest.length === 0) return null;

  const floors = pick(c, top);
  const gaps = top.map((place) => (u[place] as Exact).sub(c[place] as Exact));
  const lowest = gaps.reduce(smaller, ZERO);
  const bases = gaps.map((gap) => gap.sub(lowest));
  const rooms = top.map((place) => (ceilings[place] as Exact).sub(c[place] as Exact));
  const left = total.sub(sum(floors));
  if (rooms.some((room) => room.lt(ZERO))) return null;
  const extra = shareOut(bases, rooms, left)?.weights ?? leftOver(bases, rooms, left);
  if (!extra) return null;

  const [sumU, sumC] = [sum(pick(u, rest)), sum(pick(c, rest))];
  const [a, b] = [pick(u, rest).map((own) => own.div(sumU)), pick(c, rest).map((own) => own.div(sumC))];
  const others = ONE.sub(total);
  const most = share(above, others);
  let lambda = ZERO;
  for (const at of placesWhere(a, (own) => own.gt(most))) {
    const fall = (a[at] as Exact).sub(b[at] as Exact);
    if (!fall.gt(ZERO)) return null;
    lambda = larger(lambda, (a[at] as Exact).sub(most).div(fall));
  }
  const [ofU, ofC] = [
    others.mul(ONE.sub(lambda)).div(sumU).reduced(),
    others.mul(lambda).div(sumC).reduced(),
  ];
  const blended = rest.map((place) => (u[place] as Exact).mul(ofU).add((c[place] as Exact).mul(ofC)));
  const lifted = withWeightsAt(
    capped,
    top,
    floors.map((floor, at) => floor.add(extra[at] as Exact)),
  );
  const to = withWeightsAt(lifted, rest, blended);
  const lowered = rest.filter((place) => (to[place] as Exact).lt(capped[place] as Exact));
  return {
    weights: to,
    steps: [
      { limit, action: "scale", places: top, from: capped, to },
      { limit, action: "blend", places: lowered, from: capped, to },
    ],
  };
}

/** Everyone with a claim is at the company cap, so what is over goes equally to those with none. */
function leftOver(bases: readonly Exact[], rooms: readonly Exact[], left: Exact): Exact[] | undefined {
  const none = placesWhere(bases, (base) => base.n === 0n);
  const over = left.sub(sum(rooms)).add(sum(pick(rooms, none)));
  const shared = shareOut(
    none.map(() => ONE),
    pick(rooms, none),
    over,
  );
  return shared ? withWeightsAt(rooms, none, shared.weights) : undefined;
}

function scale(field: Field, rule: Rule<"scale">, trigger: Decimal | undefined): Limited | null {
  const { u, ceilings } = field;
  const [above, others] = [exact(rule.above), exact(rule.others)];
  const heavy = heavyIn(u, above);
  const cut = heavy.filter((place) =>
    (u[place] as Exact).gt(larger(exact(trigger ?? 0), ceilings[place] as Exact)),
  );
  let weights = withWeightsAt(u, cut, pick(ceilings, cut));
  const steps: Moved[] = [{ limit: "company", action: "hold", places: cut, from: u, to: weights }];
  if (sum(pick(weights, heavy)).gt(exact(rule.total))) {
    const [from, places] = [weights, heavyIn(weights, ZERO).filter((place) => place < heavy.length)];
    const scaled = shareAbove(
      pick(from, places),
      places.map(() => others),
      places.map(() => ONE),
      exact(rule.to),
    );
    if (!scaled) return null;
    weights = withWeightsAt(from, places, scaled);
    steps.push({ limit, action: "scale", places, from, to: weights });
  } else if (cut.length === 0) return { weights: u, steps: [], joint: true };
  const shared = after(
    steps,
    shareRest(
      field,
      weights,
      placesWhere(u, (own) => own.lte(above)),
      others,
      limit,
    ),
  );
  return shared && { ...shared, joint: true };
}

/** One pass is enough: it leaves nobody else above the threshold, and `to` is less than the total. */
function scaleInOrder(field: Field, rule: Rule<"scale-in-order">): Limited | null {
  const { capped } = field;
  const above = exact(rule.above);
  const places = heavyIn(capped, above);
  const multiplier = exact(rule.to)
    .div(sum(pick(capped, places)))
    .reduced();
  const scaled = pick(capped, places).map((weight) => weight.mul(multiplier));
  const to = withWeightsAt(capped, places, scaled);
  const rest = placesWhere(capped, (weight) => weight.lte(above));
  return after(
    [{ limit, action: "scale", places, from: capped, to }],
    shareRest(field, to, rest, scaled.reduce(smaller, above), limit, capped),
  );
}

function cutOne(field: Field, rule: Rule<"cut-one">): Limited | null {
  const [above, total, others] = [exact(rule.above), exact(rule.total), exact(rule.others)];
  // Those under `others` stay in proportion to one another until they reach it, so they can share out every cut at once.
  const rest = placesWhere(field.capped, (weight) => weight.lt(others));
  const steps: Moved[] = [];
  let weights = field.capped;
  for (let places; (places = throughBreach(weights, above, total).slice(-1)).length > 0;) {
    const from = weights;
    weights = withWeightsAt(from, places, [others]);
    steps.push({ limit, action: "cut", places, from, to: weights });
  }
  return after(steps, shareRest(field, weights, rest, others, limit, field.capped));
}

/**
 * The largest few may be heavy, and the rest are held at the threshold. It takes the number of them that can work and
 * is nearest to the number that are heavy under the company cap.
 */
function keepOrder({ u, ceilings, capped }: Field, above: Exact, total: Exact): Exact[] | null {
  const light = ceilings.map((ceiling) => smaller(ceiling, above));
  const [roomOfTop, floorOfTop] = [
    [ZERO, ...runningTotals(ceilings)],
    [ZERO, ...runningTotals(light)],
  ];
  const allLight = sum(light);
  const now = heavyIn(capped, above).length;
  const counts = placesWhere(
    floorOfTop,
    (floor, top) =>
      floor.lte(total) &&
      smaller(total, roomOfTop[top] as Exact)
        .add(allLight.sub(floor))
        .gte(ONE),
  ).sort((a, b) => Math.abs(a - now) - Math.abs(b - now));
  const withHeavy = (count: number): Exact[] | null => {
    const whole = shareOut(u, [...ceilings.slice(0, count), ...light.slice(count)], ONE)?.weights;
    if (!whole || sum(whole.slice(0, count)).lte(total)) return whole ?? null;
    const top = shareAbove(u.slice(0, count), light.slice(0, count), ceilings.slice(0, count), total);
    const rest = shareOut(u.slice(count), light.slice(count), ONE.sub(total));
    return top && rest && [...top, ...rest.weights];
  };
  const [count] = counts;
  const weights = count === undefined ? null : withHeavy(count);
  // One that ends on the threshold is not heavy after all, and need take none of the total.
  const heavy = weights ? heavyIn(weights, above).length : count;
  return heavy !== undefined && heavy !== count && counts.includes(heavy) ? withHeavy(heavy) : weights;
}
