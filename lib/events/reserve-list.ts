import type { CalendarDate } from "../market/calendar-date";
import type { CompanyOutcome } from "../engine/review-result";
import { departedLines } from "../market/market-event";
import { businessDays } from "./business-days";
import type { EventCase, PublishedReview } from "./event-case";
import { eligibleLines } from "./outsiders";
import { bySize, dollars, type SizedCompany } from "./valuation";

export interface ReserveList {
  review: PublishedReview;
  /** Those still eligible, in the order in which they were listed. */
  companies: CompanyOutcome[];
  /** The ranked companies from which it can be replenished, best first. */
  next: CompanyOutcome[];
  /** It is that of a review whose changes have yet to be made. */
  pending: boolean;
}

/** From the latest review that had been made public, less those who have since joined or gone. */
export function reserveList(c: EventCase): ReserveList | null {
  const review = c.record.reviews.findLast(
    ({ result, later }) => result.dates.cutOff < c.due && (!later || c.pending?.result === result),
  );
  const { reserve, companies, dates } = review?.result ?? {};
  if (!review || !reserve || !companies || !dates || !c.rules.replacement) return null;
  const since = c.record
    .stepsBefore(c.due)
    .filter(
      ({ effective, reserve: listed }) => listed?.review === review.result.review && effective <= c.due,
    );
  const listed = since.at(-1)?.reserve?.companies ?? reserve;
  const everListed = new Set([...reserve, ...since.flatMap((step) => step.reserve?.companies ?? [])]);
  const departed = departedLines(c.market.events, c.due, c.rules.removal.acceptance);
  const members = new Set([...c.held.values(), ...c.heldOn(c.due).values()].map(({ company }) => company));
  const open = companies.filter(
    ({ company, rank, isMember, verdict, lines }) =>
      rank !== null &&
      !isMember &&
      verdict.kind !== "overridden" &&
      !members.has(company) &&
      !lines.every(({ id }) => departed.has(id)),
  );
  return {
    review,
    companies: open.filter(({ company }) => listed.includes(company)),
    next: open.filter(({ company }) => !everListed.has(company)),
    pending: dates.effective > c.due,
  };
}

/** By full cap at the close so many days before the change, largest first. */
export async function rankReserves(
  c: EventCase,
  { review, companies, pending }: ReserveList,
  clause: string,
): Promise<SizedCompany[]> {
  const on = rankingDay(c);
  const lines = companies.flatMap((company) => eligibleLines(c, company, review, on));
  const ranked = bySize(lines, await c.market.closesOn(on));
  const [oldest] = ranked
    .flatMap((company) => company.lines.map(({ priceDate }) => priceDate))
    .filter((date) => date < on)
    .sort();
  if (pending) c.because({ kind: "pending-reserve", clause: c.rules.removal.clauses.pending ?? clause });
  if (ranked.length > 0)
    c.because({
      kind: "reserve",
      clause,
      on,
      oldest,
      ranking: ranked.map(({ name, cap }) => ({ name, cap: dollars(cap) })),
    });
  return ranked;
}

/** Takes a company off the list, and replenishes it if too few are left. */
export function strikeOff(c: EventCase, { review, companies, next }: ReserveList, struck: string): void {
  const rule = c.rules.replacement;
  const left = companies.filter(({ company }) => company !== struck);
  if (!rule || left.length === companies.length) return;
  const added = left.length <= rule.refillAt ? next.slice(0, rule.refillBy) : [];
  if (added.length > 0)
    c.because({ kind: "refilled", clause: rule.refillClause, names: added.map(({ name }) => name) });
  c.reserve = {
    effective: c.effective,
    review: review.result.review,
    companies: [...left, ...added].map(({ company }) => company),
  };
}

export function rankingDay({ due, event, rules }: EventCase): CalendarDate {
  const own = event.type === "suspension" ? rules.suspension.rankedDaysBefore : undefined;
  return businessDays(due, -(own ?? rules.replacement?.rankedDaysBefore ?? 1));
}
