import type { CalendarDate } from "../../market/calendar-date";
import { compareIds } from "../../market/compare-ids";
import {
  adjustHolding,
  applyAction,
  type CorporateAction,
  type Holding,
} from "../../market/corporate-action";
import { exact, toDecimal, ZERO, type Exact } from "../../market/exact";
import { ratesOn } from "../../market/exchange-rates";
import { groupBy } from "../../market/group-by";
import type { ReviewDates } from "../../rulebook/review-calendar";
import type { Basket } from "../after-determination";
import { cappingQuotes } from "../corrections";
import type { Evidence } from "../evidence";
import type { ValuedLine } from "../group-companies";
import type { ReviewInput } from "../review-input";
import type { Finding } from "../review-result";
import type { SinceCutOff } from "../since-cut-off";
import { shareMove } from "./update-figures";
import type { PricedLine } from "./priced-line";

type Adjustment = SinceCutOff["adjustments"][number];

/**
 * Prices lines at the capping date, with the shares that will be in issue on the effective date. Without
 * capping prices, and for an uncapped index, the cut-off price stands. An event that was announced after the capping
 * date counts only in the final basket.
 */
export function linePricer(
  input: ReviewInput,
  dates: ReviewDates,
  basket: Basket,
): (line: ValuedLine) => PricedLine {
  const clauses = input.rulebook.capping?.clauses;
  const cappingDate = dates.capping;
  const settled = new Set(input.events?.adjustments);
  const adjust = (holding: Holding, action: Adjustment): Holding => {
    if (action.type !== "shares" && !settled.has(action)) return applyAction(action, holding);
    if (action.type !== "shares") {
      const { price, shares } = adjustHolding(action, holding);
      return { price, shares: exact(toDecimal(shares, 0)) };
    }
    const shares = exact(action.shares);
    const small = action.above !== undefined && shareMove(holding.shares, shares).lte(exact(action.above));
    return small ? holding : { price: holding.price, shares };
  };
  const recorded = groupBy(input.events?.adjustments ?? [], ({ id }) => id);
  // The index's own holdings allow for every event on record, but not for a review's file of actions.
  const isUnheld = (action: Adjustment): boolean =>
    action.type !== "shares" && (!settled.has(action) || input.events?.membersAtCutOff === true);
  if (!clauses || !cappingDate)
    return (line) => {
      const own = recorded.get(line.line.id) ?? [];
      const { value } = line;
      const result = priced(line, own.reduce(adjust, value), lastAction(own) ?? dates.cutOff, value.perUsd);
      const shares = own.length > 0 && result.heldShares;
      return shares
        ? { ...result, heldShares: own.filter(isUnheld).reduce(adjust, { ...value, shares }).shares }
        : result;
    };

  const quoted = input.cappingPrices !== undefined;
  const quotes = cappingQuotes(input.cappingPrices, input.rulings, cappingDate);
  const rateOf = ratesOn(input.rates ?? [], quoted ? cappingDate : dates.cutOff);
  const isRecorded = ({ id, exDate, type }: CorporateAction): boolean =>
    recorded.get(id)?.some((other) => other.exDate === exDate && other.type === type) ?? false;
  const actions = groupBy(
    [...(input.actions ?? []).filter((action) => !isRecorded(action)), ...(input.events?.adjustments ?? [])]
      .filter(({ exDate }) => exDate > dates.cutOff && exDate <= dates.effective)
      .sort(
        (a, b) =>
          compareIds(a.exDate, b.exDate) ||
          Number(a.type === "shares") - Number(b.type === "shares") ||
          compareIds(a.type, b.type),
      ),
    ({ id }) => id,
  );
  const inTime = (action: Adjustment): boolean => !isLate(action, cappingDate);
  const counts = (action: Adjustment): boolean =>
    inTime(action) || (basket === "final" && settled.has(action));

  return (source) => {
    const { line, value } = source;
    const quote = quotes.get(line.id);
    const priceDate = quote ? (quote.date ?? cappingDate) : dates.cutOff;
    const own = actions.get(line.id) ?? [];
    const taken = own.filter(counts);
    const calls = exact((input.rulebook.valuation?.partlyPaid && line.unpaidCalls) ?? 0);

    // A quote already reflects the actions that went ex before it; the cut-off's share count does not.
    const through = (list: readonly Adjustment[], shares: Exact): Holding => {
      const atQuote = list.filter(({ exDate }) => exDate <= priceDate).reduce(adjust, { ...value, shares });
      const price = quote?.price ? exact(quote.price).add(calls) : atQuote.price;
      return list.filter(({ exDate }) => exDate > priceDate).reduce(adjust, { ...atQuote, price });
    };
    const holding = through(taken, value.shares);

    const about = { clause: clauses.prices, line: line.id, company: line.company, name: line.name };
    const findings: Finding[] = [];
    if (quoted && !quote && (line.listedOn ?? "") <= cappingDate)
      findings.push({ kind: "no-capping-price", severity: "blocking", ...about, date: cappingDate });
    if (quote && priceDate < cappingDate) {
      findings.push({ kind: "early-capping-price", severity: "acknowledge", ...about, date: priceDate });
    }
    if (holding.price.lte(ZERO))
      findings.push({ kind: "worthless-after-action", severity: "blocking", ...about });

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
    const ahead = lastAction(taken.filter((action) => settled.has(action) && action.exDate > priceDate));
    const result = priced(source, holding, ahead ?? priceDate, rateOf(line.currency) ?? value.perUsd);
    const heldShares = result.heldShares && through(taken.filter(isUnheld), result.heldShares).shares;
    return { ...result, heldShares, evidence, findings };
  };
}

/** Whether it came too late for the capping. An action is known by its ex-date, whenever it was announced. */
export function isLate({ type, exDate, announcedOn }: Adjustment, cappingDate: CalendarDate): boolean {
  return announcedOn > cappingDate && (type === "shares" || exDate > cappingDate);
}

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
  const held = source.member?.shares;
  return {
    source,
    price,
    shares,
    priceDate,
    perUsd,
    fullCap: price.mul(shares).div(perUsd),
    heldShares: held === undefined ? held : exact(held),
    evidence: [],
    findings: [],
  };
}
