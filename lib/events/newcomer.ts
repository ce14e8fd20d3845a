import type { Company, ValuedLine } from "../engine/group-companies";
import { causeAmong } from "../engine/selection/placement";
import { countListings } from "../engine/weighting/duplicate-listings";
import type { HeldLine } from "../market/composition";
import { exact, toDecimal } from "../market/exact";
import type { MarketDay } from "../market/market-at";
import { asHeld, assess, type Terms } from "./assess";
import type { EventCase } from "./event-case";
import { factorsOf } from "./factors";

export interface Newcomer {
  company: Company;
  line: ValuedLine;
  held: HeldLine;
}

/** The lines of a company that could join today. */
export function openLines(c: EventCase, company: Company | undefined): ValuedLine[] {
  return company?.holdable.filter(({ eligible, line }) => eligible && !c.departureOf(line.id)) ?? [];
}

/** Puts a line through the index's screens, and returns it as it would be held, or null with the reason. */
export function screenNewcomer(
  c: EventCase,
  id: string,
  day: MarketDay,
  clause: string,
  terms?: Terms,
): Newcomer | null {
  const company = assess(c, [id], day, terms).get(id);
  const assessed = company?.lines.find(({ line }) => line.id === id);
  const name = assessed?.line.name ?? c.event.name ?? id;
  const departure = c.departureOf(id);
  const failure = assessed && causeAmong([assessed]);
  if (!company || !assessed || failure?.needs === "price" || failure?.needs === "shares")
    c.because({ kind: "unknown", clause, name });
  else if (failure?.needs === "fx") c.because({ kind: "no-rate", clause, currency: assessed.line.currency });
  else if (departure)
    c.because({ kind: "out-of-reach", clause: departure.clause, name, since: departure.event.title });
  else if (failure) c.because({ kind: "ineligible", clause: failure.clause, name, evidence: failure });
  if (!company || !assessed?.value || failure || departure) return null;

  const isReceipt = assessed.line.securityType === "dr";
  if (company.lines.some(({ line }) => c.held.has(line.id) && (line.securityType === "dr") !== isReceipt)) {
    c.because({ kind: "receipt-waits", clause });
    return null;
  }

  if (c.parent?.changeTo(id, "add") ?? c.parent?.promised?.id === id) c.follows = c.parent?.rulebook.id;
  const needs = [
    ...new Set(
      assessed.evidence.flatMap((item) => (item.outcome === "not-tested" ? (item.needs ?? []) : [])),
    ),
  ];
  if (needs.length > 0) c.because({ kind: "not-tested", clause, name, needs });
  const line = assessed as ValuedLine;
  return { company, line, held: asHeld(line, day) };
}

/**
 * Adds a line whose investability has no 1/n factor in it. It shares the capping factor of its company's other lines.
 * A price that has been restated this very morning is stated, since the last close would be the wrong one.
 */
export function addLine(
  c: EventCase,
  given: HeldLine,
  clause: string,
  stated?: boolean,
  ownFactor = false,
): void {
  const siblings = [...c.held.values()].filter(({ company }) => company === given.company);
  const listings = c.rulebook.valuation?.duplicateListings
    ? (countListings([given, ...siblings]).get(given.company) ?? 1)
    : 1;
  const line = {
    ...given,
    ...withListings({ ...given, listings: 1 }, listings),
    listings: listings > 1 ? listings : undefined,
    ...factorsOf(ownFactor ? given : (siblings[0] ?? given)),
  };
  const quote = c.opening.price(line.id);
  const restated = quote?.restated && quote.date > c.opening.pricedOn;
  c.move({ kind: "add", line, stated: stated ?? (restated || undefined) }, clause);
  countListingsAgain(c, line.company);
}

/** The 1/n factor follows the number of a company's listings in the index. */
export function countListingsAgain(c: EventCase, company: string): void {
  const clause = c.rulebook.valuation?.duplicateListings;
  const lines = clause === undefined ? [] : [...c.held.values()].filter((line) => line.company === company);
  const count = countListings(lines).get(company) ?? 1;
  const changed = lines.filter(({ listings = 1 }) => listings !== count);
  if (clause === undefined || !changed[0]) return;
  c.because({ kind: "listings", clause, name: changed[0].name, count });
  for (const line of changed)
    c.move({ kind: "update", id: line.id, figures: withListings(line, count) }, clause);
}

/** A held line's investability without its 1/n factor. A third does not end, so the last places are rounded away. */
export function wholeInvestability({ investability, listings = 1 }: HeldLine): string {
  return listings === 1 ? investability : toDecimal(exact(investability).mul(exact(listings)), 16);
}

function withListings(line: HeldLine, listings: number): Pick<HeldLine, "investability" | "listings"> {
  return { investability: toDecimal(exact(wholeInvestability(line)).div(exact(listings))), listings };
}
