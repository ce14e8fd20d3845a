import { addMonths, dayNumber, type CalendarDate } from "../../market/calendar-date";
import type { VolumeHistory } from "../../market/volume-history";
import type { DailyState, Shelf } from "./daily-store";
import { bookMonths, datesOf, figuresOn, readBook } from "./month-book";
import { applyChanges, registerOn, type Changes } from "./register";

/** A liquidity test is of twelve months, and may end some months before the cut-off. */
export const VOLUME_MONTHS = 16;

/** The volumes that a review can need, each with the shares that its own file or the register gave for its day. */
export async function volumesUpTo(
  shelf: Shelf,
  state: DailyState,
  cutOff: CalendarDate,
): Promise<{ history: VolumeHistory; dates: CalendarDate[] }> {
  const first = addMonths(cutOff.slice(0, 7), -VOLUME_MONTHS);
  const register = await registerOn(shelf, state, first);
  const dates: CalendarDate[] = [];
  // For each line, its day, volume and shares in turn.
  const rows = new Map<string, number[]>();
  for (const month of bookMonths(state, first, cutOff)) {
    const book = await readBook(shelf, state, month);
    const traded = datesOf(book, "volumes");
    for (const date of [...new Set([...traded, ...book.days.map((day) => day.date)])].sort()) {
      if (date > cutOff) break;
      const described = book.days.find((day) => day.date === date);
      if (described) applyChanges(register, await shelf.blobs.json<Changes>(described.changes));
      if (!traded.includes(date)) continue;
      dates.push(date);
      const [day, counts] = [dayNumber(date), await figuresOn(shelf, book, "volumeShares", date)];
      for (const [id, volume] of await figuresOn(shelf, book, "volumes", date)) {
        const own = rows.get(id) ?? [];
        if (own.length === 0) rows.set(id, own);
        own.push(day, volume, counts.get(id) ?? Number(register.lines.get(id)?.line.shares ?? 0));
      }
    }
  }

  const ids = [...rows.keys()].sort();
  const count = [...rows.values()].reduce((total, own) => total + own.length / 3, 0);
  const history = {
    ids,
    starts: new Uint32Array(ids.length + 1),
    days: new Int32Array(count),
    volumes: new Float64Array(count),
    shares: new Float64Array(count),
  };
  let row = 0;
  ids.forEach((id, position) => {
    const own = rows.get(id) ?? [];
    for (let at = 0; at < own.length; at += 3, row++) {
      history.days[row] = own[at] as number;
      history.volumes[row] = own[at + 1] as number;
      history.shares[row] = own[at + 2] as number;
    }
    history.starts[position + 1] = row;
  });
  return { history, dates };
}
