import { dayNumber, isCalendarDate } from "../../market/calendar-date";

const [DASH, POINT, DIGIT] = [45, 46, 48];

/** Reads the bytes of a cell. NaN means that it is not in the clean form. */
export type ByteCell = (from: number, to: number) => number;

/** Digits with at most one point, and few enough for a float to hold. Blank is zero. */
export function plainNumber(bytes: Uint8Array, from: number, to: number): number {
  let digits = 0;
  let scale = 0;
  for (let at = from; at < to; at++) {
    const digit = (bytes[at] as number) - DIGIT;
    if (digit >= 0 && digit <= 9) {
      digits = digits * 10 + digit;
      scale *= 10;
    } else if (digit === POINT - DIGIT && scale === 0 && at > from) scale = 1;
    else return NaN;
  }
  return to - from > 15 ? NaN : digits / (scale || 1);
}

/** Day numbers of dates written as 2026-03-04, from 1900 to 2099. Each distinct one is checked once. */
export function dayReader(bytes: Buffer): ByteCell {
  const known = new Float64Array(200 * 16 * 32).fill(Infinity);
  const pair = (at: number): number => {
    const tens = (bytes[at] as number) - DIGIT;
    const units = (bytes[at + 1] as number) - DIGIT;
    return tens >>> 0 <= 9 && units >>> 0 <= 9 ? tens * 10 + units : 1e4;
  };
  return (from, to) => {
    if (to - from !== 10 || bytes[from + 4] !== DASH || bytes[from + 7] !== DASH) return NaN;
    const year = pair(from) * 100 + pair(from + 2) - 1900;
    const month = pair(from + 5);
    const day = pair(from + 8);
    if (year < 0 || year >= 200 || month > 12 || day > 31) return NaN;
    const key = (year * 16 + month) * 32 + day;
    if (known[key] === Infinity) {
      const text = bytes.toString("latin1", from, to);
      known[key] = isCalendarDate(text) ? dayNumber(text) : NaN;
    }
    return known[key] as number;
  };
}

/** Reads each distinct cell once. A hash finds a candidate, and the bytes confirm it. */
export function textReader(bytes: Buffer, read: (text: string) => number): ByteCell {
  const seen = new Map<number, { from: number; length: number; value: number }>();
  let last = { from: 0, length: -1, value: NaN };
  const matches = ({ from: start, length }: typeof last, from: number, to: number): boolean => {
    if (length !== to - from) return false;
    // Ids differ most at their ends.
    for (let offset = length - 1; offset >= 0; offset--)
      if (bytes[start + offset] !== bytes[from + offset]) return false;
    return true;
  };
  return (from, to) => {
    if (matches(last, from, to)) return last.value;
    let hash = 0;
    for (let at = from; at < to; at++) hash = (Math.imul(hash, 31) + (bytes[at] as number)) | 0;
    for (let key = hash & 0x3fffffff; ; key++) {
      const known = seen.get(key);
      last = known ?? { from, length: to - from, value: read(bytes.toString("utf8", from, to).trim()) };
      if (!known) seen.set(key, last);
      if (matches(last, from, to)) return last.value;
    }
  };
}
