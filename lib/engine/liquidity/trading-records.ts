import { dateOfDay, dayNumber, type CalendarDate, type Month } from "../../market/calendar-date";
import { groupBy } from "../../market/group-by";
import type { Line } from "../../market/line";
import type { VolumeHistory } from "../../market/volume-history";

/** In a record's volumes, beside `SUSPENDED`: the market traded but the line has no row, or it was not listed. */
export const NO_ROW = -2;
export const UNLISTED = -3;

/** No test looks back further than the January of the year before last. */
const DAYS_KEPT = 800;

export interface MarketCalendar {
  /** The days, up to the cut-off, on which any line listed there has a row. */
  days: number[];
  /** Where each month's days start and end. */
  months: Map<Month, { from: number; to: number }>;
}

/** One line's trading, day by day of its market's calendar. */
export interface TradingRecord {
  market: MarketCalendar;
  /** The later of its first row and its listing date. Null if it has neither. */
  firstDay: number | null;
  volumes: Float64Array;
  shares: Float64Array;
}

export interface TradingRecords {
  marketOf: (country: string) => MarketCalendar;
  /** Good only until another line's is asked for, because they share their arrays. */
  recordOf: (line: Line) => TradingRecord;
}

export function tradingRecords(
  history: VolumeHistory,
  lines: readonly Line[],
  cutOff: CalendarDate,
): TradingRecords {
  const last = dayNumber(cutOff);
  const earliest = last - DAYS_KEPT;
  const positions = new Map(history.ids.map((id, position) => [id, position]));
  const rowsOf = (id: string | undefined): [from: number, to: number] => {
    const position = id === undefined ? undefined : positions.get(id);
    return position === undefined
      ? [0, 0]
      : [history.starts[position] ?? 0, history.starts[position + 1] ?? 0];
  };
  const dayAt = (row: number): number => history.days[row] ?? 0;

  const markets = new Map<string, MarketCalendar & { slots: Int16Array }>();
  for (const [country, listed] of groupBy(lines, ({ listedIn }) => listedIn)) {
    const open = new Uint8Array(DAYS_KEPT + 1);
    for (const [from, to] of listed.flatMap(({ id, previousId }) => [rowsOf(id), rowsOf(previousId)])) {
      for (let row = from; row < to; row++) {
        const day = history.days[row] ?? 0;
        if (day >= earliest && day <= last) open[day - earliest] = 1;
      }
    }
    markets.set(country, calendarOf(open, earliest));
  }
  const closed = calendarOf(new Uint8Array(DAYS_KEPT + 1), earliest);

  const scratch = { volumes: new Float64Array(DAYS_KEPT + 1), shares: new Float64Array(DAYS_KEPT + 1) };

  function build(line: Line): TradingRecord {
    const market = markets.get(line.listedIn) ?? closed;
    const own = rowsOf(line.id);
    const earlier = rowsOf(line.previousId);
    const listedOn = line.listedOn === undefined ? -Infinity : dayNumber(line.listedOn);
    const firstRow = Math.min(...[own, earlier].map(([from, to]) => (to > from ? dayAt(from) : Infinity)));
    const moved = line.previousId !== undefined;
    const start = moved ? firstRow : Math.max(firstRow, listedOn);

    const size = market.days.length;
    const firstSlot = market.days.findIndex((day) => day >= start);
    const volumes = scratch.volumes
      .subarray(0, size)
      .fill(NO_ROW)
      .fill(UNLISTED, 0, firstSlot < 0 ? size : firstSlot);
    const shares = scratch.shares.subarray(0, size).fill(0);
    for (const [from, to] of [earlier, own]) {
      for (let row = from; row < to; row++) {
        const day = history.days[row] ?? 0;
        if (day < start || day < earliest || day > last) continue;
        const slot = market.slots[day - earliest] ?? 0;
        volumes[slot] = history.volumes[row] ?? 0;
        shares[slot] = history.shares[row] ?? 0;
      }
    }
    if (moved) {
      // The days between its last row on the old exchange and its first day on the new one are left out.
      const arrival = line.listedOn === undefined && own[1] > own[0] ? dayAt(own[0]) : listedOn;
      for (let slot = market.days.findLastIndex((day) => day < arrival); volumes[slot] === NO_ROW; slot--)
        volumes[slot] = UNLISTED;
    }
    const firstDay = [start, listedOn].find(Number.isFinite) ?? null;
    return { market, firstDay, volumes, shares };
  }

  // The screens ask for one line several times in a row, and keeping them all would double the memory.
  let latest: { line: Line; record: TradingRecord } | undefined;
  return {
    marketOf: (country) => markets.get(country) ?? closed,
    recordOf(line) {
      if (latest?.line !== line) latest = { line, record: build(line) };
      return latest.record;
    },
  };
}

function calendarOf(open: Uint8Array, earliest: number): MarketCalendar & { slots: Int16Array } {
  const calendar = {
    days: [] as number[],
    months: new Map<Month, { from: number; to: number }>(),
    slots: new Int16Array(open.length),
  };
  open.forEach((isOpen, offset) => {
    if (!isOpen) return;
    const slot = calendar.days.push(earliest + offset) - 1;
    const month = dateOfDay(earliest + offset).slice(0, 7);
    calendar.slots[offset] = slot;
    calendar.months.set(month, { from: calendar.months.get(month)?.from ?? slot, to: slot + 1 });
  });
  return calendar;
}
