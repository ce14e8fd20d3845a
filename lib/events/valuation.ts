import type { Constituent } from "../engine/review-result";
import type { Close, Closes } from "../market/closes";
import { compareIds } from "../market/compare-ids";
import type { HeldLine } from "../market/composition";
import { exact, share, sum, toDecimal, type Exact } from "../market/exact";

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

/** In US dollars. */
export function fullCapOf({ price, shares, perUsd }: Pick<HeldLine, "price" | "shares" | "perUsd">): Exact {
  return exact(price).mul(exact(shares)).div(exact(perUsd));
}

export function investableCapOf(line: HeldLine): Exact {
  return fullCapOf(line).mul(exact(line.investability));
}

/** Heaviest first. */
export function weighAt(lines: Iterable<HeldLine>, closes: Closes): Constituent[] {
  const valued = Array.from(lines, (held) => {
    const line = atCloses(held, closes);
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
