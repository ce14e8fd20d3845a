import { exact, type Decimal } from "../market/exact";
import { withoutClause } from "./check-settings";
import { measureOf, requireColumn } from "./columns";
import { suggestion } from "./near-spelling";
import type { Refuse } from "./refuse";
import type { Capping, OtherWeighting } from "./rulebook";
import type { RulebookFile } from "./rulebook-file";
import { JOINT_LIMITS, type WeightBase } from "./weighting-rules";

export function resolveOtherWeightings(settings: RulebookFile, refuse: Refuse): OtherWeighting[] | undefined {
  const taken = new Set([settings.id, ...(settings.subIndices?.named ?? []).map(({ id }) => id)]);
  const others = settings.weightings?.map(({ id, name = id, weighting: written, capping, clause }, place) => {
    const own = {
      ...settings,
      weighting: written && { clause, ...written },
      capping: capping && { clause, ...capping },
    };
    const within: Refuse = (path, cause) => refuse(["weightings", place, ...path], cause);
    if (taken.has(id)) within(["id"], `each weighting needs an id of its own, and ${id} is taken`);
    taken.add(id);
    const weighting = resolveWeighting(own, within);
    const cited = written?.clause ?? clause ?? "weightings";
    return { id, name, weighting, capping: resolveCapping(own, weighting, within), clause: cited };
  });
  return others?.length ? others : undefined;
}

export function resolveWeighting(settings: RulebookFile, refuse: Refuse): WeightBase | undefined {
  if (!settings.weighting) return undefined;
  const { by, inverse, times } = settings.weighting;
  const check = (key: string, column: string): unknown =>
    requireColumn(settings, column, "figure", (cause) =>
      refuse(
        ["weighting", key],
        measureOf(settings, column) || !suggestion(column, ["equal"])
          ? cause
          : `there is no column "${column}"${suggestion(column, ["equal"])}`,
      ),
    );
  if (by !== "equal") check("by", by);
  else if (inverse || times) refuse(["weighting"], "equal weights take neither inverse nor times");
  if (times !== undefined) check("times", times);
  if (by === "float_cap" && !inverse && !times) return undefined;
  return { by, ...(inverse && { inverse }), ...(times && { times }) };
}

/** Null if no factor is ever needed: the weights go by float cap, and have no limit. */
export function resolveCapping(
  settings: RulebookFile,
  weighting: WeightBase | undefined,
  refuse: Refuse,
  others: readonly OtherWeighting[] = [],
): Capping | null {
  // All the weightings are struck on one pricing day, which the index then needs even if it sets no factor itself.
  const isPriced = weighting ?? others.find(({ capping }) => capping);
  if (!settings.capping && !isPriced) return null;
  const written = settings.capping ?? {};
  const { company, trigger, ranks, largest, concentration, clause } = written;
  const groups = withoutClause<Decimal>(written.groups);
  const joint = JOINT_LIMITS.filter((limit) => written[limit]);
  if (joint.length > 1) refuse(["capping", joint[1] ?? ""], `give ${joint[0]} or ${joint[1]}, not both`);
  if (!company && (trigger ?? ranks ?? !(groups ?? concentration ?? largest ?? isPriced)))
    refuse(["capping"], "needs a company cap, such as `company: 10%`");
  for (const column of Object.keys(groups ?? {}))
    requireColumn(settings, column, "group", (cause) => refuse(["capping", "groups", column], cause));
  const plain = <Limit extends { clause?: string }>(limit: Limit): Limit => ({ ...limit, clause: undefined });
  const priced = clause ?? (settings.capping ? "capping" : (settings.weighting?.clause ?? "weighting"));
  const capping: Capping = {
    company,
    trigger,
    ranks,
    groups,
    concentration: concentration && plain(concentration),
    largest: largest ? { count: largest.count, total: largest.total } : null,
    clauses: {
      cap: clause ?? "capping.company",
      largest: clause ?? "capping.largest",
      ...(groups && { groups: clause ?? "capping.groups" }),
      ...(concentration && { concentration: clause ?? "capping.concentration" }),
      prices: priced,
      actions: priced,
      lateActions: priced,
      tooFew: clause ?? "capping.company",
      ...written.clauses,
      ...(largest?.clause && { largest: largest.clause }),
      ...(written.groups?.clause && { groups: written.groups.clause }),
      ...(concentration?.clause && { concentration: concentration.clause }),
    },
  };
  checkLimits(capping, refuse);
  return capping;
}

export function checkLimits({ company, trigger, concentration }: Capping, refuse: Refuse): void {
  if (company && trigger && exact(trigger).lt(exact(company)))
    refuse(["capping", "trigger"], "the trigger must be at least as high as the company cap");
  if (!concentration) return;
  if ("to" in concentration && exact(concentration.to).gte(exact(concentration.total)))
    refuse(["capping", "concentration", "to"], "`to` must be less than `total`");
  if ("others" in concentration && exact(concentration.others).gt(exact(concentration.above)))
    refuse(["capping", "concentration", "others"], "`others` must be no more than `above`");
}
