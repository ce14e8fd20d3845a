import { namedPart, type Cut } from "../engine/sub-indices/cut-index";
import { countryName } from "../market/country";
import { icbName } from "../market/icb";
import { regionsOf } from "../rulebook/geography";
import type { Rulebook } from "../rulebook/rulebook";
import { companionsOf } from "../rulebook/companions";
import { threshold, together } from "./format";

export const STATUS_NAMES: Readonly<Record<string, string>> = {
  developed: "Developed",
  "advanced-emerging": "Advanced emerging",
  "secondary-emerging": "Secondary emerging",
  unclassified: "Unclassified",
};

/** Such as "All-World, Japan, ex Energy, capped at 10%". */
export function cutName(cut: Cut, rulebook: Rulebook): string {
  const regionName = (id: string): string =>
    regionsOf(rulebook).find((region) => region.id === id)?.name ?? id;
  const excluded = [...(cut.exCountry ?? []).map(countryName), ...(cut.exIcb ?? []).map(icbName)];
  const parts = [
    namedPart(rulebook, cut.base)?.name,
    together((cut.region ?? []).map(regionName)),
    together((cut.status ?? []).map((status) => STATUS_NAMES[status] ?? status)),
    together((cut.country ?? []).map(countryName)),
    together((cut.icb ?? []).map(icbName)),
    excluded.length > 0 && `ex ${together(excluded)}`,
    cut.cap && `capped at ${threshold(cut.cap)}`,
  ];
  return parts.filter(Boolean).join(", ") || rulebook.name;
}

/** The indices that one review decides. */
export function reviewedNames(rulebook: Rulebook): string {
  return together([...companionsOf(rulebook), rulebook].map(({ name }) => name));
}
