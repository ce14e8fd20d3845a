import type { Constituent } from "../engine/review-result";
import type { CalendarDate } from "../market/calendar-date";
import type { Close, Closes } from "../market/closes";
import { compareIds } from "../market/compare-ids";
import { applyStep, idOf, stepsInForce, type HeldLine, type Step } from "../market/composition";
import { exact, share, sum, toDecimal, type Decimal, type Exact } from "../market/exact";

/** A line at its latest close, unless the price that it has is the newer. */
export function atCloses(line: HeldLine, closes: Closes): HeldLine {
  const close = closes.price(line.id);
  const rate = closes.rate(line.currency);
  const isNewer = ({ date }: Close): boolean => closes.restated === true || date >= line.priceDate;
  const price = close && (line.calls ? toDecimal(exact(close.value).add(exact(line.calls))) : close.value);
  return {
    ...line,
    ...(close && price && isNewer(close) && { price, priceDate: close.date || line.priceDate }),
    ...(rate && isNewer(rate) && { perUsd: rate.value }),
  };
}

/**
 * What an index holds on a day, at closes that are as they were dealt. An action that has gone ex since a line's last
 * close adjusts that close, and not the older one that was known when the action was released.
 */
export function heldAtCloses(steps: readonly Step[], date: CalendarDate, closes: Closes): HeldLine[] {
  const held = new Map<string, HeldLine>();
  const adjusted = new Set<string>();
  function closeFor(line: HeldLine, exDate: CalendarDate): Decimal | undefined {
    const { price, perUsd } = atCloses(line, closes);
    // The action will date the line's price by its ex-date, after which an earlier rate would look stale.
    held.set(line.id, { ...line, perUsd });
    const closedOn = closes.price(line.id)?.date ?? "";
    if (closedOn >= line.priceDate && closedOn < exDate) adjusted.add(line.id);
    return adjusted.has(line.id) ? price : undefined;
  }

  for (const { effective, lines, moves } of stepsInForce(steps, date)) {
    applyStep(held, { effective, lines, moves: [] });
    for (const move of moves) {
      const line = held.get(idOf(move));
      const own =
        line && move.kind === "action" ? { ...move, close: closeFor(line, effective) ?? move.close } : move;
      applyStep(held, { effective, moves: [own] });
    }
  }
  return Array.from(held.values(), (line) => atCloses(line, closes));
}

/** In US dollars. */
export function fullCapOf({ price, shares, perUsd }: Pick<HeldLine, "price" | "shares" | "perUsd">): Exact {
  return exact(price).mul(exact(shares)).div(exact(perUsd));
}

export function investableCapOf(line: HeldLine): Exact {
  return fullCapOf(line).mul(exact(line.investability));
}

/** Heaviest first. */
export function weighAt(lines: Iterable<HeldLine>, closes?: Closes): Constituent[] {
  const valued = Array.from(lines, (held) => {
    const line = closes ? atCloses(held, closes) : held;
    return { line, cap: investableCapOf(line).mul(exact(line.cappingFactor)) };
  });
  const total = sum(valued.map(({ cap }) => cap));
  return valued
    .sort((a, b) => b.cap.compare(a.cap) || compareIds(a.line.id, b.line.id))
    .map(({ line, cap }) => ({ ...line, weight: toDecimal(share(cap, total)) }));
}

export function dollars(cap: Exact): string {
  return toDecimal(cap, 2);
}
