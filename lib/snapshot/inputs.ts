import type { TableKind } from "../intake/table-kinds";
import type { Securities } from "../market/line";
import type { Rulebook } from "../rulebook/rulebook";
import { findScreen } from "../rulebook/find-screen";

/** The inputs that are kept as rows, and the kind of table that each holds. */
export const TABLE_KIND_OF = {
  securities: "securities",
  members: "members",
  fx: "fx",
  holders: "holders",
  adjustments: "adjustments",
  cappingPrices: "prices",
  actions: "actions",
} as const;
export const TABLE_INPUTS = Object.keys(TABLE_KIND_OF) as (keyof typeof TABLE_KIND_OF)[];

/** The files that a review can take. */
export const INPUT_NAMES = [
  "securities",
  "members",
  "fx",
  "volumes",
  "holders",
  "adjustments",
  "cappingPrices",
  "actions",
] as const;
export type InputName = (typeof INPUT_NAMES)[number];

export function kindOf(input: InputName): TableKind {
  return input === "volumes" ? input : TABLE_KIND_OF[input];
}

/** What a review takes from released ones, and from the events between them. */
export const CARRIED_NAMES = ["source", "above", "handover", "events"] as const;
export type CarriedName = (typeof CARRIED_NAMES)[number];

/** The files that an index's rules have a use for. */
export function inputsFor(rulebook: Rulebook): InputName[] {
  const { capping, investability, selection } = rulebook;
  const used: Partial<Record<InputName, unknown>> = {
    volumes: findScreen(rulebook, "liquidity") ?? findScreen(rulebook, "trading-days") ?? false,
    holders: investability?.holders ?? false,
    adjustments: selection.method === "size-segments",
    cappingPrices: capping ?? false,
    actions: capping ?? false,
  };
  return INPUT_NAMES.filter((name) => used[name] ?? true);
}

/** A securities file that says which lines are in the underlying index is believed. Otherwise a release must say. */
export function needsSource(rulebook: Rulebook, lines: Securities["lines"]): boolean {
  const index = findScreen(rulebook, "underlying-index")?.index;
  return (
    rulebook.fedBy !== undefined &&
    index !== undefined &&
    !lines.some(({ underlying }) => underlying?.includes(index))
  );
}
