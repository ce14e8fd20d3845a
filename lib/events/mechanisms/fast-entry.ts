import { exchangeOf } from "../../engine/selection/nominated";
import { businessDays, later } from "../../market/business-days";
import { monthsAfter, type CalendarDate } from "../../market/calendar-date";
import type { HeldLine } from "../../market/composition";
import { exact, sum, toDecimal } from "../../market/exact";
import { otherWeightings } from "../../rulebook/companions";
import { findScreen } from "../../rulebook/find-screen";
import { countriesOf, placeOf } from "../../rulebook/geography";
import type { MaintenanceRules } from "../../rulebook/maintenance-of";
import { isReviewMonth, reviewDates } from "../../rulebook/review-calendar";
import { asHeld, assessLine, type Terms } from "../assess";
import type { Course, EventCase } from "../event-case";
import { seenIn } from "../factors";
import { weighEntrant } from "../hold-weights";
import { countCompanies } from "../index-state";
import { addLine, screenNewcomer } from "../newcomer";
import { removeSmallest } from "../vacancy";
import { weighAt } from "../valuation";
import { isLargeEnough } from "./entry-size";
import { factorsAfresh, setFactors } from "./reweighting";

type Rule = MaintenanceRules["fastEntry"] & { method: "rank" | "country-share" | "levels" };

/** A new issue, judged at its first day's close and held at the shares that were offered. */
export function* fastEntry(c: EventCase): Course {
  const { id, date, offering = "firm" } = c.event;
  const rule = c.rules.fastEntry;
  if (!isOpenTo(c)) return;
  if (rule.method === "with" && c.parent) return yield* joinWithParent(c, rule.clause);
  if (yield* c.on(businessDays(date, 1), false)) return;
  // An index that is about to be launched takes it with its first lines.
  const launch = c.review ? undefined : c.state.pendingReview?.result.dates;
  if (launch && launch.cutOff < date && (yield* c.on(launch.effective, false))) return;
  if (!c.review) return;
  if (rule.method === "waits" || rule.method === "with")
    return c.because({ kind: "waits", clause: rule.clause });
  if (isBarred(c, rule)) return;

  const day = c.market.at(date);
  const issue = screenNewcomer(c, id, day, rule.clause, asOffered(c));
  const line = issue && isLargeEnough(c, issue, rule, day);
  if (!line) return;
  if (!c.declined) c.promised = line;
  if (rule.method === "rank" && rule.optional) c.latitude = { clause: rule.clause, decline: true };
  const deferred = rule.method === "levels" && offering === "demutualisation";
  if (yield* c.on(deferred ? deferral(c, rule) : joiningDay(c, rule, line))) return;

  const members = [...c.held.values()];
  if (!join(c, line, rule.clause) || rule.method !== "rank") return;
  if (!members.some(({ company }) => company === line.company)) removeSmallest(c, members, date, rule.clause);
  if (rule.recapClause) recap(c, line, rule.recapClause);
}

function isBarred(c: EventCase, rule: Rule): boolean {
  const { id, date, offering = "firm" } = c.event;
  const barredBy =
    rule.method === "levels" ? rule.clauses.offering : rule.method === "country-share" && rule.offeringClause;
  if (barredBy && ["variable", "best_effort", "direct"].includes(offering))
    c.because({ kind: "offering", clause: barredBy, offering });
  else if (rule.method !== "levels") return false;
  else if (offering === "domestic_only")
    c.because({ kind: "offering", clause: rule.clauses.levels, offering });
  else if (c.market.history(id).on(date)?.line.securityType === "china_a")
    c.because({ kind: "china-a", clause: rule.clauses.chinaA });
  else return false;
  return true;
}

function deferral(c: EventCase, { clauses }: Rule & { method: "levels" }): CalendarDate {
  const earliest = monthsAfter(c.event.date, 1);
  c.because({ kind: "demutualised", clause: clauses.demutualisation });
  c.latitude = { clause: clauses.demutualisation, terms: "needed", decline: true, earliest };
  return earliest;
}

