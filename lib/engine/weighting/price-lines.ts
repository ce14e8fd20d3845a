import type { CalendarDate } from "../../market/calendar-date";
import { compareIds } from "../../market/compare-ids";
import {
  adjustHolding,
  applyAction,
  type CorporateAction,
  type Holding,
} from "../../market/corporate-action";
import { exact, ZERO, type Exact } from "../../market/exact";
import { ratesOn } from "../../market/exchange-rates";
import { groupBy } from "../../market/group-by";
import type { ReviewDates } from "../../rulebook/review-calendar";
import { cappingQuotes } from "../corrections";
import type { Evidence } from "../evidence";
import type { ValuedLine } from "../group-companies";
import type { ReviewInput } from "../review-input";
import type { Finding } from "../review-result";
import type { SinceCutOff } from "../since-cut-off";

/** A line at the price that weights are worked out on. */
export interface PricedLine extends Holding {
  source: ValuedLine;
  priceDate: CalendarDate;
  perUsd: Exact;
  fullCap: Exact;
  /** Its figures after recorded actions, of which any that came too late have no part in the capping. */
  effective?: Holding & { priceDate: CalendarDate };
  evidence: Evidence[];
  /** These matter only if the line is a constituent after the review. */
  findings: Finding[];
}

/**
 * Prices lines at the capping date, with the shares that will be in issue on the effective date. Without
 * capping prices, and for an uncapped index, the cut-off price stands.
 */
export function linePricer(input: ReviewInput, dates: ReviewDates): (line: ValuedLine) => PricedLine {
  const clauses = input.rulebook.capping?.clauses;
  const cappingDate = dates.capping;
  const settled = new Set(input.events?.adjustments);
  const adjust = (holding: Holding, action: Adjustment): Holding =>
    action.type === "shares"
      ? { price: holding.price, shares: exact(action.shares) }
      : (settled.has(action) ? adjustHolding : applyAction)(action, holding);
  const recorded = groupBy(input.events?.adjustments ?? [], ({ id }) => id);
  if (!clauses || !cappingDate)
    return (line) => {
      const own = recorded.get(line.line.id) ?? [];
      return priced(line, own.reduce(adjust, line.value), lastAction(own) ?? dates.cutOff, line.value.perUsd);
    };

  const quoted = input.cappingPrices !== undefined;
  const quotes = cappingQuotes(input.cappingPrices, input.rulings, cappingDate);
  const rateOf = ratesOn(input.rates ?? [], quoted ? cappingDate : dates.cutOff);
  const isRecorded = ({ id, exDate, type }: CorporateAction): boolean =>
    recorded.get(id)?.some((other) => other.exDate === exDate && other.type === type) ?? false;
  const actions = [
    ...(input.actions ?? []).filter((action) => !isRecorded(action)),
    ...(input.events?.adjustments ?? []),
  ]
    .filter(({ exDate }) => exDate > dates.cutOff && exDate <= dates.effective)
    .sort(
      (a, b) =>
        compareIds(a.exDate, b.exDate) ||
        Number(a.type === "shares") - Number(b.type === "shares") ||
        compareIds(a.type, b.type),
    );

  return (source) => {
    const { line, value } = source;
    const quote = quotes.get(line.id);
    const priceDate = quote ? (quote.date ?? cappingDate) : dates.cutOff;
    const own = actions.filter(({ id }) => id === line.id);
    const inTime = (action: Adjustment): boolean =>
      action.exDate <= cappingDate || action.announcedOn <= cappingDate;

    const calls = exact((input.rulebook.valuation?.partlyPaid && line.unpaidCalls) ?? 0);

    // A quote already reflects the actions that went ex before it; the cut-off's share count does not.
    const atQuote = own.filter(({ exDate }) => exDate <= priceDate).reduce(adjust, value);
    const holding = own
      .filter((action) => action.exDate > priceDate && inTime(action))
      .reduce(adjust, {
        price: quote?.price ? exact(quote.price).add(calls) : atQuote.price,
        shares: atQuote.shares,
      });

    const about = { clause: clauses.prices, line: line.id, company: line.company, name: line.name };
    const findings: Finding[] = [];
    if (quoted && !quote)
      findings.push({ kind: "no-capping-price", severity: "blocking", ...about, date: cappingDate });
    if (quote && priceDate < cappingDate) {
      findings.push({ kind: "early-capping-price", severity: "acknowledge", ...about, date: priceDate });
    }
    if (holding.price.lte(ZERO))
      findings.push({ kind: "worthless-after-action", severity: "blocking", ...about });

    const late = (recorded.get(line.id) ?? []).filter((action) => !inTime(action));
    const ahead = lastAction((recorded.get(line.id) ?? []).filter(({ exDate }) => exDate > priceDate));
    const evidence = own
      .filter(({ type }) => type !== "shares")
      .map((action): Evidence => ({
        rule: "corporate-action",
        clause:
          action.exDate <= cappingDate
            ? clauses.prices
            : inTime(action)
              ? clauses.actions
              : clauses.lateActions,
        outcome: inTime(action) ? "applied" : "not-applied",
        measured: action.announcedOn,
        test: "at-most",
        threshold: cappingDate,
        unit: "date",
      }));
    return {
      ...priced(source, holding, priceDate, rateOf(line.currency) ?? value.perUsd),
      evidence,
      findings,
      ...(ahead && { effective: { ...late.reduce(adjust, holding), priceDate: ahead } }),
    };
  };
}

type Adjustment = SinceCutOff["adjustments"][number];

/** A price that has been adjusted for an event is dated by it, so that no earlier close is taken for a newer one. */
function lastAction(adjustments: readonly Adjustment[]): CalendarDate | undefined {
  return adjustments.findLast(({ type }) => type !== "shares")?.exDate;
}

function priced(
  source: ValuedLine,
  { price, shares }: Holding,
  priceDate: CalendarDate,
  perUsd: Exact,
): PricedLine {
  return {
    source,
    price,
    shares,
    priceDate,
    perUsd,
    fullCap: price.mul(shares).div(perUsd),
    evidence: [],
    findings: [],
  };
}
