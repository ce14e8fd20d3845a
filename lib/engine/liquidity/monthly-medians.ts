import type { Month } from "../../market/calendar-date";
import { exact, fromFloat, toDecimal, ZERO, type Decimal, type Exact } from "../../market/exact";
import { SUSPENDED } from "../../market/volume-history";
import { NO_ROW, UNLISTED, type TradingRecord } from "./trading-records";

export interface Counting {
  minimumDays: number;
  countsSuspended: boolean;
  countsMissing: boolean;
}

/** What volume is measured against: the day's shares, or else these, times the fraction. */
export interface Base {
  shares: Exact;
  fraction: Exact;
}

export interface MonthlyMedians {
  /** Null for a month that is left out. */
  medians: (number | null)[];
  /** The sign of a month's median less a threshold. */
  compare: (position: number, threshold: Decimal) => number;
}

/** Far more than rounding can add up to. A median closer than this to its threshold is worked out exactly. */
const DOUBT = 1e-9;
const scratch = new Float64Array(31);

/** Median daily turnover for each month. Floats find it fast, but they never decide a close call. */
export function monthlyMedians(
  record: TradingRecord,
  months: readonly Month[],
  base: Base,
  counting: Counting,
): MonthlyMedians {
  const { volumes, shares, market } = record;
  const [fallback, fraction] = [Number(toDecimal(base.shares)), Number(toDecimal(base.fraction))];
  const counts = (volume: number): boolean =>
    volume !== UNLISTED &&
    (volume !== NO_ROW || counting.countsMissing) &&
    (volume !== SUSPENDED || counting.countsSuspended);

  const medians = months.map((month) => {
    const { from, to } = market.months.get(month) ?? { from: 0, to: 0 };
    let size = 0;
    for (let slot = from; slot < to; slot++) {
      const volume = volumes[slot] ?? UNLISTED;
      if (!counts(volume)) continue;
      const ratio = volume > 0 ? volume / (shares[slot] || fallback) : 0;
      // An insertion sort, which for a month of days beats the built-in one.
      let place = size++;
      for (; place > 0 && (scratch[place - 1] ?? 0) > ratio; place--)
        scratch[place] = scratch[place - 1] ?? 0;
      scratch[place] = ratio;
    }
    if (size < counting.minimumDays) return null;
    return fraction > 0 ? ((scratch[(size - 1) >> 1] ?? 0) + (scratch[size >> 1] ?? 0)) / 2 / fraction : 0;
  });

  function exactMedian(month: Month): Exact {
    const { from, to } = market.months.get(month) ?? { from: 0, to: 0 };
    const ratios = [...volumes.subarray(from, to)]
      .flatMap((volume, day) => {
        const issued = shares[from + day];
        return counts(volume)
          ? fromFloat(Math.max(volume, 0)).div(issued ? fromFloat(issued) : base.shares)
          : [];
      })
      .sort((a, b) => a.compare(b));
    const [low = ZERO, high = ZERO] = [ratios[(ratios.length - 1) >> 1], ratios[ratios.length >> 1]];
    return low.add(high).div(2n).div(base.fraction);
  }

  return {
    medians,
    compare(position, threshold) {
      const gap = (medians[position] ?? 0) / Number(threshold) - 1;
      return Math.abs(gap) > DOUBT ? gap : exactMedian(months[position] ?? "").compare(exact(threshold));
    },
  };
}
