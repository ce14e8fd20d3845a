import { compareIds } from "../../market/compare-ids";
import { factorIn } from "../../market/composition";
import { exact, ONE, share, sum, toDecimal, ZERO, type Decimal, type Exact } from "../../market/exact";
import { groupBy } from "../../market/group-by";
import { withinIcb } from "../../market/icb";
import { namedParts } from "../../rulebook/companions";
import { placeOf, regionOf, statusOf } from "../../rulebook/geography";
import type { Rulebook } from "../../rulebook/rulebook";
import { RulebookError } from "../../rulebook/rulebook-error";
import type { NamedPart } from "../../rulebook/sub-index-rules";
import type { Constituent } from "../review-result";
import { cappingFactors, factored } from "../weighting/capping-factors";
import { countListings } from "../weighting/duplicate-listings";

/** A part of an index. A line must match one value of each list that is given, and none of the exclusions. */
export interface Cut {
  /** One of the rulebook's named sub-indices. */
  base?: string;
  region?: string[];
  status?: string[];
  country?: string[];
  /** Codes of any level. */
  icb?: string[];
  exCountry?: string[];
  exIcb?: string[];
  cap?: Decimal;
}

export function namedPart(rulebook: Rulebook, id: string | undefined): NamedPart | undefined {
  return namedParts(rulebook).find((part) => part.id === id);
}

type Placed = Pick<Constituent, "country" | "listedIn" | "icb" | "segment">;

export function linesIn<Held extends Placed>(lines: readonly Held[], cut: Cut, rulebook: Rulebook): Held[] {
  const base = namedPart(rulebook, cut.base);
  const among = (lists: (readonly string[] | undefined)[], value: string | null | undefined): boolean =>
    lists.every((list) => !list?.length || list.includes(value ?? ""));
  const open = new Map<string, boolean>();
  const isOpen = (country: string): boolean => {
    const known = open.get(country);
    if (known !== undefined) return known;
    const inside =
      among([cut.country], country) &&
      among([base?.regions, cut.region], regionOf(rulebook, country)?.id) &&
      among([base?.statuses, cut.status], statusOf(rulebook, country)) &&
      !cut.exCountry?.includes(country);
    open.set(country, inside);
    return inside;
  };
  const segments = [base?.segments];
  return lines.filter(
    (line) =>
      isOpen(placeOf(rulebook, line)) &&
      among(segments, line.segment) &&
      (!cut.icb?.length || cut.icb.some((code) => withinIcb(line.icb, code))) &&
      !cut.exIcb?.some((code) => withinIcb(line.icb, code)),
  );
}

/** The same for many cuts of one index. Lines that no cut can tell apart are tested once for all of them. */
export function cutterOf<Held extends Placed>(
  lines: readonly Held[],
  rulebook: Rulebook,
): (cut: Cut) => Held[] {
  const numbers = new Map<string, number>();
  const kinds: (Placed & { number: number })[] = [];
  const kindOfLine = lines.map(({ country, listedIn, icb, segment }) => {
    const key = `${country} ${listedIn} ${icb} ${segment}`;
    if (!numbers.has(key))
      numbers.set(key, kinds.push({ country, listedIn, icb, segment, number: kinds.length }) - 1);
    return numbers.get(key) as number;
  });
  return (cut) => {
    const inside = new Uint8Array(kinds.length);
    for (const { number } of linesIn(kinds, cut, rulebook)) inside[number] = 1;
    return lines.filter((_, position) => inside[kindOfLine[position] as number] === 1);
  };
}

/** The constituents of a part of an index, weighted among themselves. Heaviest first. */
export function cutIndex(all: readonly Constituent[], cut: Cut, rulebook: Rulebook): Constituent[] {
  const lines = linesIn(all, cut, rulebook);
  // The 1/n factor counts only the listings that are in the cut, so a country's index has none.
  const listings = rulebook.valuation?.duplicateListings ? countListings(lines) : undefined;
  const valued = lines.map((line) => {
    const count = listings?.get(line.company) ?? 1;
    const investability =
      count === (line.listings ?? 1) ? exact(line.investability) : undoListings(line).div(exact(count));
    return {
      line,
      count,
      investability,
      cap: exact(line.price).mul(exact(line.shares)).mul(investability).div(exact(line.perUsd)),
    };
  });

  const base = namedPart(rulebook, cut.base);
  const factors = cut.cap === undefined ? undefined : capFactors(valued, cut.cap);
  const weighted = valued.map((held) => {
    const factor = factors
      ? (factors.get(held.line.company) ?? ONE)
      : exact(base?.uncapped ? factorIn(held.line, base.id) : held.line.cappingFactor);
    return { ...held, factor, cap: factored(held.cap, factor) };
  });
  const total = sum(weighted.map(({ cap }) => cap));
  return weighted
    .map((held) => ({ ...held, weight: toDecimal(share(held.cap, total)) }))
    .sort(
      (a, b) =>
        ((factors ?? base?.uncapped) && a.weight === b.weight ? 0 : b.cap.compare(a.cap)) ||
        compareIds(a.line.id, b.line.id),
    )
    .map(({ line, count, investability, factor, weight }) => ({
      ...line,
      listings: count > 1 ? count : undefined,
      investability: toDecimal(investability),
      cappingFactor: toDecimal(factor),
      weight,
    }));
}

/** A third of a float does not end, so the last of its stored places are rounded away again. */
function undoListings({ investability, listings = 1 }: Constituent): Exact {
  return exact(toDecimal(exact(investability).mul(exact(listings)), 16));
}

function capFactors(
  valued: readonly { line: Constituent; cap: Exact }[],
  limit: Decimal,
): ReadonlyMap<string, Exact> {
  const companies = groupBy(
    valued.filter(({ cap }) => cap.gt(ZERO)),
    ({ line }) => line.company,
  );
  const weighable = [...companies].map(([id, own]) => {
    const investableCap = sum(own.map(({ cap }) => cap));
    return { id, lead: undefined, fullCap: investableCap, investableCap };
  });
  const { applied, factors } = cappingFactors(weighable, { capping: { company: limit }, assumptions: {} });
  if (!applied)
    throw new RulebookError(
      `this cut has ${companies.size} ${companies.size === 1 ? "company" : "companies"}, too few for a cap of ${toDecimal(exact(limit).mul(100n))}%`,
    );
  return factors;
}
