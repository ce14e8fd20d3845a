import { exchangeOf } from "../../engine/selection/nominated";
import { cappingFactors } from "../../engine/weighting/capping-factors";
import { monthsAfter } from "../../market/calendar-date";
import type { Closes } from "../../market/closes";
import type { HeldLine } from "../../market/composition";
import { exact, ONE, sum, toDecimal } from "../../market/exact";
import { countriesOf, placeOf } from "../../rulebook/geography";
import { findScreen } from "../../rulebook/find-screen";
import { isReviewMonth, reviewDates } from "../../rulebook/review-calendar";
import { businessDays } from "../business-days";
import type { EventCase } from "../event-case";
import { describedLine, type Outsider } from "../outsiders";
import { screenNewcomer } from "../screen-newcomer";
import { removeSmallest } from "../vacancy";
import { bySize, investableCapOf, weighAt } from "../valuation";
import { isLargeEnough } from "./entry-size";

/** A new issue, judged at its first day's close and held at the shares that were offered. */
export async function fastEntry(c: EventCase): Promise<void> {
  const { id, date, offering = "firm", offeredShares = "0", shares = "1" } = c.event;
  const rule = c.rules.fastEntry;
  const closes = await c.market.closesOn(date);
  if (c.schedule(date) || !isOpenTo(c)) return;
  const described = describedLine(c, id, closes, date);
  if (!described)
    return c.because({ kind: "no-rate", clause: rule.clause, currency: c.event.currency ?? "" });
  if (rule.method === "waits") return c.because({ kind: "waits", clause: rule.clause });
  const issue = {
    ...described,
    line: { ...described.line, freeFloat: toDecimal(exact(offeredShares).div(exact(shares))) },
  };
  if (rule.method === "with") return joinWithParent(c, issue, rule.clause);

  const barredBy =
    rule.method === "levels" ? rule.clauses.offering : rule.method === "country-share" && rule.offeringClause;
  const barred = [
    "variable",
    "best_effort",
    "direct",
    ...(rule.method === "levels" ? ["domestic_only"] : []),
  ];
  if (barredBy && barred.includes(offering))
    return c.because({
      kind: "offering",
      clause: offering === "domestic_only" && rule.method === "levels" ? rule.clauses.levels : barredBy,
      offering,
    });
  if (rule.method === "levels" && issue.line.securityType === "china_a")
    return c.because({ kind: "china-a", clause: rule.clauses.chinaA });

  const lastDay = c.tradingDays(issue.line, rule.tradingDay - 1, rule.clause);
  const deferred = rule.method === "levels" && offering === "demutualisation";
  const review =
    rule.method === "rank" || !isReviewMonth(c.rulebook, lastDay.slice(0, 7))
      ? null
      : reviewDates(c.rulebook, lastDay.slice(0, 7));
  const inReviewWeek = review && lastDay <= review.lastClose && lastDay >= businessDays(review.lastClose, -4);
  if (
    c.schedule(deferred ? monthsAfter(date, 1) : inReviewWeek ? review.effective : businessDays(lastDay, 1))
  )
    return;

  const screened = screenNewcomer(c, issue, rule.clause);
  const line = screened && isLargeEnough(c, screened, rule, closes);
  if (!line) return;
  if (deferred) {
    c.because({ kind: "demutualised", clause: rule.clauses.demutualisation });
    c.latitude = {
      clause: rule.clauses.demutualisation,
      terms: "needed",
      decline: true,
      earliest: monthsAfter(date, 1),
    };
  } else
    c.because(
      inReviewWeek
        ? { kind: "review-week", clause: rule.clause }
        : { kind: "trading-day", clause: rule.clause, days: rule.tradingDay },
    );
  const members = [...c.held.values()];
  c.move({ kind: "add", line }, rule.clause);
  if (rule.method !== "rank") return;
  if (rule.optional) c.latitude = { clause: rule.clause, decline: true };
  if (!members.some(({ company }) => company === line.company))
    await removeSmallest(c, members, date, rule.clause);
  if (rule.recapClause) recap(c, line, closes, rule.recapClause);
}

/** In an index whose exchanges each have so many places, it takes that of its exchange's smallest member. */
async function joinWithParent(c: EventCase, issue: Outsider, clause: string): Promise<void> {
  const {
    parent,
    rulebook: { selection },
  } = c;
  const entry = parent?.changeTo(issue.line.id, "add");
  if (!parent) return c.because({ kind: "waits", clause });
  c.because({ kind: "follows", clause, index: parent.rulebook.name, acts: entry !== undefined });
  if (!entry || c.schedule(entry.effective)) return;
  const line = screenNewcomer(c, issue, clause);
  if (!line) return;
  const members = [...c.held.values()];
  c.move({ kind: "add", line }, clause);
  if (selection.method !== "nominated") return;
  const exchange = exchangeOf(selection, issue.line);
  const peers = members.filter(
    ({ id, country, listedIn = country }) =>
      exchangeOf(selection, c.review?.lines.get(id) ?? c.market.findLine(id)?.line ?? { listedIn }) ===
      exchange,
  );
  if (exchange && new Set(peers.map(({ company }) => company)).size >= exchange.count)
    await removeSmallest(c, peers, c.event.date, clause);
}

/** Caps the whole index again on the first day's close, if the newcomer would be above the cap. */
function recap(c: EventCase, entrant: HeldLine, closes: Closes, clause: string): void {
  const cap = c.rulebook.capping?.company;
  const weight = sum(
    weighAt(c.held.values(), closes)
      .filter(({ company }) => company === entrant.company)
      .map((line) => exact(line.weight)),
  );
  if (!cap || weight.lte(exact(cap))) return;
  c.because({ kind: "recapped", clause, weight: toDecimal(weight), cap });
  const companies = bySize(c.held.values(), closes);
  const { factors } = cappingFactors(
    new Map(companies.map(({ company, lines }) => [company, sum(lines.map(investableCapOf))])),
    c.rulebook,
  );
  for (const { id, company, cappingFactor: before } of [...c.held.values()]) {
    const cappingFactor = toDecimal(factors.get(company) ?? ONE);
    if (cappingFactor !== before) c.move({ kind: "update", id, figures: { cappingFactor } }, clause);
  }
}

/** Whether a new issue is from a country that the index covers. If it is not, the index has nothing to say of it. */
function isOpenTo({ rulebook, event: { country = "", listedIn = country } }: EventCase): boolean {
  const countries = countriesOf(rulebook);
  const place = findScreen(rulebook, "nationality") ? placeOf(rulebook, { country, listedIn }) : listedIn;
  return countries.length === 0 || countries.includes(place);
}
