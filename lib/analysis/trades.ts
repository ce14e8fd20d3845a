import type { ReviewResult } from "../engine/review-result";
import { dayNumber } from "../market/calendar-date";
import { SUSPENDED, type VolumeHistory } from "../market/volume-history";

/** A line's usual volume is the median of so many of its last trading days up to the cut-off. */
export const VOLUME_DAYS = 60;
/** A trade is hard if it is more than this part of a usual day's volume. */
export const HARD_ABOVE = 0.25;

export interface Trade {
  id: string;
  company: string;
  name: string;
  /** In US dollars. Negative for a sale, as the shares are. */
  value: number;
  shares: number;
  usualVolume: number | null;
  /** Of its whole usual volume. Null without volumes, and for a line that usually does not trade. */
  days: number | null;
  hard: boolean;
}

/** What a fund of `amount` US dollars must buy and sell to follow a review. The hardest first, and then the largest. */
export function tradesFor(
  { companies, lines, dates }: ReviewResult,
  amount: number,
  volumes?: VolumeHistory,
): Trade[] {
  const after = new Map(lines.map((line) => [line.id, line]));
  const places = new Map(volumes?.ids.map((id, place) => [id, place]));
  const cutOff = dayNumber(dates.cutOff);
  const trades = companies.flatMap(({ company, lines: own }) =>
    own.flatMap(({ id, name, previousWeight, leavesAtUsd, fullCap, shares: inIssue }): Trade[] => {
      const held = after.get(id);
      const value = (Number(held?.weight ?? 0) - Number(previousWeight ?? 0)) * amount;
      const price = held
        ? Number(held.price) / Number(held.perUsd)
        : Number(leavesAtUsd ?? Number(fullCap) / Number(inIssue));
      const shares = Math.round(value / price);
      if (!shares) return [];
      const usualVolume = volumes ? usual(volumes, places.get(id), cutOff) : null;
      const days = usualVolume ? Math.abs(shares) / usualVolume : null;
      return [
        {
          id,
          company,
          name,
          value,
          shares,
          usualVolume,
          days,
          hard: usualVolume === 0 || (days ?? 0) > HARD_ABOVE,
        },
      ];
    }),
  );
  const effort = ({ usualVolume, days }: Trade): number =>
    usualVolume === 0 ? Number.MAX_VALUE : (days ?? 0);
  return trades.sort((a, b) => effort(b) - effort(a) || Math.abs(b.value) - Math.abs(a.value));
}

function usual(
  { starts, days, volumes }: VolumeHistory,
  place: number | undefined,
  cutOff: number,
): number | null {
  if (place === undefined) return null;
  const window = new Float64Array(VOLUME_DAYS);
  let count = 0;
  for (let row = (starts[place + 1] ?? 0) - 1; row >= (starts[place] ?? 0) && count < VOLUME_DAYS; row--)
    if ((days[row] ?? 0) <= cutOff && volumes[row] !== SUSPENDED) window[count++] = volumes[row] ?? 0;
  const recent = window.subarray(0, count).sort();
  const middle = (count - 1) / 2;
  return count === 0 ? null : ((recent[Math.floor(middle)] ?? 0) + (recent[Math.ceil(middle)] ?? 0)) / 2;
}
