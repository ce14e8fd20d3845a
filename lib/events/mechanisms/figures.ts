import { reviewContext } from "../../engine/review-context";
import { investabilityOf } from "../../engine/weighting/investability";
import { addDays } from "../../market/calendar-date";
import type { Figures, HeldLine } from "../../market/composition";
import { exact, toDecimal, type Exact } from "../../market/exact";
import type { Line } from "../../market/line";
import { actionOf } from "../../market/market-event";
import { upcomingReview } from "../../rulebook/review-calendar";
import { findScreen } from "../../rulebook/find-screen";
import { businessDays, later, quarterFrom } from "../business-days";
import type { EventCase } from "../event-case";
import { removeLine } from "../vacancy";
import { atCloses, dollars, fullCapOf } from "../valuation";

/** The change is cumulative, because it is measured against the shares that the index holds. */
export async function shareChange(c: EventCase): Promise<void> {
  const { id, date } = c.event;
  const { clause, above, large } = c.rules.shares;
  if (large) {
    const earliest = later(date, businessDays(c.announced, large.noticeDays));
    const line = c.schedule(earliest);
    if (line && !overtaken(c, "shares")) {
      const { shares, change, part } = measureShares(c, line);
      const value = fullCapOf({
        ...atCloses(line, await c.market.closesOn(c.announced)),
        shares: toDecimal(change),
      });
      const met = part.gte(exact(large.atLeast)) || value.gte(exact(large.value));
      const limits = { threshold: large.atLeast, limit: large.value, days: large.noticeDays };
      if (
        c.test({
          kind: "large-change",
          clause: large.clause,
          measured: toDecimal(part),
          value: dollars(value),
          ...limits,
          met,
        })
      ) {
        c.notice = { by: businessDays(c.due, -large.noticeDays), clause: large.clause };
        c.latitude = { clause: large.clause, terms: "open", earliest };
        return c.move({ kind: "update", id, figures: { shares } }, large.clause);
      }
    }
  }
  const line = atQuarter(c, "shares", clause);
  if (!line) return;
  const { shares, part } = measureShares(c, line);
  if (
    c.test({
      kind: "share-change",
      clause,
      measured: toDecimal(part),
      threshold: above,
      met: part.gt(exact(above)),
    }) ||
    c.terms
  )
    c.move({ kind: "update", id, figures: { shares } }, clause);
}

/** A count is restated for the splits that come after it, and for the rights that the index has taken up since. */
function measureShares(
  { event, record, market, effective }: EventCase,
  line: HeldLine,
): { shares: string; change: Exact; part: Exact } {
  const isSince = (date: string): boolean => date > event.date && date <= effective;
  const splits = market.events
    .flatMap((other) => (other.id === line.id && isSince(other.date) && actionOf(other)) || [])
    .filter(({ type }) => type === "split");
  const rights = record
    .stepsBefore(effective)
    .filter((step) => isSince(step.effective))
    .flatMap(({ moves }) => moves)
    .flatMap((move) => (move.kind === "action" && move.type === "rights" && move.id === line.id ? move : []));
  const restated = [...splits, ...rights].reduce(
    (count, { ratio = "1" }) => count.mul(exact(ratio)),
    exact(event.shares ?? 0),
  );
  const change = restated.sub(exact(line.shares)).abs();
  return { shares: toDecimal(restated, 0), change, part: change.div(exact(line.shares)) };
}

export async function floatChange(c: EventCase): Promise<void> {
  const { id, date, freeFloat = "0" } = c.event;
  const { clause, above } = c.rules.float;
  const line =
    above === undefined
      ? c.schedule(later(date, businessDays(c.announced, 1)))
      : atQuarter(c, "investability", clause);
  if (!line) return;
  const { investability, scale, bandClause } = investabilityAfter(c, line);
  if (above === undefined) {
    const minimum = findScreen(c.rulebook, "minimum-free-float");
    if (minimum && exact(freeFloat).lte(exact(minimum.above))) {
      const evidence = {
        rule: minimum.screen,
        clause: minimum.clause,
        outcome: "fail",
        measured: freeFloat,
        test: "above",
        threshold: minimum.above,
        unit: "fraction",
      } as const;
      c.because({ kind: "ineligible", clause: minimum.clause, name: line.name, evidence });
      return removeLine(c, line, c.rules.removal.clauses.delisting);
    }
    const met = !investability.equals(exact(line.investability));
    if (
      !c.test({
        kind: "float-band",
        clause: bandClause ?? clause,
        float: freeFloat,
        investability: toDecimal(investability),
        met,
      })
    )
      return;
  } else {
    const points = investability.sub(exact(line.investability)).abs().div(scale);
    const met = points.gt(exact(above));
    if (
      !c.test({ kind: "float-change", clause, measured: toDecimal(points), threshold: above, met }) &&
      !c.terms
    )
      return;
  }
  c.move({ kind: "update", id, figures: { investability: toDecimal(investability) } }, clause);
}

/** `scale` is what the A share factor and the 1/n factor make of each point of float. */
function investabilityAfter(
  c: EventCase,
  held: HeldLine,
): { investability: Exact; scale: Exact; bandClause?: string } {
  const { rulebook, event } = c;
  const known = c.review?.lines.get(held.id) ?? c.market.findLine(held.id)?.line;
  const line: Line = {
    ...held,
    listedIn: held.listedIn ?? held.country,
    isin: undefined,
    sedol: undefined,
    securityType: known?.securityType ?? "ordinary",
    freeFloat: event.freeFloat,
    foreignLimit: event.foreignLimit ?? known?.foreignLimit,
  };
  const context = reviewContext({
    rulebook,
    review: upcomingReview(rulebook, c.effective),
    securities: { lines: [line], columns: ["free_float"] },
  });
  const { investability, evidence } = investabilityOf(line, held, context);
  const listings = exact(held.listings ?? 1);
  const factor = evidence.find(({ rule }) => rule === "china-a")?.measured ?? 1;
  return {
    investability: (investability ?? exact(0)).div(listings),
    scale: exact(factor).div(listings),
    bandClause: evidence.find(({ rule }) => rule === "float-band")?.clause,
  };
}

export function classificationChange(c: EventCase): void {
  const { id, icb } = c.event;
  const clause = c.rules.clauses.icb;
  const line = atQuarter(c, "icb", clause);
  if (!line || line.icb === icb) return;
  c.because({ kind: "quarterly", clause });
  c.move({ kind: "update", id, figures: { icb } }, clause);
  const screen = findScreen(c.rulebook, "icb-subsector");
  if (screen && !screen.subsectors[icb ?? ""])
    c.because({ kind: "kept-to-review", clause: screen.reclassificationClause ?? clause });
}

/** The line at the next quarter, unless a review or another event has a later figure by then. */
function atQuarter(c: EventCase, figure: keyof Figures, clause: string): HeldLine | undefined {
  const line = c.schedule(quarterFrom(addDays(c.event.date, 1)));
  const kind = line && overtaken(c, figure);
  if (!kind) return line;
  c.because({ kind, clause });
  return undefined;
}

function overtaken(c: EventCase, figure: keyof Figures): "newer-review" | "newer-data" | null {
  const { date } = c.event;
  if ((c.review?.result.dates.cutOff ?? "") >= date) return "newer-review";
  return c.settersOf(figure, date).some(({ on }) => on > date) ? "newer-data" : null;
}
