import type { Region, Rulebook } from "./rulebook";
import { findScreen } from "./find-screen";
import { MARKET_STATUSES, type MarketStatus } from "../market/market-status";

/** A line's country, as this rulebook means it. */
export function placeOf(
  { place, assumptions }: Rulebook,
  line: { country: string; listedIn?: string },
): string {
  const byListing = place === "listing" || assumptions.companyCountry === "listing";
  return (byListing ? line.listedIn : undefined) ?? line.country;
}

export function regionsOf({ selection }: Rulebook): readonly Region[] {
  return "regions" in selection ? selection.regions : [];
}

export function regionOf(rulebook: Rulebook, country: string): Region | undefined {
  return regionsOf(rulebook).find(({ countries }) => countries.includes(country));
}

export function statusOf({ classification }: Rulebook, country: string): MarketStatus | undefined {
  return MARKET_STATUSES.find((status) => classification?.[status].includes(country));
}

/** The countries that an index is open to. Empty if it does not say. */
export function countriesOf(rulebook: Rulebook): string[] {
  const nationality = findScreen(rulebook, "nationality");
  const named = nationality
    ? (nationality.countries ?? Object.values(rulebook.classification ?? {}).flat())
    : findScreen(rulebook, "listing-country")?.countries;
  return (named ?? []).toSorted();
}
