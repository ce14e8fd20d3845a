import { compareIds } from "../market/compare-ids";
import { exact, ONE, sum, toDecimal, ZERO, type Decimal, type Exact } from "../market/exact";
import { groupBy } from "../market/group-by";
import type { Capping, Rulebook } from "../rulebook/rulebook";
import { valueIn } from "./column-value";
import type { Evidence } from "./evidence";
import type { CappingOutcome, LimitName, LimitStep } from "./review-result";
import type { CappingFactors } from "./weighting/capping-factors";
import { pick } from "./weighting/limits/limit";
import type { WeightedCompany, Weighting } from "./weighting/weigh-lines";
import type { Weighable } from "./weighting/weight-bases";

/** A step names this many of the companies that it moved. */
const NAMED = 12;

export function reportCapping(
  { companies, capping }: Weighting,
  { groups }: Capping,
  indicative: boolean,
): CappingOutcome {
  const { order, u, applied, factors } = capping;
  const idAt = (place: number): string => (order[place] as Weighable).id;
  const places = new Map(order.map(({ id }, place) => [id, place]));
  const holders = heldBy(capping);
  const steps = applied?.steps.map(({ places: moved, from, to, ...step }): LimitStep => ({
    ...step,
    companies: moved.slice(0, NAMED).map((place) => ({
      company: idAt(place),
      from: toDecimal(from[place] as Exact),
      to: toDecimal(to[place] as Exact),
    })),
    count: moved.length,
    from: toDecimal(sum(pick(from, moved))),
    to: toDecimal(sum(pick(to, moved))),
  }));
  let held = 0;
  return {
    method: applied?.method ?? "too-few",
    indicative,
    rounds: (applied?.rounds ?? []).map(({ over, multiplier, remaining }) => ({
      over: over.map((place) => ({
        company: idAt(place),
        weight: toDecimal((u[place] as Exact).mul(multiplier)),
      })),
      held: (held += over.length),
      remaining: toDecimal(remaining),
    })),
    ...(steps?.length && { steps }),
    companies: companies
      .filter(({ lines }) => lines.length > 0)
      .map((company) => ({ ...company, place: places.get(company.held.id) ?? order.length }))
      .sort((a, b) => a.place - b.place || compareIds(a.held.id, b.held.id))
      .map(({ held: company, weight, place }) => ({
        company: company.id,
        investableCap: toDecimal(company.investableCap, 2),
        uncappedWeight: toDecimal(u[place] ?? ZERO),
        factor: toDecimal(factors.get(company.id) ?? ONE),
        weight,
        ...(steps?.length && { heldBy: holders.get(place) }),
        ...(groups && { groups: groupsOf(company, groups) }),
      })),
  };
}

function groupsOf(company: Weighable, ceilings: Readonly<Record<string, Decimal>>): Record<string, string> {
  return Object.fromEntries(
    Object.keys(ceilings).flatMap((column) => {
      const value = valueIn(company, column);
      return value === undefined ? [] : [[column, value]];
    }),
  );
}

/** By place, the limit that each company ends under. One that is still at its own ceiling is held by that. */
function heldBy({ applied }: CappingFactors): Map<number, LimitName> {
  const holders = new Map<number, LimitName>();
  if (!applied) return holders;
  const { rounds, steps, weights, ceilings } = applied;
  for (const { over } of rounds) for (const place of over) holders.set(place, "company");
  for (const { places, limit } of steps)
    for (const place of places)
      holders.set(place, weights[place]?.equals(ceilings[place] as Exact) ? "company" : limit);
  return holders;
}

/** The evidence for each company's weight: its base, and every limit that it was tested against. */
export function weightExplainer(
  { capping: found }: Weighting,
  rulebook: Rulebook,
  rule: Capping,
): (company: WeightedCompany) => Evidence[] {
  const { order, u, applied, assumed } = found;
  const { weighting, cites } = rulebook;
  const { company: cap, ranks, trigger, groups = {}, concentration, largest, clauses } = rule;
  const places = new Map(order.map(({ id }, place) => [id, place]));
  const holders = heldBy(found);
  const limited = { test: "at-most", unit: "fraction" } as const;
  // The weight that broke the cap may have come only after others' excess was shared out.
  const breaches = new Map(
    applied?.rounds.flatMap(({ over, multiplier }) =>
      over.map((place) => [place, (u[place] as Exact).mul(multiplier)] as const),
    ),
  );
  const totals = new Map(
    Object.keys(groups).map((column) => {
      const members = [...groupBy(order.keys(), (place) => valueIn(order[place] as Weighable, column))];
      return [
        column,
        new Map(members.map(([value, own]) => [value, toDecimal(sum(pick(applied?.weights ?? u, own)))])),
      ];
    }),
  );
  const isFull = new Set(applied?.steps.map(({ column, group }) => `${column} ${group}`));

  return ({ held, weight }) => {
    const place = places.get(held.id) ?? order.length;
    const before = toDecimal(u[place] ?? ZERO);
    const holder = holders.get(place);
    const evidence: Evidence[] = [];
    if (weighting) {
      const outcome = assumed.some(({ id }) => id === held.id) ? "not-applied" : "applied";
      evidence.push({
        rule: "weight-base",
        clause: cites.weights,
        outcome,
        measured: before,
        test: "present",
        threshold: null,
        unit: "fraction",
      });
    }
    if (cap !== undefined) {
      const ceiling = ranks?.[place] ?? cap;
      const own = { rule: "company-cap", ...limited, clause: clauses.cap, threshold: ceiling } as const;
      const breach = breaches.get(place);
      if (!applied)
        evidence.push({
          ...own,
          clause: clauses.tooFew,
          outcome: "not-applied",
          measured: before,
          assumption: "tooFewToCap",
        });
      else if (breach ?? holder === "company")
        evidence.push({ ...own, outcome: "applied", measured: breach ? toDecimal(breach) : before });
      else {
        const isSpared = trigger !== undefined && exact(weight).gt(exact(ceiling));
        evidence.push({
          ...own,
          outcome: "pass",
          measured: weight,
          ...(isSpared && { threshold: trigger, about: "trigger" }),
        });
      }
    }
    for (const [column, threshold] of Object.entries(groups).sort()) {
      const group = valueIn(held, column);
      const measured = totals.get(column)?.get(group);
      if (group === undefined || measured === undefined) continue;
      const isOver = applied?.method !== "groups" && exact(measured).gt(exact(threshold));
      const outcome = isFull.has(`${column} ${group}`) ? "applied" : isOver ? "not-applied" : "pass";
      evidence.push({
        rule: "group-cap",
        ...limited,
        clause: clauses.groups ?? clauses.cap,
        about: column,
        group,
        outcome,
        measured,
        threshold,
      });
    }
    if (holder === "largest" || holder === "concentration")
      evidence.push({
        rule: "joint-limit",
        clause: clauses[holder] ?? clauses.cap,
        about: holder,
        outcome: "applied",
        measured: weight,
        test: "present",
        threshold: (concentration ?? largest)?.total ?? null,
        unit: "fraction",
        ...(concentration?.method === "blend" &&
          applied?.method === "concentration" && { assumption: "blend" }),
      });
    return evidence;
  };
}
