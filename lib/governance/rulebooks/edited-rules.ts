import type { MarketStatus } from "../../market/market-status";
import { valueAt } from "../../rulebook/assumed-values";
import type { Rulebook } from "../../rulebook/rulebook";
import { isStockText } from "../../rulebook/setting-clauses";
import { Refusal } from "../refusal";
import { LATER_SETTINGS } from "./stored-rules";

export const PROPOSED_RULES = "The proposed rules";

/** Checks an edited copy of a rulebook. What a proposal cannot alter is taken from the rules that it changes. */
export function editedRules(base: Rulebook, edited: Rulebook): Rulebook {
  if (edited.id !== base.id) throw new Refusal("invalid", `${PROPOSED_RULES} must keep the id ${base.id}.`);
  if (edited.zone !== undefined && edited.zone !== base.zone)
    throw new Refusal(
      "invalid",
      `${PROPOSED_RULES} cannot change the zone, which is that of the whole series: ${base.zone}.`,
    );
  if (edited.below?.index !== base.below?.index)
    throw new Refusal(
      "invalid",
      `${PROPOSED_RULES} cannot move the index on to or off a ladder. Add a new index instead.`,
    );
  const idsOf = ({ weightings = [] }: Rulebook): string =>
    weightings
      .map(({ id }) => id)
      .sort()
      .join();
  if (idsOf(edited) !== idsOf(base))
    throw new Refusal(
      "invalid",
      `${PROPOSED_RULES} cannot add or remove one of the weightings, because each is an index with levels of its own. Add a new index within this one instead.`,
    );
  const dropped = LATER_SETTINGS.find((key) => base[key] && !edited[key]);
  if (dropped)
    throw new Refusal(
      "invalid",
      `${PROPOSED_RULES} must keep the section ${dropped}. Change its settings instead.`,
    );
  const assumed = Object.entries(base.assumedValues ?? {}).find(
    ([path]) => valueAt(edited, path) !== valueAt(base, path),
  );
  if (assumed)
    throw new Refusal(
      "invalid",
      `${assumed[0]} is an assumption, which an administrator changes on the rulebook's page.`,
    );
  const { series, zone, reviewedWith, assumptions, assumedValues } = base;
  return {
    ...edited,
    series,
    zone,
    reviewedWith,
    assumptions: { ...(edited.assumptions.blend && { blend: edited.assumptions.blend }), ...assumptions },
    assumedValues,
    clauses: {
      ...edited.clauses,
      ...base.clauses,
      ...Object.fromEntries(Object.entries(edited.clauses).filter(([, text]) => !isStockText(text))),
    },
  };
}

/** `null` takes the country out of the classification, and so out of the index. */
export function withStatus(base: Rulebook, country: string, status: MarketStatus | null): Rulebook {
  if (!base.classification) throw new Refusal("invalid", `${base.name} classifies no countries.`);
  const lists = Object.entries(base.classification).map(([name, codes]) => [
    name,
    [...codes.filter((code) => code !== country), ...(name === status ? [country] : [])],
  ]);
  return { ...base, classification: Object.fromEntries(lists) as Rulebook["classification"] };
}