function joiningDay(c: EventCase, { method, clause, tradingDay }: Rule, line: HeldLine): CalendarDate {
  const lastDay = c.tradingDays(line, tradingDay - 1, clause);
  const month = lastDay.slice(0, 7);
  const review =
    method !== "rank" && isReviewMonth(c.rulebook, month) ? reviewDates(c.rulebook, month) : null;
  const inReviewWeek = review && lastDay <= review.lastClose && lastDay >= businessDays(review.lastClose, -4);
  c.because(
    inReviewWeek ? { kind: "review-week", clause } : { kind: "trading-day", clause, days: tradingDay },
  );
  return inReviewWeek ? review.effective : businessDays(lastDay, 1);
}

/** Only the shares that were offered count as floating, whatever a securities file says of the rest. */
function asOffered({ event: { id, offeredShares = "0", shares = "1" } }: EventCase): Terms {
  const freeFloat = toDecimal(exact(offeredShares).div(exact(shares)));
  return { afresh: true, amend: (line) => (line.id === id ? { ...line, freeFloat } : line) };
}

/** Adds it on that morning's figures, unless something has put it out of reach since it qualified. */
function join(c: EventCase, { id, name, segment }: HeldLine, clause: string): boolean {
  const departure = c.departureOf(id);
  if (departure)
    c.because({ kind: "out-of-reach", clause: departure.clause, name, since: departure.event.title });
  const line = !departure && assessLine(c, id, c.opening, asOffered(c));
  for (const held of line ? weighEntrant(c, [asHeld(line, c.opening)]) : [])
    addLine(c, { ...held, segment }, clause);
  return c.held.has(id);
}

/** In an index whose exchanges each have so many places, it takes that of its exchange's smallest member. */
function* joinWithParent(c: EventCase, clause: string): Course {
  const { id, date } = c.event;
  if ((yield* c.afterParent()) || !c.review || !c.parent) return;
  const acts = c.parent.changeTo(id, "add") !== undefined;
  c.because({ kind: "follows", clause, index: c.parent.rulebook.name, acts });
  const issue = acts && screenNewcomer(c, id, c.opening, clause, asOffered(c));
  if (!issue) return;
  const members = [...c.held.values()];
  for (const held of weighEntrant(c, [issue.held])) addLine(c, held, clause);

  const { selection } = c.rulebook;
  if (selection.method !== "nominated") return;
  const exchange = exchangeOf(selection, issue.line.line);
  const peers = members.filter(
    ({ id: member, country, listedIn = country }) =>
      exchangeOf(selection, c.opening.security(member)?.line ?? { listedIn }) === exchange,
  );
  if (exchange && countCompanies(peers) >= exchange.count) removeSmallest(c, peers, date, clause);
}

/** Caps the whole index again on the first day's close, if the newcomer would be above the cap. */
function recap(c: EventCase, entrant: HeldLine, clause: string): void {
  const closes = c.market.at(later(c.effective, c.event.date), c.event.date);
  for (const rules of [c.rulebook, ...otherWeightings(c.rulebook)]) {
    const cap = rules.capping?.company;
    const lines = cap ? weighAt(Array.from(c.held.values(), seenIn(rules, c.rulebook)), closes) : [];
    const weight = sum(lines.flatMap((line) => (line.company === entrant.company ? exact(line.weight) : [])));
    if (!cap || weight.lte(exact(cap))) continue;
    const weighting = rules.reviewedWith && rules.name;
    c.because({ kind: "recapped", clause, weight: toDecimal(weight), cap, ...(weighting && { weighting }) });
    setFactors(c, rules, lines, factorsAfresh(c, rules, lines), clause);
  }
}

/** Whether a new issue is from a country that the index covers. If it is not, the index has nothing to say of it. */
function isOpenTo({ rulebook, event: { country = "", listedIn = country } }: EventCase): boolean {
  const countries = countriesOf(rulebook);
  const place = findScreen(rulebook, "nationality") ? placeOf(rulebook, { country, listedIn }) : listedIn;
  return countries.length === 0 || countries.includes(place);
}
