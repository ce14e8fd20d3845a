import type { Constituent } from "../engine/review-result";
import type { Closes } from "../market/closes";
import { compareIds } from "../market/compare-ids";
import type { HeldLine } from "../market/composition";
import { exact, share, sum, toDecimal, type Exact } from "../market/exact";
import { groupBy } from "../market/group-by";

/** A line at its latest close, unless the price that it has is the newer. */
export function atCloses(line: HeldLine, closes: Closes): HeldLine {
  const close = closes.price(line.id);
  const rate = closes.rate(line.currency);
  return {
    ...line,
    ...(close && close.date >= line.priceDate && { price: close.value, priceDate: close.date }),
    ...(rate && rate.date >= line.priceDate && { perUsd: rate.value }),
  };
}

/** In US dollars. */
export function fullCapOf({ price, shares, perUsd }: Pick<HeldLine, "price" | "shares" | "perUsd">): Exact {
  return exact(price).mul(exact(shares)).div(exact(perUsd));
}

export function investableCapOf(line: HeldLine): Exact {
  return fullCapOf(line).mul(exact(line.investability));
}

export interface SizedCompany {
  company: string;
  name: string;
  cap: Exact;
  lines: HeldLine[];
}

/** Largest full cap first. */
export function bySize(lines: Iterable<HeldLine>, closes: Closes): SizedCompany[] {
  const valued = Array.from(lines, (line) => atCloses(line, closes));
  return [...groupBy(valued, ({ company }) => company)]
    .map(([company, own]) => ({
      company,
      name: own[0]?.name ?? company,
      cap: sum(own.map(fullCapOf)),
      lines: own,
    }))
    .sort(
      (a, b) =>
        b.cap.compare(a.cap) ||
        sum(b.lines.map(investableCapOf)).compare(sum(a.lines.map(investableCapOf))) ||
        compareIds(a.company, b.company),
    );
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
