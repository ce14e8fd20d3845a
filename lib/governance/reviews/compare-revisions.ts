import { CARRIED_NAMES, INPUT_NAMES } from "../../snapshot/inputs";
import { upgradeAlone } from "../../wording/explain-upgrade";
import { OVERRIDE_LABELS } from "../../wording/explain-verdict";
import { counted } from "../../wording/format";
import { INPUT_TITLES } from "../../wording/input-names";
import { waivesRules } from "../rulebooks/later-rules";
import { knockOn, type KnockOn } from "./knock-on";
import type { Revision } from "./revision";
import { correctionsIn, departureIds, type Decision, type InputRef, type Manifest } from "./manifest";
import { upgradesBetween } from "./upgrade-review";

export interface Difference extends KnockOn {
  /** Each input, rule and decision that differs, in words. */
  causes: string[];
}

export const WEIGHT_INPUTS: readonly string[] = ["cappingPrices", "actions"];

export function changedInputs(from: Manifest, to: Manifest): (keyof Manifest["inputs"])[] {
  const changed = [...INPUT_NAMES, ...CARRIED_NAMES]
    .filter((name) => from.inputs[name]?.table !== to.inputs[name]?.table)
    .map((name) => (addsCappingRates(from.inputs[name], to.inputs[name]) ? "cappingPrices" : name));
  return [...new Set(changed)];
}

/** Rates that differ only after the cut-off are part of the capping prices, and move no rank. */
export function addsCappingRates(from: InputRef | undefined, to: InputRef | undefined): boolean {
  return from?.store?.atCutOff !== undefined && from.store.atCutOff === to?.store?.atCutOff;
}

export function sameMembership(
  { result: from }: Pick<Revision, "result">,
  { result: to }: Pick<Revision, "result">,
): boolean {
  // What an event does after a review is determined is the event's change, and no revision of the review's.
  const apart = new Set([...(from.changedSince ?? []), ...(to.changedSince ?? [])]);
  const [before, after] = [
    from.lines.filter(({ id }) => !apart.has(id)),
    to.lines.filter(({ id }) => !apart.has(id)),
  ];
  const segments = new Map(before.map(({ id, segment }) => [id, segment ?? "in"]));
  return (
    before.length === after.length && after.every(({ id, segment }) => segments.get(id) === (segment ?? "in"))
  );
}

export function correctsCapping(decision: Decision): boolean {
  return correctionsIn([decision]).some(({ ruling }) => ruling.field === "cappingPrice");
}

/** Whether two revisions have the same rules, data, departures and members, but for the data behind capping. */
export function differInWeightsOnly(from: Revision, to: Revision): boolean {
  const inputs = changedInputs(from.manifest, to.manifest);
  const differ = (test: (decision: Decision) => boolean): boolean =>
    departureIds(from.manifest.decisions.filter(test)) !== departureIds(to.manifest.decisions.filter(test));
  return (
    (inputs.length > 0 || differ(correctsCapping)) &&
    inputs.every((name) => WEIGHT_INPUTS.includes(name)) &&
    from.manifest.engine === to.manifest.engine &&
    from.manifest.rulebook === to.manifest.rulebook &&
    from.manifest.decisions.find(waivesRules)?.id === to.manifest.decisions.find(waivesRules)?.id &&
    from.manifest.amends?.revision === to.manifest.amends?.revision &&
    !differ((decision) => !correctsCapping(decision)) &&
    statementsOf(from.manifest) === statementsOf(to.manifest) &&
    sameMembership(from, to)
  );
}

function statementsOf({ amends, decisions }: Manifest): string {
  return JSON.stringify([amends, ...decisions].flatMap((worded) => worded?.statement ?? []));
}

export function compareRevisions(from: Revision, to: Revision, weightsShown: number): Difference {
  const only = (own: Manifest, other: Manifest): Decision[] => {
    const ids = new Set(other.decisions.map(({ id }) => id));
    return own.decisions.filter(({ id }) => !ids.has(id));
  };
  const describe = (decisions: readonly Decision[], prefix: string): string[] => {
    const accepted = decisions.filter(({ kind }) => kind === "acceptance").length;
    const others = decisions
      .filter(({ kind }) => kind !== "acceptance")
      .map((decision) => `${prefix}: ${decisionTitle(decision)}, rule ${decision.clause}`);
    return [
      ...others,
      ...(accepted > 0 ? [`${prefix}: the acceptance of ${counted(accepted, "change")}`] : []),
    ];
  };
  const [before, after] = [from.manifest, to.manifest];
  const upgrades = upgradesBetween(before, after);
  const causes = [
    ...upgrades.map(upgradeAlone),
    ...(before.rulebook === after.rulebook ? [] : ["The rulebook version changed"]),
    ...changedInputs(before, after).map((name) => {
      const [was, now] = [before.inputs[name], after.inputs[name]];
      return upgrades.length > 0 && now?.file === null && now.name === was?.name
        ? `${INPUT_TITLES[name]}: worked out again from ${now.name}, by the new version`
        : `${INPUT_TITLES[name]}: ${was?.name ?? "none"} was replaced by ${now?.name ?? "none"}`;
    }),
    ...describe(only(after, before), "New"),
    ...describe(only(before, after), "No longer in force"),
    ...(statementsOf(before) === statementsOf(after) ? [] : ["The statements to the market differ"]),
  ];
  return { ...knockOn(from.result, to.result, weightsShown), causes };
}

export function decisionTitle(decision: Decision): string {
  if (decision.kind === "override") return `${OVERRIDE_LABELS[decision.action].done} ${decision.companyName}`;
  return decision.kind === "ruling" ? decision.title : `The ${decision.kind} of the ${decision.title}`;
}
