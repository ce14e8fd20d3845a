import type { CalendarDate } from "../../market/calendar-date";
import { exact, fromFloat, toDecimal, type Decimal } from "../../market/exact";
import type { MarketEvent } from "../../market/market-event";

type Terms = Pick<MarketEvent, "type" | "ratio" | "amount" | "newShares">;

/** A change in a line's share count, as the files showed it. */
export interface NewCount {
  date: CalendarDate;
  from: Decimal;
  to: Decimal;
}

export interface Explanation {
  terms: Terms;
  count?: NewCount;
}

/** Shares after ÷ shares before, in the splits that companies make. */
const USUAL = [1.2, 1.25, 1.5, 2, 2.5, 3, 4, 5, 6, 7, 8, 10, 15, 20, 25, 30, 40, 50, 100];

/** An exchange rounds a reference price to its tick. A close has a day's trading in it as well. */
const WITHIN = { reference: 0.015, usualReference: 0.004, close: 0.15, usualClose: 0.06 };

const isNear = (a: number, b: number, within: number): boolean => Math.abs(a / b - 1) <= within;

/** A count can be a few shares short of the split's, where fractions were paid in cash. */
function splitOf(ratio: number, within = 0.0005): Terms | undefined {
  const size = Math.max(ratio, 1 / ratio);
  const [usual] = USUAL.filter((known) => isNear(size, known, within)).sort(
    (a, b) => Math.abs(a - size) - Math.abs(b - size),
  );
  if (usual === undefined) return undefined;
  return ratio > 1
    ? { type: "split", ratio: String(usual) }
    : { type: "consolidation", ratio: toDecimal(exact(1).div(fromFloat(usual))) };
}

/**
 * The action that would take a line from our close to the file's previous close, or else to the day's price. `counts`
 * are the changes in its shares from that day on, since an exchange may list new shares weeks after the ex-date.
 */
export function explainJump(
  { close, reference, price }: { close: number; reference?: number; price: number },
  counts: readonly NewCount[],
): Explanation | undefined {
  const after = reference ?? price;
  for (const count of counts) {
    const ratio = Number(count.to) / Number(count.from);
    const fits = isNear(close / ratio, after, reference === undefined ? WITHIN.close : WITHIN.reference);
    // A trickle of new shares would fit any small adjustment.
    if (fits && Math.abs(close / ratio - after) < Math.abs(close - after) / 2) {
      const odd = {
        type: ratio > 1 ? "scrip" : "consolidation",
        ratio: toDecimal(exact(count.to).div(exact(count.from))),
      } as const;
      return { terms: splitOf(ratio) ?? odd, count };
    }
  }
  const usual = splitOf(close / after, reference === undefined ? WITHIN.usualClose : WITHIN.usualReference);
  for (const count of reference === undefined ? [] : counts) {
    const newShares = toDecimal(exact(count.to).sub(exact(count.from)));
    const terms =
      Number(newShares) > 0.02 * Number(count.from) && rightsOf(close, after, count.from, newShares);
    if (terms) return { terms, count };
  }
  return usual && { terms: usual };
}

/** The rights issue of so many shares whose subscription price gives the reference price. There may be none. */
export function rightsOf(
  close: number,
  reference: number,
  shares: Decimal,
  newShares: Decimal,
): Terms | undefined {
  const [old, added] = [exact(shares), exact(newShares)];
  const amount = fromFloat(reference).mul(old.add(added)).sub(fromFloat(close).mul(old)).div(added);
  const rounded = toDecimal(amount, 6);
  return Number(rounded) > 0 && reference < close
    ? { type: "rights", newShares, amount: rounded }
    : undefined;
}
